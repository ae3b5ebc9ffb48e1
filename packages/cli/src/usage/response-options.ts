import { SIDES, TRANSFORMS } from "conformal-core/internal";
import { group } from "./flag-group.js";
import { eachOf, levels, limitList, listOf, numberThat } from "./values.js";

const transforms = Object.keys(TRANSFORMS);

export const responseFlags = group("The response (one value for all, or one for each of --y):", {
  "--min <numbers>": ["the least possible value, such as 0, or 0,none", limitList],
  "--max <numbers>": ["the greatest possible value", limitList],
  "--transform <names>": [`work on another scale: ${transforms.join(", ")}`, eachOf(transforms)],
  "--side <names>": [
    "upper for at most, lower for at least, or both (the default)",
    eachOf(Object.keys(SIDES)),
  ],
});

const thresholds = listOf(numberThat("a number, or one for each response"));

/** `unit` is what an outcome is made of: a response, a point or a step. */
export const questionFlags = (unit: string) =>
  group(`More answers (each for one ${unit} at a time):`, {
    "--quantiles <numbers>": ["such as 0.1,0.5,0.9", levels],
    "--above <numbers>": ["the chance of a value above this", thresholds],
    "--below <numbers>": ["the chance of a value below this", thresholds],
    "--pointwise": `let lower and upper hold each ${unit} on its own, not all at once`,
    "--derive <names>": [
      "an interval for an outcome's sum, mean, max or min",
      eachOf(["sum", "mean", "max", "min"]),
    ],
  });
