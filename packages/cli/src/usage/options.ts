import { type Command, Option } from "commander";
import { MODULATIONS, SCORES } from "conformal-core/internal";
import { methods, methodsOf } from "../analysis/methods.js";
import { builtInModels } from "../analysis/models.js";
import type { TwinName } from "../cases/layout.js";
import {
  atLeast,
  columnList,
  decimalMark,
  delimiter,
  fraction,
  fractions,
  integer,
  levels,
  methodList,
  numberThat,
  penalties,
  positive,
  ranges,
  share,
  textList,
} from "./values.js";

const choice = (flags: string, description: string, choices: string[]) =>
  new Option(flags, description).choices(choices);

export function addColumnOptions(command: Command, twin: TwinName): void {
  command.optionsGroup("Columns:");
  if (twin === "multi") {
    command
      .requiredOption("--y <columns>", "the responses, separated by commas", columnList)
      .option("--x <columns>", "the covariates (default: every other column)", columnList)
      .option("--id <columns>", "a label to carry into the output (default: the row's number)")
      .option("--new <file>", "rows to predict (default: the rows whose responses are empty)");
  } else {
    command
      .option("--id <columns>", "the label of each curve, in one column or several")
      .option("--time <column>", "the point along the curve, in a table with a row for each point")
      .addOption(
        new Option(
          "--steps",
          "count each curve's points from 1, which lines up a backtest by horizon",
        ).conflicts(["wide", "transpose"]),
      )
      .addOption(
        new Option(
          "--given <time>",
          "take the points up to this time as covariates, and predict the rest",
        ).conflicts(["predicted", "lower", "upper"]),
      )
      .option("--wide", "the table has a row for each curve, and a column for each point")
      .option(
        "--y <columns>",
        "the responses, separated by commas (default with --wide: the columns named for times)",
        columnList,
      )
      .option("--x <columns>", "the covariates, constant or curves (default: none)", columnList)
      .option("--new <file>", "curves to predict (default: the curves whose responses are empty)");
  }
  command.option(
    "--categorical <columns>",
    "covariates to take as categories even if they hold numbers",
    columnList,
  );
}

export function addMethodOptions(command: Command, twin: TwinName): void {
  command
    .optionsGroup("Method:")
    .option(
      "--method <names>",
      `${methodsOf(twin).join(", ")} (default: split); several with --evaluate`,
      methodList,
    )
    .option(
      "--alpha <numbers>",
      "the share of outcomes that may be missed, or several (default: 0.1)",
      levels,
    )
    .option(
      "--delta <number>",
      "make coverage hold for all but this share of data sets, not just on average",
      fraction,
    )
    .option("--evaluate", "measure coverage and size on held-out data, in place of predicting")
    .option(
      "--folds <count>",
      "folds of --evaluate (default: leave one out), or else of cv-plus",
      atLeast(2),
    )
    .option(
      "--seed <integer>",
      "the seed of random splits and folds (default: 1; from the data for auto, or if it is sorted)",
      integer,
    )
    .addOption(
      choice(
        "--modulation <name>",
        "what residuals are divided by (default: st-dev)",
        Object.keys(MODULATIONS),
      ),
    );
  if (twin === "multi") {
    command.addOption(
      choice(
        "--score <name>",
        "the shape of the region (default: max, a box)",
        Object.keys(SCORES),
      ),
    );
  }
  const rules = [
    ...new Set(Object.values(methods).flatMap(({ rules = [] }) => rules)),
    "min",
    "1se",
  ];
  command
    .optionsGroup("Options of single methods:")
    .option(
      "--train-fraction <number>",
      "split, multi-split: the share to train on, or one for each split (default: 0.5)",
      fractions,
    )
    .option(
      "--train <positions>",
      "split: the positions to train on, from 0, such as 0-19,25",
      ranges,
    )
    .option("--randomized", "split, multi-split: randomize the rank, for exact coverage")
    .option(
      "--randomized-seed <integer>",
      "the seed of that draw (default: --seed, or from the data)",
      integer,
    )
    .addOption(
      choice(
        "--rule <name>",
        "jackknife-plus (default: quantile), multi-split (default: vote), online (default: level)",
        rules,
      ),
    )
    .option("--keep <count>", "jackknife-plus by depth: how many corners to keep", atLeast(1))
    .option("--cv-folds <count>", "cv-plus: the number of folds (default: 10)", atLeast(2))
    .option(
      "--splits <count>",
      `multi-split: the number of splits (default: ${twin === "multi" ? 100 : 50})`,
      atLeast(1),
    )
    .option("--tau <number>", "multi-split: the share of splits that must agree", share)
    .option(
      "--lambda <number>",
      "multi-split: narrows the regions, but above 0 there is no guarantee",
      penalties,
    )
    .option("--delay <steps>", "online: how far ahead the predictions are (default: 1)", atLeast(1))
    .option("--gamma <number>", "online: how fast the level adapts (default: 0.01)", positive)
    .option("--window <count>", "online: how many outcomes to remember (default: 500)", atLeast(1));
  if (twin === "multi") {
    command
      .option(
        "--grid-points <count>",
        "full: search a grid with this many values for each response",
        atLeast(2),
      )
      .option(
        "--grid-factor <number>",
        "full: span this multiple of the largest response (default: a range is found)",
        positive,
      );
  }
  command
    .optionsGroup("Data that is not exchangeable:")
    .option("--strata <columns>", "calibrate each stratum on its own")
    .option("--weights <column>", "weights that correct for a shift in the covariates")
    .option("--groups <columns>", "keep repeated measures together");
}

const penaltyValue = numberThat("a number of 0 or more, or auto", (value) => value >= 0);

export function addModelOptions(command: Command, twin: TwinName): void {
  const names = Object.keys(builtInModels[twin]).join(", ");
  const usual = twin === "multi" ? "linear" : "concurrent, or mean without --x";
  command
    .optionsGroup("Model:")
    .option("--model <name>", `${names}, or a file such as ./my-model.js (default: ${usual})`)
    .option("--scale-model <name>", "a second model, of how large the errors are");
  if (twin === "fd") {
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

export function addFileOptions(command: Command, { fits }: { fits: boolean }): void {
  command
    .optionsGroup("Output:")
    .addOption(
      choice("--format <name>", "default: table, or the extension of --out", [
        "table",
        "csv",
        "json",
        "parquet",
      ]),
    )
    .option("--out <file>", "write the results to a file")
    .option("--plot <file>", "draw them as .svg or .png, or write an .html report");
  if (fits) command.option("--save <file>", "keep the predictor for conformal predict");
  command
    .optionsGroup("Reading files (needed only where a file is ambiguous):")
    .option("--sheet <name>", "the sheet of an xlsx workbook, by name or number");
  if (fits) command.option("--new-sheet <name>", "the same for --new");
  const transpose = new Option("--transpose", "each column is a curve, or a row of the table");
  command
    .option("--no-header", "the first row is data, and the columns are named 1, 2, 3 and so on")
    .addOption(command.name() === "fd" ? transpose.implies({ wide: true }) : transpose)
    .option("--na <marks>", "more marks of a gap, such as -999,?", textList)
    .option("--delimiter <character>", "what separates cells, such as ; or tab", delimiter)
    .option("--decimal <mark>", "point or comma", decimalMark)
    .addOption(
      choice("--date-order <order>", "how to read 01/02/2024", ["day-first", "month-first"]),
    )
    .option("--encoding <name>", "such as windows-1251 or shift_jis");
}
