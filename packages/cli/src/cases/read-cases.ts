import type { Reader } from "conformal-table/internal";
import { badData, quote } from "conformal-table/internal";
import { type Cases, type Outcome, placeOf } from "./cases.js";
import { ColumnRows } from "./column-rows.js";
import { dropGaps } from "./drop-gaps.js";
import { doubtsOf } from "./file-flags.js";
import type { Frame } from "./frame.js";
import { incompleteCurves } from "./incomplete.js";
import { type Layout, outcomeRoles } from "./layout.js";
import { lazyList } from "./lazy-list.js";
import { findVariables, hasResponses, type Variable } from "./variables.js";
import { readVisits } from "./visits.js";

export interface Reading {
  /** Those with no gaps but what the layout allows. A category is still a code into its texts. */
  cases: Cases;
  covariates: Variable[];
  warnings: string[];
}

export function readCases(
  frame: Frame,
  layout: Layout,
  areNew: boolean,
  dropsIncomplete = false,
): Reading {
  const { table } = frame;
  const visits =
    layout.curves?.irregular && frame.curves && hasResponses(frame, layout, areNew)
      ? readVisits(frame, frame.curves, layout.responses)
      : undefined;
  const variables = findVariables(frame, layout, areNew, visits);
  const incomplete = areNew
    ? undefined
    : incompleteCurves(frame, layout, variables, dropsIncomplete);
  const noun = layout.curves ? "curve" : "row";
  const { positions, isObserved, warnings } = dropGaps(frame, layout, variables, {
    areNew,
    skipped: incomplete?.positions,
  });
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
  if (visits) cases.times = each(visits.timesOf);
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
  const doubts = doubtsOf(table);
  return {
    cases,
    covariates: variables.x,
    warnings: [...doubts, ...(incomplete?.warnings ?? []), ...warnings],
  };
}
