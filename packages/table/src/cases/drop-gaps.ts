import { joined, type Notice, notice, option, say } from "conformal-core/internal";
import type { Frame } from "../frames/frame.js";
import { badData } from "../refusal.js";
import { count, firstFew, grouped, list, quote } from "../wording.js";
import type { Reading, Variable, Variables } from "./variable.js";
/**
 * Keeps the cases that have every input and, unless they are new, all of their responses or none.
 * The schema may allow gaps in either. `skipped` cases are not looked at.
 */
export function dropGaps({ frame, schema, areNew, skipped }: Reading, variables: Variables) {
  const { y, x, ...roles } = variables;
  const { table } = frame;
  const noun = schema.curves ? "curve" : "row";
  const inputs = [...(schema.impute ? [] : x), ...Object.values(roles).flat()].filter(
    ({ isComplete }) => !isComplete,
  );
  const kept = new Int32Array(frame.count);
  let length = 0;
  const dropped: number[] = [];
  const partial: number[] = [];
  const isObserved = new Uint8Array(frame.count);
  const gaps = new Map<Variable, number>();
  const allowsHoles = areNew && noun === "curve" && !schema.curves?.irregular;
  const mayLack = [...y.filter(({ isComplete }) => !isComplete), ...inputs];
  for (let position = 0; position < frame.count; position++) {
    if (skipped?.has(position)) continue;
    if (!allowsHoles && !hasGap(mayLack, position)) {
      kept[length++] = position;
      isObserved[position] = Number(y.length > 0);
      continue;
    }
    const isGap = ({ read }: Variable) => Number.isNaN(read(position));
    const hasHole = ({ read }: Variable) => (read(position) as number[]).some(Number.isNaN);
    const unknown = y.filter(isGap);
    const isPartial =
      unknown.length > 0 ? unknown.length < y.length : allowsHoles && y.some(hasHole);
    const isUnused = isPartial && (areNew || !schema.partial);
    const missing = [...inputs.filter(isGap), ...(isUnused && !areNew ? unknown : [])];
    for (const variable of missing) gaps.set(variable, (gaps.get(variable) ?? 0) + 1);
    if (missing.length > 0) dropped.push(position);
    else kept[length++] = position;
    if (isUnused && missing.length === 0) partial.push(position);
    isObserved[position] = Number(unknown.length < y.length && !isUnused);
  }
  const positions = kept.subarray(0, length);
  const gapsAt = (position: number) =>
    inputs.filter(({ read }) => Number.isNaN(read(position))).map(({ name }) => name);
  const warnings: Notice[] = [];
  if (partial.length > 0) {
    const text =
      `The responses are only partly filled in for ${count(partial.length, noun)} of ${table.name} ` +
      `(${placesOf(frame, partial, noun)}). Those values are not used.`;
    warnings.push(notice("partly-filled", text, { count: partial.length }));
  }
  if (dropped.length === 0) return { positions, isObserved, warnings, gapsAt };

  const ranked = [...gaps].sort((a, b) => b[1] - a[1]);
  const causes = ranked.map(([{ name }, times]) => `${quote(name)}: ${grouped(times)}`);
  const detail = `${placesOf(frame, dropped, noun)}; gaps in ${list(causes, 5)}`;
  const isAmong = (some: Variable[]) => some.some((variable) => gaps.has(variable));
  const [[worst, times]] = ranked;
  const isMostlyEmpty = !areNew && x.includes(worst) && times > frame.count / 2;
  const remedies = joined(
    isMostlyEmpty
      ? say` ${quote(worst.name)} is mostly empty: ${option("x")} chooses covariates without it.`
      : "",
    isAmong(x)
      ? say` ${areNew ? "Fitting with " : ""}${option("impute")} fills gaps in covariates.`
      : "",
    isAmong(y) && !schema.lower
      ? say` ${option("partial")} uses ${noun}s that have only some responses.`
      : "",
  );
  if (positions.length === 0) {
    throw badData(
      say`Every ${noun} of ${table.name} has a gap (${detail}). Fill them in, or use other columns.${remedies}`,
    );
  }
  const text = say`Dropped ${count(dropped.length, noun)} of ${table.name} with gaps (${detail}).${remedies}`;
  warnings.push(notice("dropped-rows", text, { count: dropped.length }));
  return { positions, isObserved, warnings, gapsAt };
}

function hasGap(variables: Variable[], position: number): boolean {
  for (const { read } of variables) if (Number.isNaN(read(position))) return true;
  return false;
}

/** The first few of some cases: curves by their labels, and rows by their lines. */
function placesOf({ table, id, row }: Frame, positions: number[], noun: string): string {
  return noun === "curve"
    ? firstFew(positions, (at) => quote(`${id(at)}`))
    : table.someLines(positions.map(row));
}
