import { sum } from "conformal-core/internal";
import {
  type Cases,
  count,
  dashed,
  dataSeed,
  inWords,
  needsPenalty,
  quote,
  ranksByData,
  type Study,
  takes,
} from "conformal-table/internal";
import type { Flags } from "../flags.js";
import { detail, type Summary, schemaFacts } from "./summary.js";

/** What the summary says of the table, and of what is to be done with it. */
export function studyFacts(study: Study, flags: Flags, schema = study.schema): Summary {
  const { known } = study;
  return {
    Data: `${count(known.count, known.noun)} of ${known.file}${visitsOf(known)}`,
    ...schemaFacts(schema),
    ...modelFacts(study, flags),
    ...seedFacts(study, flags),
  };
}

function visitsOf(known: Cases): string {
  const times = known.source.course && known.map((index) => known.allTimes(index) ?? []);
  if (!times) return "";
  const counts = Int32Array.from(times, ({ length }) => length).sort();
  const each = [...new Set([counts[0], counts[counts.length - 1]])].join(" to ");
  return `, with ${count(sum(counts), "visit")}, ${each} for each curve`;
}

function modelFacts(study: Study, { model, scaleModel, penalty, evaluate }: Flags): Summary {
  const { steps } = study;
  const { curves, covariates } = study.schema;
  const others = steps
    .filter(({ method }) => !takes(method, "model"))
    .map(({ method }) => dashed(method));
  if (others.length === steps.length) return {};
  const ofCurves = curves?.irregular
    ? "penalised spline"
    : covariates.length > 0
      ? "concurrent"
      : "mean";
  const parts = [
    model ?? (curves ? ofCurves : "linear"),
    penalty === undefined
      ? !model && needsPenalty(study) && "with a penalty"
      : `penalty ${penalty}`,
    scaleModel && `scaled by ${scaleModel}`,
    others.length > 0 && `but not for ${inWords(others)}`,
  ];
  const text = parts.filter(Boolean).join(", ");
  // The line of a single method names its model.
  return { Model: evaluate ? text : detail(text) };
}

/** Why a seed is what it is. The seed itself stands beside the method or the folds. */
function seedFacts(study: Study, { evaluate }: Flags): Summary {
  const { chosen, known, schema, steps } = study;
  const order =
    chosen.sortedBy === undefined
      ? ""
      : `, as the ${known.noun}s are in the order of ${quote(chosen.sortedBy)}`;
  const ofRank = () =>
    evaluate
      ? "from a hash of each fold's data"
      : `seed ${dataSeed(schema, known, "rank")}, from a hash of the data`;
  return {
    Seed: chosen.isHashed && detail(`from a hash of the data${order}`),
    Randomized: steps.some((step) => ranksByData(study, step)) && detail(ofRank()),
  };
}

/** What `multi` and `fd` say of `fit`, where no method is named. */
export function fitHint({ schema, steps }: Study, { method, evaluate }: Flags): string | undefined {
  if (schema.learnt || method) return undefined;
  if (steps[0].method !== "split" || schema.partial)
    return "conformal fit, which takes the same flags and makes the choices for you";
  const smaller = `often gives smaller ${schema.curves ? "bands" : "regions"}`;
  return evaluate
    ? `--method split,auto, to compare with conformal fit, which ${smaller}`
    : `conformal fit, which chooses the model for you and ${smaller}`;
}
