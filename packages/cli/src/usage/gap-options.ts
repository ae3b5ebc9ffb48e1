import type { FitCommand } from "./flag-group.js";
import { group } from "./flag-group.js";
import { textList } from "./values.js";

export const bandTimes = [
  "for irregular curves: the times of the bands, such as 0,6,12 (default: across those seen)",
  textList,
] as const;

export function gapFlags(name: FitCommand) {
  const noun = name === "fd" ? "curves" : "rows";
  const hasCurves = name !== "multi";
  return group("Data with gaps:", {
    "--impute": `fill gaps in the covariates, of fitted and of new ${noun}`,
    "--partial": `split: also use the ${noun} that have only some of their responses`,
    "--irregular": hasCurves && "each curve has its own times, and its own number of them",
    "--at <times>": hasCurves && bandTimes,
    "--drop-incomplete": hasCurves && "leave out the curves that are not on the common grid",
  });
}
