import { type Command, Option } from "commander";
import { MODULATIONS } from "conformal-core/internal";
import { builtInModels } from "../options/models.js";
import { atLeast, columnList, levels } from "./values.js";

/** A count, or a list of the lags themselves. */
function lags(text: string): number | number[] {
  return text.includes(",") ? text.split(",").map(atLeast(1)) : atLeast(1)(text);
}

export function addForecastOptions(command: Command): void {
  const modulation = new Option(
    "--modulation <name>",
    "what errors are divided by (default: st-dev)",
  );
  command
    .optionsGroup("Columns:")
    .requiredOption("--y <columns>", "the series to forecast together", columnList)
    .option(
      "--time <columns>",
      "a date or a number, or a date and a time of day (default: the rows in their order)",
    )
    .option("--id <columns>", "what tells several series apart; each gets its own band")
    .option(
      "--x <columns>",
      "covariates known in advance; rows with empty responses at the end give their future",
      columnList,
    )
    .option(
      "--categorical <columns>",
      "covariates to take as categories even if they hold numbers",
      columnList,
    )
    .optionsGroup("Forecast:")
    .requiredOption("--horizon <steps>", "how many steps the band holds at once", atLeast(1))
    .option(
      "--alpha <numbers>",
      "the share of paths that may be missed, or several (default: 0.1)",
      levels,
    )
    .option(
      "--lags <count>",
      "how many past values the model sees, or which, such as 1,2,7 (default: by the step)",
      lags,
    )
    .option(
      "--model <name>",
      `${Object.keys(builtInModels.fd).join(", ")}, or a file (default: a ridge tuned on the past)`,
    )
    .addOption(modulation.choices(Object.keys(MODULATIONS)));
}
