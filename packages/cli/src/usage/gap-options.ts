import type { Command } from "commander";
import type { FitCommand } from "../flags.js";
import { textList } from "./values.js";

export function addGapOptions(command: Command, name: FitCommand): void {
  const noun = name === "fd" ? "curves" : "rows";
  command
    .optionsGroup("Data with gaps:")
    .option("--impute", `fill gaps in the covariates, of fitted and of new ${noun}`)
    .option("--partial", `split: also use the ${noun} that have only some of their responses`);
  if (name === "multi") return;
  command.option("--irregular", "each curve has its own times, and its own number of them");
  addTimesOption(command);
  command.option("--drop-incomplete", "leave out the curves that are not on the common grid");
}

export function addTimesOption(command: Command): void {
  command.option(
    "--at <times>",
    "for irregular curves: the times of the bands, such as 0,6,12 (default: across those seen)",
    textList,
  );
}
