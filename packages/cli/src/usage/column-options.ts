import { type FitCommand, group } from "./flag-group.js";
import { columnList, textList } from "./values.js";

export const categorical = [
  "covariates to take as categories even if they hold numbers",
  columnList,
] as const;

export function columnFlags(name: FitCommand) {
  const nouns = { multi: "rows", fd: "curves", fit: "rows or curves" }[name];
  const usualX = {
    multi: "every other column",
    fd: "none",
    fit: "for rows every other column, for curves none",
  }[name];
  const hasCurves = name !== "multi";
  return group("Columns:", {
    "--y <columns>": [
      `the responses to predict, separated by commas${hasCurves ? " (default with --wide: the columns named for times)" : ""}`,
      columnList,
      (option) => option.makeOptionMandatory(!hasCurves),
    ],
    "--x <columns>": [`the covariates to predict from (default: ${usualX})`, columnList],
    "--id <columns>": `the labels of the ${nouns}${name === "fd" ? "" : " (default: the rows' numbers)"}`,
    "--new <file>": `${nouns} to predict (default: those whose responses are empty)`,
    "--categorical <columns>": categorical,
    "--time <column>": hasCurves && "the point along a curve, in a table with a row for each point",
    "--wide": hasCurves && "the table has a row for each curve, and a column for each point",
    "--steps": hasCurves && [
      "count each curve's points from 1, which lines up a backtest by horizon",
      undefined,
      (option) => option.conflicts(["wide", "transpose"]),
    ],
    "--given <time>": hasCurves && [
      "take the points or visits up to this time as covariates, and predict the rest",
      undefined,
      (option) => option.conflicts(["predicted", "lower", "upper"]),
    ],
  });
}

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
