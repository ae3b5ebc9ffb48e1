import { createRequire } from "node:module";
import { Command } from "commander";
import { flagGroups } from "../flags.js";
import { addGroup } from "./flag-group.js";
import { withHint } from "./hints.js";
import { shortenHelp } from "./short-help.js";

const summaries = {
  fit: "predict numbers or curves from a table, with nothing to choose",
  multi: "a region for each row, by a method and a model that you choose",
  fd: "the same for curves, with a band around each",
};

const examples = {
  fit: [
    "fit houses.csv --y price,days --new listings.csv",
    "fit houses.csv --y price --evaluate",
    "fit curves.csv --id day --time hour --y demand --x weekday --plot bands.html",
    "fit houses.csv --y price --min 0 --save houses.json",
  ],
  multi: [
    "multi days.csv --y start,end --x rain,temp --new tomorrow.csv",
    "multi days.csv --y start,end --evaluate --method split,jackknife-plus,full",
    "multi scored.csv --y start,end --predicted start_hat,end_hat",
    "multi days.csv --y start,end --model lasso --save days.json",
  ],
  fd: [
    "fd curves.csv --id day --time step --y start,end --x rain --plot bands.png",
    "fd growth.csv --id child --wide --x sex",
    "fd visits.csv --id patient --time month --y level --irregular --at 0,6,12",
    "fd growth.csv --id child --wide --evaluate --method split,full",
  ],
  forecast: [
    "forecast sales.csv --time date --y units,returns --horizon 14 --plot next.png",
    "forecast shops.csv --time date --y units --horizon 7 --id shop --x price --total",
    "forecast orders.csv --time placed --y amount --horizon 4 --every week --aggregate sum",
  ],
  predict: ["predict days.json --new tomorrow.csv --format csv"],
  worker: ["worker --redis redis://localhost:6379 --model ./my-model.js"],
};

const showExamples = (lines: string[]) =>
  `Examples:\n${lines.map((line) => `  conformal ${line}\n`).join("")}`;

/** The commands and their flags. Each loads its code only when it runs. `hide` edits usage errors. */
export function makeProgram(hide: (message: string) => string): Command {
  const { version } = createRequire(import.meta.url)("../../package.json");
  const program: Command = new Command("conformal")
    .description("Prediction regions and bands with proven coverage, from tables.")
    .version(version)
    .exitOverride()
    .configureOutput({
      outputError: (text, write) =>
        write(hide(withHint(text, program.args)).replace(/^error:/, "Error:")),
    })
    .addHelpText(
      "before",
      showExamples([...examples.fit.slice(0, 3), examples.forecast[0], examples.predict[0]]),
    );
  const add = (name: keyof typeof examples, description: string) => {
    const command = program.command(name).description(description);
    for (const each of flagGroups[name]) addGroup(command, each);
    return command.addHelpText("before", showExamples(examples[name]));
  };

  for (const name of ["fit", "multi", "fd"] as const) {
    const command = add(name, summaries[name])
      .argument(
        "<file>",
        'CSV or other text, JSON, xlsx, Parquet or ARFF; "-" reads standard input',
      )
      .action(async (file, flags) => (await import("../commands/fit.js")).fit(name, file, flags));
    if (name === "fit") shortenHelp(command);
  }
  add("forecast", "a band for the next steps of each series, with a backtest")
    .argument("<file>", 'a table with a row for each step; "-" reads standard input')
    .action(async (file, flags) => (await import("../commands/forecast.js")).forecast(file, flags));
  add("predict", "predict new rows or curves with a predictor kept by --save")
    .argument("<saved>", "the file that --save wrote")
    .action(async (file, flags) => (await import("../commands/predict.js")).predict(file, flags));
  add("worker", "run refits for commands on other machines, through Redis").action(async (flags) =>
    (await import("../commands/worker.js")).worker(flags),
  );
  return program;
}
