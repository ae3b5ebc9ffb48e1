import { type FitCommand, group } from "./flag-group.js";
import { atLeast, columnList, numberThat, penalties, share } from "./values.js";

export const penalisedModels = ["ridge", "lasso", "elastic-net"];
const others = ["mean", ...penalisedModels, "forest", "boosting", "kernel-ridge"];

/** Each is the dashed name of a function of its twin. */
export const builtInModels = { multi: ["linear", ...others], fd: ["concurrent", ...others] };

const penalty = numberThat("a number of 0 or more, or auto", (value) => value >= 0);

export function modelFlags(name: FitCommand) {
  const names = name === "fit" ? [...builtInModels.multi, "concurrent"] : builtInModels[name];
  const usual = {
    multi: "linear",
    fd: "concurrent, or mean without --x",
    fit: "least squares; not for auto",
  }[name];
  return group("Model:", {
    "--model <name>": `${names.join(", ")}, or a file such as ./my-model.js (default: ${usual})`,
    "--scale-model <name>": "a second model, of how large the errors are",
    "--penalty <number>": name !== "multi" && [
      "concurrent: shrink its slopes; a number, or auto",
      (text) => (text === "auto" ? text : penalty(text)),
    ],
    "--mixing <number>": ["elastic-net: from 0 (ridge) to 1 (lasso) (default: 0.5)", share],
    "--model-lambda <numbers>": [
      "the penalty, or several to choose from (default: a path); also --lambda",
      penalties,
    ],
    "--model-rule <name>": [
      "how the penalty is chosen (default: min); also --rule",
      ["min", "1se"],
    ],
    "--model-folds <count>": ["folds for choosing the penalty (default: 10)", atLeast(2)],
    "--no-standardize": "penalise the covariates on their own scales",
    "--no-intercept": "fit a penalised model with no intercept",
    "--threads <count>": ["run the refits on this many worker threads", atLeast(1)],
    "--redis <url>":
      "run the refits on a queue that conformal worker serves (env: CONFORMAL_REDIS_URL)",
  });
}

export const trainedModelFlags = group("A model that is already trained:", {
  "--predicted <columns>": [
    "its predictions for data that it has not seen, in the order of --y",
    columnList,
  ],
  "--scale <columns>": ["with --predicted: the size of error that it expects", columnList],
  "--lower <columns>": ["a quantile model's lower predictions", columnList],
  "--upper <columns>": ["and its upper ones", columnList],
});
