import { call, option, say } from "conformal-core/internal";
import type { Cases } from "../cases/cases.js";
import { timeUnits } from "../cases/covariates.js";
import type { Variable } from "../cases/variable.js";
import { limits } from "../limits.js";
import { tooLarge } from "../refusal.js";
import type { Coding, Covariate, Cycles, Schema } from "../schema.js";
import { count, quote } from "../wording.js";
export const listOf = (value: number | number[]) => (typeof value === "number" ? [value] : value);

/** The codings that some cases take in place of a covariate's own, by their positions. */
export type HeldOutCodings = ReadonlyMap<string, (position: number) => Coding | undefined>;

/** The texts of a category in some cases, each once for every case that has it. */
export function tallyLevels({ read, texts }: Variable, { positions }: Cases): Map<string, number> {
  const tally = new Map<string, number>();
  for (const position of positions) {
    const value = read(position);
    for (const code of typeof value === "number" ? [value] : new Set(value)) {
      if (!Number.isNaN(code)) tally.set(texts[code], (tally.get(texts[code]) ?? 0) + 1);
    }
  }
  return tally;
}

/** The least and the greatest value of a variable in some cases. */
export function rangeOf({ read }: Variable, { positions }: Cases) {
  let [least, most] = [Infinity, -Infinity];
  for (const position of positions) {
    // A gap is NaN, and is neither less nor greater.
    for (const value of listOf(read(position))) {
      if (value < least) least = value;
      if (value > most) most = value;
    }
  }
  return { least, most };
}

/** Gives each category the levels of some cases. They are sorted, so that the design treats all rows alike. */
export function withLevels(covariates: readonly Covariate[], cases: Cases): Covariate[] {
  return covariates.map((covariate, column) =>
    covariate.kind === "category"
      ? { ...covariate, levels: [...tallyLevels(cases.variables.x[column], cases).keys()].sort() }
      : covariate,
  );
}

/** The covariate that each column of the design comes from, and what a message calls the column. */
export function designColumns(covariates: readonly Covariate[]): { name: string; of: Covariate }[] {
  return covariates.flatMap((of) => {
    const { name, levels, coding, cycles } = of;
    const more = cycles ? 2 * cycles.periods.length + cycles.weekdays.length : 0;
    const names =
      coding?.pooled.map(() => name) ??
      levels?.slice(1).map((level) => `${name}=${level}`) ??
      new Array<string>(1 + more).fill(name);
    return names.map((name) => ({ name, of }));
  });
}

/** Refuses a design that is past a limit. */
export function checkDesignSize({ covariates, curves }: Schema, { count: rows }: Cases): void {
  const large = covariates.find(
    ({ levels = [], coding }) => !coding && levels.length > limits.categories,
  );
  if (large) {
    throw tooLarge(
      `Column ${quote(large.name)} is over the limit of ${count(limits.categories, "category", "categories")}. `,
      say`Merge some, leave it out of ${option("x")}, or use ${call("fit")} with its own method, which takes any number.`,
    );
  }
  const width = designColumns(covariates).length;
  const points = covariates.some(({ varies }) => varies) ? (curves?.grid[0].length ?? 1) : 1;
  if (covariates.some(({ levels }) => levels) && width * points * rows > limits.cells) {
    throw tooLarge(
      `As indicators, the text columns make ${count(width, "covariate")}, which is over the limit `,
      say`of ${count(limits.cells, "cell")}. Merge some categories, or choose fewer columns with ${option("x")}.`,
    );
  }
}

/** The columns of numbers that a model sees. It is the one place that turns a category or a date into them. */
export function designOf(
  covariates: readonly Covariate[],
  cases: Cases,
  heldOut?: HeldOutCodings,
): Variable[] {
  return covariates.flatMap(({ name, kind, levels, coding, cycles }, column) => {
    const variable = cases.variables.x[column];
    const derived = (convert: (value: number, position: number) => number): Variable => ({
      ...{ name, texts: [], curve: variable.curve },
      read(position) {
        const one = (value: number) => (Number.isNaN(value) ? value : convert(value, position));
        const value = variable.read(position);
        return typeof value === "number" ? one(value) : value.map(one);
      },
    });
    if (kind !== "category") return [variable, ...cycleTerms(cycles).map(derived)];

    const own = coding?.levels ?? levels ?? [];
    const byText = new Map(own.map((level, index) => [level, index]));
    const levelOf = variable.texts.map((text) => byText.get(text) ?? -1);
    if (!coding)
      return own.slice(1).map((_, at) => derived((code) => Number(levelOf[code] === at + 1)));
    const codingAt = heldOut?.get(name);
    return coding.pooled.map((pooled, at) =>
      derived(
        (code, position) => (codingAt?.(position) ?? coding).rows[levelOf[code]]?.[at] ?? pooled,
      ),
    );
  });
}

function cycleTerms({ periods = [], weekdays = [] }: Partial<Cycles> = {}) {
  const waves = periods.flatMap((period) =>
    [Math.sin, Math.cos].map(
      (wave) => (time: number) => wave((2 * Math.PI * (time % period)) / period),
    ),
  );
  return [...waves, ...weekdays.map((day) => (time: number) => Number(weekdayAt(time) === day))];
}

/** Of a time in days since 1970, which began on a Thursday. */
export const weekdayAt = (days: number) => (((Math.floor(days) + 4) % 7) + 7) % 7;

/** Finds each category of a case that has a text outside its `levels`. */
export function unseenFinder(covariates: readonly Covariate[], cases: Cases) {
  const checks = covariates.flatMap((covariate, column) => {
    const { read, texts } = cases.variables.x[column];
    const levels = new Set(covariate.levels);
    const isUnseen = covariate.levels ? texts.map((text) => !levels.has(text)) : [];
    return isUnseen.includes(true) ? { covariate, read, texts, isUnseen } : [];
  });
  return (index: number) =>
    checks.flatMap(({ covariate, read, texts, isUnseen }) => {
      const code = listOf(read(cases.positions[index])).find((code) => isUnseen[code]);
      return code === undefined ? [] : { covariate, text: texts[code] };
    });
}

/** A case's covariates as the table had them, with levels and dates in place of numbers. */
export function originalValues(
  { covariates }: Schema,
  cases: Cases,
  index: number,
): (string | number | Date)[] {
  return cases.values(cases.variables.x, index).map((given, column) => {
    const { name, kind } = covariates[column];
    const value = Number(given);
    if (kind === "category") return cases.variables.x[column].texts[value] ?? `no ${name}`;
    return kind === "date" ? new Date(Math.round(value * timeUnits.date)) : value;
  });
}
