import {
  count,
  list,
  type Results,
  type Schema,
  showTime,
  treatmentOf,
} from "conformal-table/internal";
import type { Flags } from "../flags.js";
import { log } from "../terminal/log.js";
import { inFlags } from "../terminal/terms.js";

/** Labelled lines that say all that was done, as the report shows them. */
export type Facts = Record<string, string>;

/** A line that only --verbose and the report give in `full`. Others get its `short` form, if any. */
type Detail = ReturnType<typeof detail>;

/** The lines for standard error. An empty one is left out. */
export type Summary = Record<string, string | Detail | false | undefined>;

/** Never for a condition of the guarantee, a dropped row or a warning. */
export const detail = (full: string, short?: string) => ({ full, short });

/** The room for a line's text, which with its label takes 100 columns. */
export const WIDTH = 88;

/** Text that may be very long, such as a column's name, cut to a length. */
export const cut = (text: string, most: number) =>
  text.length > most ? `${text.slice(0, most - 1)}…` : text;

/** As many of the items as leave room on a line for the text `beside` them, and at least one. */
export function inOneLine(items: readonly string[], beside = ""): string {
  let most = Math.min(items.length, WIDTH);
  while (most > 1 && list(items, most).length + beside.length > WIDTH) most--;
  return list(items, most);
}

export const nounOf = ({ curves }: Schema) => (curves ? "curve" : "row");

/** Prints as much of a summary as was asked for, and returns all of it after the `earlier` facts. */
export function sayFacts(summary: Summary, { verbose }: Flags, earlier: Facts = {}): Facts {
  const facts = { ...earlier };
  for (const [label, line] of Object.entries(summary)) {
    if (!line) continue;
    const { full, short } = typeof line === "string" ? detail(line, line) : line;
    const text = verbose ? full : short;
    if (text) log(`${`${label}:`.padEnd(12)}${text}`);
    if (full) facts[label] = full;
  }
  return facts;
}

export function sayWarnings(warnings: readonly string[]): void {
  for (const warning of warnings) log(`Warning: ${warning}`);
}

/** The warnings of all the levels, each once, and then the hints. */
export function allWarnings({ levels, hints }: Results): string[] {
  return [...new Set([...levels.flatMap(({ warnings }) => warnings), ...hints].map(inFlags))];
}

export function schemaFacts(schema: Schema): Summary {
  const { responses, covariates, curves, predicted, scale, lower, upper, strata, weights, groups } =
    schema;
  const own = covariates.filter(({ point }) => !point);
  const described = own.map((each) =>
    treatmentOf(each) ? `${each.name} (${treatmentOf(each)})` : each.name,
  );
  const times = [...new Set(curves?.grid.flat())].sort((a, b) => a - b);
  const ends = curves && [times[0], times[times.length - 1]].map((at) => showTime(at, curves.kind));
  const points =
    ends &&
    `, at ${times.length > 1 ? `${count(times.length, "point")} from ${ends.join(" to ")}` : ends[0]}`;
  const given =
    curves?.given === undefined
      ? []
      : [
          `${curves.irregular ? "the visits" : count(covariates.length - own.length, "point")} up to ${showTime(curves.given, curves.kind)}`,
        ];
  const inputs = [...given, ...described];
  // The names matter more than what is done with each.
  const fewer =
    inputs.join(", ").length > WIDTH ? [...given, ...own.map(({ name }) => name)] : inputs;
  const columns = (names: string[], after = "", short = names) => {
    const shortened = short.map((name) => cut(name, 72));
    return detail(list(names, 50) + after, inOneLine(shortened, after) + after);
  };
  return {
    Responses: columns(responses, points),
    Covariates: !predicted && !lower && (inputs.length > 0 ? columns(inputs, "", fewer) : "none"),
    Predicted: predicted
      ? columns(predicted)
      : lower && upper && columns(lower.map((name, at) => `${name} to ${upper[at]}`)),
    Scale: scale && detail(list(scale, 50)),
    // The guarantee names these three.
    Strata: strata && detail(strata),
    Weights: weights && detail(weights),
    Groups: groups && detail(groups),
  };
}

/** What the band of an irregular curve holds. */
export function visitsCovered({ curves }: Schema): string {
  const later =
    curves?.given === undefined
      ? ""
      : ` after ${curves.steps ? "step" : (curves.time ?? "time")} ${showTime(curves.given, curves.kind)}`;
  return `all the visits of a new curve${later}`;
}
