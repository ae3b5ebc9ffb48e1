import { type Notice, notice } from "conformal-core/internal";
import { lookalikeWarnings } from "../cells/lookalikes.js";
import { doubtsAbout } from "../cells/sentinels.js";
import { badData } from "../refusal.js";
import { grouped, quote } from "../wording.js";
import { Cases } from "./cases.js";
import { dropGaps } from "./drop-gaps.js";
import { incompleteCurves } from "./incomplete.js";
import type { Reading } from "./variable.js";
import { findVariables } from "./variables.js";
import { readCourse } from "./visits.js";

/** The cases with no gaps but what the schema allows. `gapsAt` names the inputs that any other has a gap in. */
export function readCases(reading: Reading) {
  const { frame, schema } = reading;
  const course = schema.curves?.irregular ? readCourse(reading) : undefined;
  const variables = findVariables(reading, course);
  const incomplete = incompleteCurves(reading, variables);
  const kept = dropGaps({ ...reading, skipped: incomplete.positions }, variables);
  const { positions, isObserved, warnings, gapsAt } = kept;
  const noun = schema.curves ? "curve" : "row";
  const cases = new Cases({ frame, noun, variables, isObserved, course }, positions);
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
  const doubts = [...doubtsAbout(frame.table), ...lookalikes];
  return { cases, gapsAt, warnings: [...doubts, ...incomplete.warnings, ...warnings] };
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
