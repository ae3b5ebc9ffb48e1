import { MODULATIONS } from "conformal-core/internal";
import { categorical } from "./column-options.js";
import { group, mandatory } from "./flag-group.js";
import { builtInModels } from "./model-options.js";
import { atLeast, columnList, levels, oneOrListOf } from "./values.js";

export const forecastFlags = [
  group("Columns:", {
    "--y <columns>": ["the series to forecast together", columnList],
    "--time <columns>":
      "a date or a number, or its parts, such as year,month (default: the rows in their order)",
    "--id <columns>": "what tells several series apart; each gets its own band",
    "--wide": "each row is a series, with a column for each time",
    "--x <columns>": ["covariates that are known in advance", columnList],
    "--new <file>": "their values to come (default: the rows with empty responses at the end)",
    "--categorical <columns>": categorical,
  }),
  group("Calendar:", {
    "--every <step>": 'bin the rows by hour, day, week, month, quarter, year, or "15 minutes"',
    "--aggregate <how>": ["what the rows of one step come to", ["sum", "mean", "last"]],
    "--absent <what>": ["a step with no row (default: gap; zero under sum)", ["gap", "zero"]],
    "--time-zone <name>": "such as Europe/Rome (default: times are taken as written)",
  }),
  group("Forecast:", {
    "--horizon <steps>": ["how many steps the band holds at once", atLeast(1), mandatory],
    "--alpha <numbers>": [
      "the share of paths that may be missed, or several (default: 0.1)",
      levels,
    ],
    "--total": "add the sum of the series, with a band of its own",
    "--backtest <file>": "write the past bands beside their outcomes",
    "--lags <count>": [
      "how many past values the model sees, or which, such as 1,2,7 (default: by the step)",
      oneOrListOf(atLeast(1)),
    ],
    "--model <name>": `${builtInModels.fd.join(", ")}, or a file (default: exponential smoothing and a ridge)`,
    "--modulation <name>": [
      "what errors are divided by (default: st-dev)",
      Object.keys(MODULATIONS),
    ],
    "--threads <count>": ["spread the series over this many worker threads", atLeast(1)],
    "--redis <url>": "spread them over a queue that conformal worker serves",
  }),
] as const;
