import { SETTINGS } from "conformal-core/internal";
import { badUsage, count } from "conformal-table/internal";
import type { Cases } from "../cases/cases.js";
import type { Layout } from "../cases/layout.js";
import type { Flags } from "../flags.js";
import { withNulls } from "./gaps.js";
import { methods } from "./methods.js";
import type { Step } from "./plan.js";
import { dataSeed, ranksByData } from "./seeds.js";
import type { FitName, Options, Predictor, Region, Twin } from "./twin.js";
import { timesToPredict } from "./visits.js";

/** What all the methods of one run share. */
export interface Setting {
  twin: Twin;
  layout: Layout;
  /** The settings that all methods take, such as alpha. */
  settings: Options;
  seed: number;
  /** model, scaleModel, executor and signal. */
  models: Options;
}

/** The grid of a layout in the form that conformal-fd takes. */
export function gridOption({ curves }: Layout): Options {
  if (!curves || curves.irregular) return {};
  const { kind, grid } = curves;
  return {
    grid: kind === "date" ? grid.map((times) => times.map((time) => new Date(time))) : grid,
  };
}

/** conformal-fd picks its default model by whether it is given any `x`. */
export function covariatesOf({ curves, covariates }: Layout, { x }: Cases): Cases["x"] | undefined {
  return curves && covariates.length === 0 ? undefined : x;
}

/** Runs a method on cases with observed responses. */
export function fit(
  { name, flags }: Step,
  setting: Setting,
  cases: Cases,
  work: Options = {},
): Promise<Predictor> {
  const { twin, layout, settings, seed, models } = setting;
  const { name: call, takes, options, without = [] } = methods[name];
  const { randomized, randomizedSeed, gridPoints: points, gridFactor: factor } = flags;
  // The library calls this option folds, which in a message would point to another flag.
  const most = cases.groups && flags.groups ? new Set(cases.groups).size : cases.y.length;
  if (flags.cvFolds !== undefined && flags.cvFolds > most) {
    throw badUsage(`cv-plus can have at most ${count(most, "fold")} here. Lower --cv-folds.`);
  }
  // In a comparison, these are meant for the other methods.
  const refused = [
    ...without,
    ...["model", "scaleModel"].filter((name) => !options.includes(name)),
  ];
  const { y, times, predicted, scale, lower, upper } = cases;
  const x = covariatesOf(layout, cases);
  return twin[call as FitName]({
    ...plainOptions(options, flags),
    ...{ y: withNulls(y, "y", layout), times, predicted, scale, lower, upper },
    ...(takes.includes("x") && { x: x && withNulls(x, "x", layout), ...models }),
    strata: flags.strata === undefined ? undefined : cases.strata,
    weights: flags.weights === undefined ? undefined : cases.weights,
    groups: flags.groups === undefined ? undefined : cases.groups,
    folds: flags.cvFolds,
    lambda: flags.lambda?.[0],
    train: flags.train && trainingIndices(flags.train, cases),
    // Given rows leave nothing to draw, unless the rank is randomized.
    seed: takes.includes("seed") && (!flags.train || methods[name].seedsModels) ? seed : undefined,
    ...(flags.train && randomized && { randomizedSeed: randomizedSeed ?? seed }),
    ...(ranksByData(flags) && { randomizedSeed: dataSeed(cases, "rank") }),
    grid: points === undefined && factor === undefined ? undefined : { points, factor },
    ...gridOption(layout),
    ...settings,
    ...Object.fromEntries(refused.map((option) => [option, undefined])),
    ...work,
  });
}

/** Each flag as the option of its name. Those that name columns or files are then overwritten. */
export function plainOptions(options: readonly string[], flags: Flags): Options {
  return Object.fromEntries(
    [...options, "score"].map((name) => [name, flags[name as keyof Flags]]),
  );
}

/** The flags of the settings, which every method takes. */
export function settingsOf(flags: Flags): Options {
  const given = {
    ...flags,
    alpha: flags.alpha?.[0],
    limits: { lower: flags.min, upper: flags.max },
  };
  return Object.fromEntries(SETTINGS.map((name) => [name, given[name]]));
}

/** --train counts all the rows of the table; the library sees only the usable ones. */
function trainingIndices(ranges: [number, number][], { positions, origin }: Cases): number[] {
  const last = positions[positions.length - 1];
  const beyond = ranges.find(([, end]) => end > last);
  if (beyond) {
    throw badUsage(
      `--train has ${beyond[1]}, but counting from 0 the last usable ${origin.noun} is ${last} (${count(positions.length, origin.noun)} in all).`,
    );
  }
  const chosen = new Uint8Array(last + 1);
  for (const [start, end] of ranges) {
    if (chosen.subarray(start, end + 1).includes(1))
      throw badUsage(`--train lists a ${origin.noun} twice. List each once.`);
    chosen.fill(1, start, end + 1);
  }
  return [...positions.keys()].filter((index) => chosen[positions[index]]);
}

/** The regions of some cases, with the traits that the predictor was calibrated with. */
export function predictCases(
  predictor: Predictor,
  layout: Layout,
  cases: Cases,
  alpha?: number,
): Promise<Region[]> {
  const { x, predicted, scale, lower, upper, strata, weights } = cases;
  const inputs = lower ? { lower, upper } : (predicted ?? withNulls(x, "x", layout));
  return predictor.predict(inputs, {
    strata,
    weights,
    scale,
    alpha,
    times: timesToPredict(layout, cases),
  });
}
