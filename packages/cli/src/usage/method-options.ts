import { METHODS, MODULATIONS, SCORES } from "conformal-core/internal";
import { dashed, methodsOf } from "conformal-table/internal";
import { type FitCommand, group } from "./flag-group.js";
import {
  atLeast,
  fraction,
  integer,
  levels,
  methodList,
  oneOrListOf,
  penalties,
  positions,
  positive,
  share,
} from "./values.js";

export function methodFlags(name: FitCommand) {
  const methods = methodsOf(name === "multi" ? name : "fd").map(dashed);
  return group("Method:", {
    "--method <names>": [
      `${methods.join(", ")} (default: ${name === "fit" ? "auto" : "split"}); several with --evaluate`,
      methodList,
    ],
    "--alpha <numbers>": [
      "the share of outcomes that may be missed, or several (default: 0.1, for 90% coverage)",
      levels,
    ],
    "--delta <number>": [
      "the risk that this very fit covers less than it aims to, such as 0.05 (default: it holds on average)",
      fraction,
    ],
    "--evaluate": "measure coverage and size on held-out data, in place of predicting",
    "--folds <count>": [
      "folds of --evaluate (default: leave one out), or else as --cv-folds",
      atLeast(2),
    ],
    "--seed <integer>": [
      `the seed of random choices (default: ${name === "fit" ? "from the data" : "1; from the data for auto, or if it is sorted"})`,
      integer,
    ],
    "--modulation <name>": [
      "what residuals are divided by (default: st-dev)",
      Object.keys(MODULATIONS),
    ],
    "--score <name>": name !== "fd" && [
      "the shape of the region (default: max, a box)",
      Object.keys(SCORES),
    ],
  });
}

const rules = new Set(Object.values(METHODS).flatMap(({ rules = [] }) => rules));

export const singleMethodFlags = (name: FitCommand) =>
  group("Options of single methods:", {
    "--train-fraction <number>": [
      "split, multi-split: the share to train on, or one for each split (default: 0.5)",
      oneOrListOf(fraction),
    ],
    "--train <positions>": ["split: the positions to train on, from 0, such as 0-19,25", positions],
    "--randomized": "split, multi-split: randomize the rank, for exact coverage",
    "--randomized-seed <integer>": [
      "the seed of that draw (default: --seed, or from the data)",
      integer,
    ],
    "--rule <name>": [
      "jackknife-plus (default: quantile), multi-split (default: vote), online (default: level)",
      [...rules, "min", "1se"],
    ],
    "--keep <count>": ["jackknife-plus by depth: how many corners to keep", atLeast(1)],
    "--cv-folds <count>": [
      "fit on this many folds in place of one split: steadier on few rows, but slower (auto; cv-plus, where the default is 10)",
      atLeast(2),
    ],
    "--splits <count>": [
      `multi-split: the number of splits (default: ${{ multi: 100, fd: 50, fit: "100, or 50 for curves" }[name]})`,
      atLeast(1),
    ],
    "--tau <number>": ["multi-split: the share of splits that must agree", share],
    "--lambda <number>": [
      "multi-split: narrows the regions, but above 0 there is no guarantee",
      penalties,
    ],
    "--delay <steps>": ["online: how far ahead the predictions are (default: 1)", atLeast(1)],
    "--gamma <number>": ["online: how fast the level adapts (default: 0.01)", positive],
    "--window <count>": ["online: how many outcomes to remember (default: 500)", atLeast(1)],
    "--grid-points <count>": name !== "fd" && [
      "full: search a grid with this many values for each response",
      atLeast(2),
    ],
    "--grid-factor <number>": name !== "fd" && [
      "full: span this multiple of the largest response (default: a range is found)",
      positive,
    ],
  });

export const traitFlags = group("Rows that are not all alike, or not independent:", {
  "--strata <columns>": "make the guarantee hold within each of these categories",
  "--weights <column>": "weights that correct for a shift in the covariates",
  "--groups <columns>": "rows that belong together, such as the visits of one patient",
});
