import { option, say } from "conformal-core/internal";
import { rising } from "../cells/sequence.js";
import { badUsage } from "../refusal.js";
import type { Covariate, Schema, TimeValue } from "../schema.js";
import { readTime, showTime, type TimeForm } from "../times/time-text.js";
import { quote } from "../wording.js";
import { gridOf, holdersOf } from "./curves.js";
import type { Curves, Frame } from "./frame.js";
/** The time that an option names, which must be written like the times of the curves. */
export function readTimeOption(
  name: string,
  value: TimeValue,
  { kind, dateOrder }: TimeForm,
): number {
  const text = value instanceof Date ? (value.toJSON() ?? `${value}`) : `${value}`;
  const time = readTime(text.trim(), dateOrder ?? "day-first");
  const number = text.trim() === "" ? Number.NaN : Number(text);
  if (kind === "number" && Number.isFinite(number)) return number;
  if (kind !== "number" && time && (time.kind === "clock") === (kind === "clock")) {
    return time.milliseconds;
  }
  const wanted = {
    number: "numbers. Give a number, such as 12",
    clock: "clock times. Give one, such as 12:00",
    date: "dates. Give one, such as 2024-06-30",
  };
  throw badUsage(
    say`${option(name)} is ${quote(text)}, but the times of the curves are ${wanted[kind]}.`,
  );
}

function within(curves: Curves, keeps: (time: number) => boolean): Curves {
  return {
    ...curves,
    points(name, interpret) {
      const points = curves.points(name, interpret);
      return (index, visit) =>
        points(index, (time, value, row) => keeps(time) && visit(time, value, row));
    },
  };
}

/** The frame whose curves start after `cutOff`. Their first parts are kept in `given`. */
export function after(frame: Frame, cutOff: number | undefined): Frame {
  const { curves } = frame;
  if (!curves || cutOff === undefined) return frame;
  return {
    ...frame,
    curves: within(curves, (time) => time > cutOff),
    given: within(curves, (time) => time <= cutOff),
    whole: curves,
  };
}

/** The points of a response up to the cut-off, of which some must lie on each side. */
function firstTimes({ kind }: Curves, response: string, grid: number[], cutOff: number): number[] {
  const times = grid.filter((time) => time <= cutOff);
  if (times.length > 0 && times.length < grid.length) return times;
  const show = (time: number) => showTime(time, kind);
  throw badUsage(
    say`${option("given", show(cutOff))} leaves nothing of ${quote(response)} ${times.length === 0 ? "to go by" : "to predict"}: `,
    `its points run from ${show(grid[0])} to ${show(grid[grid.length - 1])}. Give a time between them.`,
  );
}

/** The time of `given`, which must not have all the points of a response on one side. `frame` has the whole curves. */
export function readCutOff(frame: Frame, responses: string[], given: TimeValue | undefined) {
  const { curves } = frame;
  if (!curves || given === undefined) return undefined;
  const cutOff = readTimeOption("given", given, curves);
  for (const response of responses) {
    const times = rising(holdersOf(frame, curves.points(response)).keys());
    if (times.length > 0) firstTimes(curves, response, times, cutOff);
  }
  return cutOff;
}

/** A covariate for each point of each response up to the cut-off. `frame` has the whole curves. */
export function givenCovariates(frame: Frame, responses: string[], cutOff: number): Covariate[] {
  const { curves } = frame;
  if (!curves) return [];
  return responses.flatMap((response) =>
    firstTimes(curves, response, gridOf(frame, curves, response), cutOff).map((time) => ({
      name: `${response} at ${showTime(time, curves.kind)}`,
      kind: "number" as const,
      point: { response, time },
    })),
  );
}

/** The schema with the given points back on its grid, as they stand in a file. */
export function withWholeGrid(schema: Schema): Schema {
  const { curves, responses, covariates } = schema;
  if (curves?.given === undefined) return schema;
  const grid = curves.grid.map((rest, at) => [
    ...covariates.flatMap(({ point }) => (point?.response === responses[at] ? point.time : [])),
    ...rest,
  ]);
  return { ...schema, curves: { ...curves, grid } };
}
