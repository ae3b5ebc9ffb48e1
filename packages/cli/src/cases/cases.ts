import type { OutcomeRole } from "./layout.js";
import { pick } from "./lazy-list.js";

/** A number for each response, or a curve for each. */
export type Outcome = number[] | number[][];

/** A number, or a curve, for each covariate. */
export type CovariateRow = (number | number[])[];

/** What the library needs of some rows or curves. Each list has an entry for each of them. */
export interface CaseLists extends Partial<Record<OutcomeRole, readonly Outcome[]>> {
  ids: readonly (string | number)[];
  /** Where each stands among all the rows or curves of its table, from 0. */
  positions: readonly number[];
  lines: readonly number[];
  /** Null where the responses are empty. */
  y: readonly (Outcome | null)[];
  x: readonly CovariateRow[];
  /** Of irregular curves: the times of each one's visits, at which its responses stand. */
  times?: readonly number[][];
  strata?: readonly string[];
  weights?: readonly number[];
  groups?: readonly string[];
  /** By column, a case's categories that the fitted cases never had. These set no indicator. */
  unseen?: readonly (Map<string, string> | undefined)[];
}

/** Rows or curves, and the file that they were read from. */
export interface Cases extends CaseLists {
  origin: { file: string; lineWord: string; noun: "row" | "curve" };
}

export function select(cases: Cases, indices: readonly number[]): Cases {
  const { origin, ...lists } = cases;
  const picked = Object.entries(lists).map(([role, list]) => [
    role,
    list && pick<unknown>(list, indices),
  ]);
  return { origin, ...(Object.fromEntries(picked) as CaseLists) };
}

/** "row 6 (line 7 of days.csv)", or `curve "boy3" (line 4 of growth.csv)`. */
export function placeOf({ origin, ids, positions, lines }: Cases, index: number): string {
  const { noun, lineWord, file } = origin;
  const line = `${lineWord} ${lines[index]} of ${file}`;
  if (noun === "curve") return `curve "${ids[index]}" (${line})`;
  return lineWord === "line" ? `row ${positions[index] + 1} (${line})` : line;
}

/** With --partial, a fitted case may lack a response, and can then be neither drawn nor tested. */
export function isWhole(outcome: Outcome): boolean {
  return !outcome.some(Number.isNaN);
}
