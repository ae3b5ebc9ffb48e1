import { joined, type Notice, notice, option, say } from "conformal-core/internal";
import { Cases, isWhole } from "../cases/cases.js";
import { originalValues } from "../design/design.js";
import type { Data } from "../design/read-data.js";
import type { NewData } from "../design/read-new.js";
import type { Schema } from "../schema.js";
import { isSequential } from "./numeric.js";
import { repeatWarnings } from "./repeats.js";
import type { Study } from "./study.js";
/** What to predict. */
export interface Targets {
  cases: Cases;
  /** What they are, for a summary. */
  description: string;
  warnings: Notice[];
  /** Whether the method has seen these cases, so that covering them proves nothing. */
  areFitted?: boolean;
  /** Where each case stands for any new one of its kind: the columns that tell the kinds apart. */
  kinds?: string[];
}

/** New cases as targets. `fitted` is the table of the fit, unless that was loaded. */
export function newTargets({ schema, cases, warnings }: NewData, fitted?: Data): Targets {
  const repeats = fitted ? repeatWarnings(schema, fitted.known, cases) : [];
  return { cases, description: cases.file, warnings: [...warnings, ...repeats] };
}

/**
 * What to predict where there are no new cases: those of the table whose responses are empty, or else,
 * unless `mayBeNone`, some that show the fit. A tracker that has seen nothing yet takes the whole table.
 */
export function ownTargets(study: Study, mayBeNone = false): Targets | undefined {
  const { cases, steps } = study;
  if (isSequential(steps[0].method))
    return { cases, description: `${cases.file}, in its order`, warnings: [] };
  const unknown = cases.observed(false);
  if (unknown.count === 0) return mayBeNone ? undefined : standInTargets(study);
  return {
    cases: unknown,
    description: `those of ${cases.file} whose responses are empty${study.schema.curves?.given === undefined ? "" : " after the points that are given"}`,
    warnings: [],
  };
}

function standInTargets({ schema, cases }: Data): Targets | undefined {
  const { noun, file, source } = cases;
  const { covariates, strata, predicted, lower, weights, curves } = schema;
  const areKinds =
    covariates.length === 0 ||
    (curves && covariates.every(({ levels, varies }) => levels && !varies));
  if (areKinds && !predicted && !lower && !weights && curves?.given === undefined) {
    const kinds = [...covariates.map(({ name }) => name), ...(strata ? [strata] : [])];
    const description = `any new ${noun}${kinds.length > 0 ? `, by ${[...new Set(kinds)].join(" and ")}` : ""}`;
    return { cases: oneOfEachKind(schema, cases), description, warnings: [], kinds };
  }
  if (!curves) return undefined;
  const text = joined(
    "There is no curve to predict, so these bands stand at the covariates of the fitted curves. ",
    say`They show the method, but the guarantee is for new curves: predict some, or use ${option("evaluate")}.`,
  );
  const isObserved = source.isObserved.slice();
  for (const [index, position] of cases.positions.entries()) {
    if (!isWhole(cases.outcome(index) ?? [])) isObserved[position] = 0;
  }
  return {
    cases: new Cases({ ...source, isObserved }, cases.positions),
    description: `the fitted curves of ${file}`,
    warnings: [notice("fitted-rows", text)],
    areFitted: true,
  };
}

/** A nameless new case for each combination of categories and stratum that the table has. */
function oneOfEachKind(schema: Schema, cases: Cases): Cases {
  const { strata } = cases.traits();
  const firsts = new Map<string, number>();
  for (const [index, position] of cases.positions.entries()) {
    const labels = [...originalValues(schema, cases, index), ...(strata ? [strata[index]] : [])];
    const label = labels.length === 0 ? "new" : labels.join(", ");
    if (!firsts.has(label)) firsts.set(label, position);
  }
  const ids = new Map(
    [...firsts].sort(([a], [b]) => (a < b ? -1 : 1)).map(([id, position]) => [position, id]),
  );
  const { source } = cases;
  const frame = { ...source.frame, id: (position: number) => ids.get(position) ?? "" };
  const isObserved = new Uint8Array(frame.count);
  return new Cases({ ...source, frame, isObserved }, Int32Array.from(ids.keys()));
}
