import { badData, badUsage, numbersOf, quote, readTime, showTime } from "conformal-table/internal";
import { gridOf } from "./curves.js";
import type { Curves, Frame } from "./frame.js";
import type { Covariate, Layout } from "./layout.js";
import type { Variable } from "./variables.js";

/** The time that a flag names, which must be written like the times of the curves. */
export function readTimeFlag(
  flag: string,
  text: string,
  { kind, dateOrder }: Pick<Curves, "kind" | "dateOrder">,
): number {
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
  throw badUsage(`${flag} is ${quote(text)}, but the times of the curves are ${wanted[kind]}.`);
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
  };
}

/** A covariate for each point of each response up to the cut-off. `frame` has the whole curves. */
export function givenCovariates(frame: Frame, responses: string[], cutOff: number): Covariate[] {
  const { curves } = frame;
  if (!curves) return [];
  const show = (time: number) => showTime(time, curves.kind);
  return responses.flatMap((response) => {
    const grid = gridOf(frame, curves, response);
    const times = grid.filter((time) => time <= cutOff);
    if (times.length === 0 || times.length === grid.length) {
      throw badUsage(
        `--given ${show(cutOff)} leaves nothing of ${quote(response)} ${times.length === 0 ? "to go by" : "to predict"}: ` +
          `its points run from ${show(grid[0])} to ${show(grid[grid.length - 1])}. Give a time between them.`,
      );
    }
    return times.map((time) => ({
      name: `${response} at ${show(time)}`,
      kind: "number" as const,
      point: { response, time },
    }));
  });
}

/** Makes the variables of such covariates. They share one reading of each curve. */
export function pointVariables({ table, names, given }: Frame) {
  const readers = new Map<string, (index: number) => Map<number, number>>();
  function curveOf(response: string) {
    const name = names.require(response, "the part of each curve that is given");
    if (!given) throw badData(`${table.name} needs the times of the points that are given.`);
    const points = given.points(name, (column) => numbersOf(table, column));
    const values = new Map<number, number>();
    let current = -1;
    return (index: number) => {
      if (index === current) return values;
      current = index;
      values.clear();
      points(index, (time, value) => values.set(time, value));
      return values;
    };
  }
  return (name: string, { response, time }: NonNullable<Covariate["point"]>): Variable => {
    const curve = readers.get(response) ?? curveOf(response);
    readers.set(response, curve);
    return { name, texts: [], read: (index) => curve(index).get(time) ?? Number.NaN };
  };
}

/** The layout with the given points back on its grid, as they stand in a file. */
export function withWholeGrid(layout: Layout): Layout {
  const { curves, responses, covariates } = layout;
  if (curves?.given === undefined) return layout;
  const grid = curves.grid.map((rest, at) => [
    ...covariates.flatMap(({ point }) => (point?.response === responses[at] ? point.time : [])),
    ...rest,
  ]);
  return { ...layout, curves: { ...curves, grid } };
}
