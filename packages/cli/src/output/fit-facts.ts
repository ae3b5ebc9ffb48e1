import { factsAt, internalsOf, provenPoints, TOLERANCE } from "conformal-core/internal";
import {
  accuracyOf,
  brief,
  count,
  dashed,
  grouped,
  inWords,
  isTracker,
  list,
  type Predictions,
  type Predictor,
  percent,
  type Schema,
  type Tracker,
} from "conformal-table/internal";
import { choiceFacts, modelsUsed } from "./choice-facts.js";
import { coveredLine } from "./coverage-facts.js";
import { guaranteeFacts } from "./guarantee-facts.js";
import { cut, detail, inOneLine, nounOf, type Summary, WIDTH } from "./summary.js";

/** What the summary says of a fit. `model` describes the one that the user chose, or the usual one. */
export function predictorFacts(
  predictor: Predictor | Tracker,
  schema: Schema,
  alphas = [predictor.alpha],
  model?: string,
  pointwise = false,
): Summary {
  const { method, alpha, seed } = predictor;
  const choices = isTracker(predictor) ? undefined : predictor.choices;
  const used = choices && modelsUsed(choices, schema).map(({ name }) => name);
  const models = used ? list(used, 3) || "the mean" : model;
  const isAimProven = alphas.every(
    (level) => (factsAt(predictor, level).guarantee ?? 0) >= 1 - level - TOLERANCE,
  );
  const Method = [
    `${dashed(method)}${models ? ` (model: ${models})` : ""}`,
    !isAimProven && `aiming to cover ${inWords(alphas.map((level) => percent(1 - level)))}`,
    isTracker(predictor) && predictor.delay > 1 && `${count(predictor.delay, "step")} ahead`,
    seed !== undefined && `seed ${seed}`,
  ]
    .filter(Boolean)
    .join(", ");
  const facts = {
    Method,
    ...(choices && choiceFacts(choices, schema)),
    ...responseFacts(predictor),
  };
  if (!isTracker(predictor))
    return {
      ...facts,
      ...guaranteeFacts(predictor, schema, alphas, pointwise),
      Accuracy: accuracyLine(predictor, schema),
    };
  const { missRate, steps, missRateBound } = predictor;
  // A bound that excludes no rate adds nothing.
  const points = provenPoints(missRateBound, alpha);
  const proven =
    points === undefined ? "" : `; proven to be within ${points} points of ${percent(alpha)}`;
  return {
    ...facts,
    Guarantee: "none for any one step",
    Missed: `${percent(missRate, 2)} of ${count(steps, "step")}${proven}`,
  };
}

function accuracyLine(predictor: Predictor, schema: Schema): Summary[string] {
  const all = Object.entries(accuracyOf({ predictor, schema }) ?? {})
    .filter(([, { mae }]) => Number.isFinite(mae))
    .map(([name, { mae, baselineMae }]) => ({ name, own: brief(mae), mean: brief(baselineMae) }));
  if (all.length === 0) return undefined;
  const unseen = `unseen ${nounOf(schema)}s`;
  if (schema.responses.length === 1)
    return `off by ${all[0].own} on average on ${unseen}, against ${all[0].mean} for always guessing the mean`;
  const start = `average miss on ${unseen}: `;
  const items = (longest: number) =>
    all.map(
      ({ name, own, mean }, at) =>
        `${cut(name, longest)} ${own} (${at === 0 ? "guessing the mean: " : ""}${mean})`,
    );
  const forName = Math.max(8, WIDTH + 1 - (start + list(items(1), 1)).length);
  return detail(start + list(items(Infinity), 50), start + inOneLine(items(forName), start));
}

const shapes: Record<string, string> = {
  ellipsoid: "ellipsoids; lower and upper give the box around each",
  union: "one or more ellipsoids for each row; lower and upper give the box around them all",
};

export function resultFacts(results: Predictions, predictor: Predictor | Tracker): Summary {
  const { count: total, schema, targets, shape, questions, levels } = results;
  const made = `${grouped(total)}, for ${targets.description}`;
  const Covered = coveredLine(results, predictor);
  const answers = [
    questions?.quantiles && "quantiles",
    (questions?.above ?? questions?.below) && "chances",
    total > 0 && levels[0].entry(0).derived && "derived intervals",
  ].filter((name) => typeof name === "string");
  return {
    [schema.curves ? "Bands" : "Regions"]: Covered ? detail(made) : made,
    Shape: shape && shapes[shape],
    Covered,
    Note:
      answers.length > 0 &&
      `${inWords(answers)} hold one at a time and on average over ${nounOf(schema)}s, not all at once`,
  };
}

/** The limits, transforms and sides in force, which a saved predictor brings with it. */
function responseFacts(predictor: Predictor | Tracker): Summary {
  const { limits, transform, side } = internalsOf(predictor)?.context.settings ?? {};
  const ends = (word: string, values: number[] = []) =>
    values.some(Number.isFinite)
      ? [`${word} ${values.map((value) => (Number.isFinite(value) ? value : "none")).join(", ")}`]
      : [];
  return {
    Limits:
      limits &&
      detail([...ends("at least", limits.lower), ...ends("at most", limits.upper)].join("; ")),
    Transform:
      transform && detail(`${transform.join(", ")}; results are in the responses' own units`),
    Side: side && detail(side.join(", ")),
  };
}
