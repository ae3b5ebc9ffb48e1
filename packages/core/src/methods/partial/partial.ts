import { invalidOption, type Options, readFlag, readFraction } from "../../data/check-options.js";
import { pick, pickTraits } from "../../data/labels.js";
import { relocating } from "../../data/places.js";
import { checkRowCount, readFilledList } from "../../data/read.js";
import type { Rows } from "../../data/table.js";
import { readTrainingRows } from "../../fitting/partition.js";
import { type Context, readMethodOptions } from "../../fitting/problem.js";
import { responseShape } from "../../fitting/response-shape.js";
import { report } from "../../fitting/work.js";
import { columnOf, option, say } from "../../message.js";
import { isEstimated, SCORES } from "../../scores/metric.js";
import { readSeed } from "../../statistics/random.js";
import type { Shape, Twin } from "../../twin.js";
import { notice } from "../../warning.js";
import { refuseAnswers } from "../distribution/held-out.js";
import { settingsOfPart, sparseResponse } from "../parts.js";
import { type Behind, factsOf, type Method } from "../predictor.js";
import { SET_ASIDE } from "../set-aside.js";
import { readSplitTraits } from "../weighting.js";
import { trainingAmongGroups } from "./groups.js";
import { flatTwin, inResponse, type Part, type PartialState, partWarnings } from "./predictor.js";
import { readObserved, shapeWithGaps } from "./responses.js";

const CONDITION = notice(
  "missing-responses",
  "Some responses are missing. The guarantee holds only if whether a response is missing has " +
    "nothing to do with the row's covariates or outcomes.",
);

/**
 * Runs a method on the whole outcome or, with `partial`, on each of q responses, with the rows that have
 * it, at alpha / q. By the union bound, the box of those regions holds a whole outcome with probability
 * 1 - alpha. `cut` gives each response its own of the other data, and `join` makes the predictor.
 */
export async function wholeOrPartial<R, Whole, Joined>(
  twin: Twin<R>,
  method: Method,
  given: unknown,
  run: (twin: Twin<R>, options: unknown) => Promise<Whole>,
  cut: (shape: Shape, value: unknown, name: string) => ArrayLike<unknown>[],
  join: (behind: Behind<Context<R>, PartialState>) => Joined,
) {
  if (!readFlag((given as Options | undefined)?.partial, "partial")) return run(twin, given);
  const { options, base } = readMethodOptions(twin, method, given);
  const { settings } = base;
  refuseAnswers(options, option("partial"));
  if (!SCORES[settings.score].isBox) {
    throw invalidOption("partial", say`gives a box, so it needs ${option("score", "max")}.`);
  }
  const y = readFilledList(options.y, "y");
  const shape = responseShape(shapeWithGaps(twin, y, options), settings);
  const context = { ...base, shape };
  const observed = readObserved(shape, y);
  const q = observed.length;
  const { traits } = readSplitTraits(options, y.length);
  const inputs = ["x", "predicted", "scale"].flatMap((name) => {
    if (options[name] === undefined) return [];
    const lists = cut(shape, options[name], name);
    checkRowCount(name, lists[0].length, "y", y.length);
    return { name, lists };
  });
  const train =
    options.train === undefined ? undefined : readTrainingRows(options.train, "train", y.length);
  // All responses share one seed, so that it repeats the whole.
  const isFixed = train && !(options.randomized && options.randomizedSeed === undefined);
  const seed = isFixed && options.seed === undefined ? undefined : readSeed(options.seed);
  const { delta } = traits;

  // A part that is watched pauses to let its caller draw. Its own count would mean nothing there.
  const onProgress = base.control.onProgress && (() => {});
  const parts: Part[] = [];
  for (const [j, { rows, values }] of observed.entries()) {
    if (rows.length < 2) throw sparseResponse(j, "has a value in fewer than 2 rows");
    const own: Options = {
      ...{ ...options, partial: undefined, onProgress, seed, y: values },
      ...{ alpha: settings.alpha / q, delta: delta && delta / q },
      ...settingsOfPart(settings, j),
      ...pickTraits(traits, rows),
    };
    for (const { name, lists } of inputs) own[name] = pick(lists[j], rows);
    const chosen = train && trainingRowsAmong(train, rows, j);
    const setsAside = isEstimated({ ...context, shape: { size: shape.parts[j] } });
    const usual = method.hasOneFit ? 0.5 : setsAside ? SET_ASIDE : 0;
    const fraction =
      options.trainFraction === undefined
        ? usual
        : readFraction(options.trainFraction, "trainFraction");
    const drawn =
      traits.groups &&
      trainingAmongGroups(traits.groups, rows, j, { seed: seed ?? 1, train: chosen, fraction });
    own.train = drawn ?? chosen;
    if (drawn && !chosen) own.seed = own.trainFraction = undefined;
    const flat = flatTwin(twin) as Twin<R>;
    const make = () => run({ ...flat, shapeOf: () => flat.shape(shape.partSpec(j)) }, own);
    parts.push((await relocating(inResponse(j, rows), make)) as Part);
    report(base.control, j + 1, q);
  }

  const warnings = partWarnings(parts, settings.alpha);
  const hasGaps = observed.some(({ rows }) => rows.length < y.length);
  if (hasGaps) warnings.push(CONDITION);
  const facts = factsOf(method, context, {
    guarantee: parts.some(({ guarantee }) => guarantee === null) ? null : 1 - settings.alpha,
    warnings,
    seed: hasGaps && traits.groups ? seed : parts.find((part) => part.seed !== undefined)?.seed,
  });
  return join({ context, facts, state: { parts, delta } });
}

function trainingRowsAmong(train: Rows, rows: Rows, response: number): number[] {
  const chosen = new Set(train);
  const positions = [...rows.keys()].filter((at) => chosen.has(rows[at]));
  if (positions.length > 0 && positions.length < rows.length) return positions;
  throw invalidOption(
    "train",
    say`lists ${positions.length > 0 ? "all" : "none"} of the rows that have
      ${columnOf("y", response)}. Each response needs rows on both sides.`,
  );
}
