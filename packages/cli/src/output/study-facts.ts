import {
  type Cases,
  count,
  dashed,
  dataSeed,
  grouped,
  inWords,
  needsPenalty,
  quote,
  ranksByData,
  type Study,
  takes,
} from "conformal-table/internal";
import type { Flags } from "../flags.js";
import { type Facts, schemaFacts } from "./summary.js";
/** What the summary says before the fit. */
export function studyFacts(study: Study, flags: Flags): Facts {
  const { known, schema } = study;
  return {
    Data: `${count(known.count, known.noun)} of ${known.file}`,
    ...visitFacts(known),
    ...schemaFacts(schema),
    ...modelFacts(study, flags),
    ...seedFacts(study, flags),
  };
}

function visitFacts(known: Cases): Facts {
  const times = known.source.timesOf && known.map((index) => known.allTimes(index) ?? []);
  if (!times) return {};
  const counts = Int32Array.from(times, ({ length }) => length).sort();
  const each = [...new Set([counts[0], counts[counts.length - 1]])].join(" to ");
  return {
    Visits: `${grouped(counts.reduce((sum, visits) => sum + visits))}, ${each} for each curve`,
  };
}

function modelFacts(study: Study, { model, scaleModel, penalty }: Flags): Facts {
  const {
    steps,
    schema: { curves, covariates },
  } = study;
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
  return { Model: parts.filter(Boolean).join(", ") };
}

/** What the summary says of seeds that the data chose. */
function seedFacts(study: Study, { evaluate }: Flags): Facts {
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
    ...(chosen.isHashed && { Seed: `${chosen.value}, from a hash of the data${order}` }),
    ...(steps.some((step) => ranksByData(study, step)) && { Randomized: ofRank() }),
  };
}
