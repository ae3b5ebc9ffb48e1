import type { Command } from "commander";
import { SIDES, TRANSFORMS } from "conformal-core/internal";
import { eachOf, limitList } from "./values.js";

export function addResponseOptions(command: Command): void {
  const transforms = Object.keys(TRANSFORMS);
  command
    .optionsGroup("The response (one value for all, or one for each of --y):")
    .option("--min <numbers>", "the least possible value, such as 0, or 0,none", limitList)
    .option("--max <numbers>", "the greatest possible value", limitList)
    .option(
      "--transform <names>",
      `work on another scale: ${transforms.join(", ")}`,
      eachOf(transforms),
    )
    .option(
      "--side <names>",
      "upper for at most, lower for at least, or both (the default)",
      eachOf(Object.keys(SIDES)),
    );
}
