import { type Notice, notice } from "conformal-core/internal";
import { lookalikeWarnings } from "../cells/lookalikes.js";
import { sentinelWarnings } from "../cells/sentinels.js";
import type { Frame } from "../frames/frame.js";
import { badData } from "../refusal.js";
import type { Schema } from "../schema.js";
import { grouped, quote } from "../wording.js";
import { Cases } from "./cases.js";
import { dropGaps } from "./drop-gaps.js";
import { checkNewCurves, incompleteCurves } from "./incomplete.js";
import { findVariables, hasResponses } from "./variables.js";
import { readCourse, readVisits } from "./visits.js";
export interface Reading {
  /** Those with no gaps but what the schema allows. */
  cases: Cases;
  warnings: Notice[];
  /** The inputs that a row or curve has a gap in. */
  gapsAt(position: number): string[];
}

export interface ReadingOptions {
  areNew: boolean;
  dropIncomplete?: boolean;
  /** The positions to pass over. */
  skipped?: ReadonlySet<number>;
}

export function readCases(frame: Frame, schema: Schema, options: ReadingOptions): Reading {
  const { table } = frame;
  const { areNew, dropIncomplete = false } = options;
  const visits =
    schema.curves?.irregular && frame.curves && hasResponses(frame, schema, areNew)
      ? readVisits(frame, frame.curves, schema.responses)
      : undefined;
  const course = schema.curves?.irregular ? readCourse(frame, schema) : undefined;
  const variables = findVariables(frame, schema, areNew, visits, course);
  if (areNew) checkNewCurves(frame, schema, variables, options.skipped);
  const incomplete = areNew
    ? undefined
    : incompleteCurves(frame, schema, variables, dropIncomplete);
  const skipped = incomplete?.positions ?? options.skipped;
  const kept = dropGaps(frame, schema, variables, areNew, skipped);
  const { positions, isObserved, warnings, gapsAt } = kept;
  const noun = schema.curves ? "curve" : "row";
  const source = { frame, noun, variables, isObserved, timesOf: visits?.timesOf, course } as const;
  const cases = new Cases(source, positions);
  for (const { read, name } of variables.weights ?? []) {
    const index = cases.positions.findIndex((position) => Number(read(position)) < 0);
    if (index < 0) continue;
    throw badData(
      `Column ${quote(name)} has ${read(positions[index])} in ${cases.place(index)}. A weight cannot be negative.`,
    );
  }
  const lookalikes = (["strata", "groups"] as const).flatMap((role) =>
    (variables[role] ?? []).flatMap(({ name, texts }) => lookalikeWarnings(name, texts, role)),
  );
  const doubts = [...table.warnings, ...sentinelWarnings(table), ...lookalikes];
  return { cases, gapsAt, warnings: [...doubts, ...(incomplete?.warnings ?? []), ...warnings] };
}

/** Says that some records, among `rows` if given, have no field for a covariate. */
export function lackingWarnings(
  { frame, variables }: Cases["source"],
  rows?: readonly number[],
): Notice[] {
  const { lacking, name: data } = frame.table;
  return variables.x.flatMap(({ name }) => {
    const all = lacking.get(name);
    if (!all) return [];
    const [first, ...others] = rows?.filter((row) => all.has(row)) ?? all;
    if (first === undefined) return [];
    const more = others.length > 0 ? `, like ${grouped(others.length)} more,` : "";
    const text = `Record ${first + 1} of ${data}${more} has no field ${quote(name)}, which counts as a gap. If that is meant, write null.`;
    return notice("missing-field", text, { column: name, count: others.length + 1 });
  });
}
