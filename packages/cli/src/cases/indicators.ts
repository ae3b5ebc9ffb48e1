import { count, limits, looseName, quote, tooLarge } from "conformal-table/internal";
import type { Cases, CovariateRow } from "./cases.js";
import { timeUnits } from "./covariates.js";
import type { Covariate } from "./layout.js";
import { lazyList } from "./lazy-list.js";
import type { Reading } from "./read-cases.js";
import type { Variable } from "./variables.js";

const listOf = (value: number | number[]) => (typeof value === "number" ? [value] : value);

/**
 * Gives each category the levels that occur beside observed responses. They are sorted, so that the
 * design treats all rows alike, as the guarantee requires.
 */
export function withLevels(covariates: Covariate[], reading: Reading): Covariate[] {
  const { positions, y } = reading.cases;
  return covariates.map((covariate, column) => {
    if (covariate.kind !== "category") return covariate;
    const { read, texts } = reading.covariates[column];
    const codes = new Set<number>();
    for (const [index, position] of positions.entries()) {
      if (y[index]) for (const code of listOf(read(position))) codes.add(code);
    }
    codes.delete(Number.NaN);
    if (codes.size > limits.categories) {
      throw tooLarge(
        `Column ${quote(covariate.name)} is over the limit of ${count(limits.categories, "category", "categories")}. ` +
          "Merge some, or leave it out of --x.",
      );
    }
    return { ...covariate, levels: [...new Set([...codes].map((code) => texts[code]))].sort() };
  });
}

/** Levels such as "Male" and "male" are more often a slip than two categories. */
export function lookalikeWarnings(covariates: Covariate[]): string[] {
  return covariates.flatMap(({ name, levels = [] }) => {
    const folded = levels.map((level) => looseName(level).replace(/[.,;]$/, ""));
    const second = folded.findIndex((level, index) => folded.indexOf(level) < index);
    if (second < 0) return [];
    const pair = [levels[folded.indexOf(folded[second])], levels[second]].map(quote);
    return [`Column ${quote(name)} has both ${pair.join(" and ")}, which count as two categories.`];
  });
}

/** The name of each column of the design. */
export function designNames(covariates: Covariate[]): string[] {
  return covariates.flatMap(
    ({ name, levels }) => levels?.slice(1).map((level) => `${name}=${level}`) ?? name,
  );
}

/** The cases with indicators in place of the code of each category. */
export function withIndicators(covariates: Covariate[], reading: Reading): Cases {
  const { cases } = reading;
  if (covariates.every(({ levels }) => !levels)) return cases;
  const width = designNames(covariates).length;
  const points = Math.max(...cases.x[0].map((value) => listOf(value).length));
  if (width * points * cases.x.length > limits.cells) {
    throw tooLarge(
      `As indicators, the text columns make ${count(width, "covariate")}, which is over the limit ` +
        `of ${count(limits.cells, "cell")}. Merge some categories, or choose fewer columns with --x.`,
    );
  }
  const levelByCode = covariates.map((covariate, column) =>
    matchLevels(covariate, reading.covariates[column]),
  );
  const x = lazyList(cases.x.length, (index) => {
    const row: CovariateRow = [];
    for (const [column, value] of cases.x[index].entries()) {
      const { levels } = covariates[column];
      if (!levels) row.push(value);
      for (let level = 1; level < (levels?.length ?? 0); level++) {
        const indicate = (code: number) =>
          Number.isNaN(code) ? code : Number(levelByCode[column][code] === level);
        row.push(typeof value === "number" ? indicate(value) : value.map(indicate));
      }
    }
    return row;
  });
  const unseen = lazyList(cases.x.length, (index) => {
    let found: Map<string, string> | undefined;
    for (const [column, { name, levels }] of covariates.entries()) {
      if (!levels) continue;
      const { read, texts } = reading.covariates[column];
      const code = listOf(read(cases.positions[index])).find((at) => levelByCode[column][at] < 0);
      if (code !== undefined) found = (found ?? new Map()).set(name, texts[code]);
    }
    return found;
  });
  return { ...cases, x, unseen };
}

/** The level that each code stands for, or -1 where its text is no level. */
function matchLevels({ levels }: Covariate, { texts }: Variable): number[] {
  if (!levels) return [];
  const byText = new Map(levels.map((level, index) => [level, index]));
  return texts.map((text) => byText.get(text) ?? -1);
}

/** The part of a row of the design that stands for each covariate. */
function byCovariate(covariates: Covariate[], row: CovariateRow): CovariateRow[] {
  let end = 0;
  return covariates.map(({ levels }) => {
    const start = end;
    end += levels ? levels.length - 1 : 1;
    return row.slice(start, end);
  });
}

/** For each covariate, the numbers of the levels that a row has: one for each point of a curve. */
export function levelsIn(covariates: Covariate[], row: CovariateRow): number[][] {
  return byCovariate(covariates, row).map((part, column) => {
    if (!covariates[column].levels) return [];
    const indicators = part.map(listOf);
    return (indicators[0] ?? [0]).flatMap((first, point) =>
      Number.isNaN(first) ? [] : indicators.findIndex((indicator) => indicator[point] === 1) + 1,
    );
  });
}

/** A case's covariates as the table had them, with levels and dates in place of numbers. */
export function originalValues(
  covariates: Covariate[],
  row: CovariateRow,
  unseen?: Map<string, string>,
): (string | number | Date)[] {
  return byCovariate(covariates, row).map((part, column) => {
    const { name, kind, levels } = covariates[column];
    if (levels && Number.isNaN(part[0])) return `no ${name}`;
    if (levels) return unseen?.get(name) ?? levels[part.indexOf(1) + 1];
    const value = Number(part[0]);
    return kind === "date" ? new Date(Math.round(value * timeUnits.date)) : value;
  });
}
