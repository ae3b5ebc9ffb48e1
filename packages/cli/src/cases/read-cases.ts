import { badData } from "../refusal.js";
import type { Reader } from "../table/numbers.js";
import { sentinelWarnings } from "../table/sentinels.js";
import { count, grouped, list, quote } from "../wording.js";
import { type Cases, type Outcome, placeOf } from "./cases.js";
import { ColumnRows } from "./column-rows.js";
import type { Frame } from "./frame.js";
import { type Layout, outcomeRoles } from "./layout.js";
import { lazyList } from "./lazy-list.js";
import { findVariables, type Variable, type Variables } from "./variables.js";

export interface Reading {
  /** Those without gaps. A category is still a code into the texts of its covariate. */
  cases: Cases;
  covariates: Variable[];
  warnings: string[];
}

export function readCases(frame: Frame, layout: Layout, areNew: boolean): Reading {
  const { table } = frame;
  const variables = findVariables(frame, layout, areNew);
  const noun = layout.curves ? "curve" : "row";
  const { positions, isObserved, warnings } = dropGaps(frame, variables, noun, areNew);
  const each = <T>(make: (position: number) => T, rows?: ColumnRows) =>
    lazyList(positions.length, (index) => make(positions[index]), rows);
  const rowsOf = (some: Variable[], isPresent?: Uint8Array) =>
    layout.curves
      ? undefined
      : new ColumnRows(
          some.map(({ read }) => read as Reader),
          positions,
          isPresent,
        );
  const valuesAt = (some: Variable[], position: number) => some.map(({ read }) => read(position));

  const cases: Cases = {
    origin: { file: table.name, lineWord: table.lineWord, noun },
    positions,
    ids: each(frame.id),
    lines: each((position) => table.line(frame.row(position))),
    y: each(
      (position) => (isObserved[position] ? (valuesAt(variables.y, position) as Outcome) : null),
      rowsOf(variables.y, isObserved),
    ),
    x: each((position) => valuesAt(variables.x, position), rowsOf(variables.x)),
  };
  for (const role of outcomeRoles) {
    const some = variables[role];
    if (some) cases[role] = each((position) => valuesAt(some, position) as Outcome, rowsOf(some));
  }
  for (const role of ["strata", "groups"] as const) {
    for (const { read, texts } of variables[role] ?? [])
      cases[role] = each((position) => texts[Number(read(position))]);
  }
  for (const { read, name } of variables.weights ?? []) {
    cases.weights = each((position) => Number(read(position)));
    const negative = cases.weights.findIndex((weight) => weight < 0);
    if (negative < 0) continue;
    throw badData(
      `Column ${quote(name)} has ${cases.weights[negative]} in ${placeOf(cases, negative)}. A weight cannot be negative.`,
    );
  }
  const doubts = [...table.warnings, ...sentinelWarnings(table)];
  return { cases, covariates: variables.x, warnings: [...doubts, ...warnings] };
}

/** Keeps the cases that have every input and, unless they are new, all of their responses or none. */
function dropGaps(frame: Frame, { y, ...roles }: Variables, noun: string, areNew: boolean) {
  const { table } = frame;
  const inputs = Object.values(roles)
    .flat()
    .filter(({ isComplete }) => !isComplete);
  const positions: number[] = [];
  const dropped: number[] = [];
  const partial: number[] = [];
  const isObserved = new Uint8Array(frame.count);
  const gaps = new Map<string, number>();
  const allowsHoles = areNew && noun === "curve";
  for (let position = 0; position < frame.count; position++) {
    if (!allowsHoles && !hasGap(y, position) && !hasGap(inputs, position)) {
      positions.push(position);
      isObserved[position] = Number(y.length > 0);
      continue;
    }
    const isGap = ({ read }: Variable) => Number.isNaN(read(position));
    const hasHole = ({ read }: Variable) => (read(position) as number[]).some(Number.isNaN);
    const unknown = y.filter(isGap);
    const isPartial =
      unknown.length > 0 ? unknown.length < y.length : allowsHoles && y.some(hasHole);
    if (isPartial && noun === "curve" && !areNew) {
      throw badData(
        `Curve ${quote(`${frame.id(position)}`)} of ${table.name} has no ${quote(unknown[0].name)} at any point. ` +
          "Fill it in, or leave all its responses empty to predict it.",
      );
    }
    const missing = inputs.filter(isGap);
    if (isPartial && !areNew) missing.push(...unknown);
    for (const { name } of missing) gaps.set(name, (gaps.get(name) ?? 0) + 1);
    (missing.length > 0 ? dropped : positions).push(position);
    if (isPartial && missing.length === 0) partial.push(position);
    isObserved[position] = Number(y.length > 0 && unknown.length === 0 && !isPartial);
  }
  const warnings: string[] = [];
  if (partial.length > 0) {
    warnings.push(
      `The responses are only partly filled in for ${count(partial.length, noun)} of ${table.name} ` +
        `(${placesOf(frame, partial, noun)}). Those values are not used.`,
    );
  }
  if (dropped.length === 0) return { positions, isObserved, warnings };

  const causes = [...gaps]
    .sort((a, b) => b[1] - a[1])
    .map(([name, times]) => `${quote(name)}: ${grouped(times)}`);
  const detail = `${placesOf(frame, dropped, noun)}; gaps in ${list(causes, 5)}`;
  if (positions.length === 0) {
    throw badData(
      `Every ${noun} of ${table.name} has a gap (${detail}). Fill them in, or use other columns.`,
    );
  }
  warnings.push(`Dropped ${count(dropped.length, noun)} of ${table.name} with gaps (${detail}).`);
  return { positions, isObserved, warnings };
}

function hasGap(variables: Variable[], position: number): boolean {
  for (const { read } of variables) if (Number.isNaN(read(position))) return true;
  return false;
}

/** The first few of some cases: curves by their labels, and rows by their lines. */
function placesOf({ table, id, row }: Frame, positions: number[], noun: string): string {
  const show = (place: (position: number) => string) =>
    list(positions.slice(0, 5).map(place), 5, positions.length);
  if (noun === "curve") return show((position) => quote(`${id(position)}`));
  const lines = show((position) => `${table.line(row(position))}`);
  return `${table.lineWord}${positions.length > 1 ? "s" : ""} ${lines}`;
}
