import type { Command } from "commander";
import type { FitCommand } from "../flags.js";
import { builtInModels } from "../options/models.js";
import { atLeast, choice, columnList, numberThat, penalties, share } from "./values.js";

const penaltyValue = numberThat("a number of 0 or more, or auto", (value) => value >= 0);

export function addModelOptions(command: Command, name: FitCommand): void {
  const names = Object.keys(
    name === "fit" ? { ...builtInModels.multi, ...builtInModels.fd } : builtInModels[name],
  ).join(", ");
  const usual = {
    multi: "linear",
    fd: "concurrent, or mean without --x",
    fit: "least squares; not for auto",
  }[name];
  command
    .optionsGroup("Model:")
    .option("--model <name>", `${names}, or a file such as ./my-model.js (default: ${usual})`)
    .option("--scale-model <name>", "a second model, of how large the errors are");
  if (name !== "multi") {
    command.option(
      "--penalty <number>",
      "concurrent: shrink its slopes; a number, or auto",
      (text) => (text === "auto" ? text : penaltyValue(text)),
    );
  }
  command
    .option("--mixing <number>", "elastic-net: from 0 (ridge) to 1 (lasso) (default: 0.5)", share)
    .option(
      "--model-lambda <numbers>",
      "the penalty, or several to choose from (default: a path); also --lambda",
      penalties,
    )
    .addOption(
      choice("--model-rule <name>", "how the penalty is chosen (default: min); also --rule", [
        "min",
        "1se",
      ]),
    )
    .option("--model-folds <count>", "folds for choosing the penalty (default: 10)", atLeast(2))
    .option("--no-standardize", "penalise the covariates on their own scales")
    .option("--no-intercept", "fit a penalised model with no intercept")
    .option("--threads <count>", "run the refits on this many worker threads", atLeast(1))
    .option(
      "--redis <url>",
      "run the refits on a queue that conformal worker serves (env: CONFORMAL_REDIS_URL)",
    )
    .optionsGroup("A model that is already trained:")
    .option(
      "--predicted <columns>",
      "its predictions for data that it has not seen, in the order of --y",
      columnList,
    )
    .option("--scale <columns>", "with --predicted: the size of error that it expects", columnList)
    .option("--lower <columns>", "a quantile model's lower predictions", columnList)
    .option("--upper <columns>", "and its upper ones", columnList);
}
