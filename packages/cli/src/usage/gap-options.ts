import type { Command } from "commander";
import type { TwinName } from "../cases/layout.js";
import { textList } from "./values.js";

/** The flags for data with gaps, as parsed. */
export interface GapFlags {
  impute?: boolean;
  partial?: boolean;
  irregular?: boolean;
  at?: string[];
  dropIncomplete?: boolean;
}

export function addGapOptions(command: Command, twin: TwinName): void {
  const noun = twin === "multi" ? "rows" : "curves";
  command
    .optionsGroup("Data with gaps:")
    .option("--impute", `fill gaps in the covariates, of fitted and of new ${noun}`)
    .option("--partial", `split: also use the ${noun} that have only some of their responses`);
  if (twin === "multi") return;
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
