import type { Outcome } from "../cases/variable.js";
import { rising } from "../cells/sequence.js";
import { splitKey } from "../frames/keys.js";
import type { Schema } from "../schema.js";
import { showTime } from "../times/time-text.js";
import type { Listing, Value } from "./listing.js";
import { answerColumns, type Figures } from "./questions.js";
import { type Entry, type Level, type Results, showsCovered } from "./results.js";
export const parts = ["prediction", "lower", "upper"] as const;

/** What a row of results is about: a region, or one time of a band. */
export interface Place {
  /** The position of its row, curve or series among the results. */
  index: number;
  entry: Entry;
  /** Its alpha if there are several, its id, and its time if it has one. */
  labels: Value[];
  /** Where the time lies on each response's grid. A response may lack it. */
  points: (number | undefined)[];
}

function momentsOf({ responses, curves }: Schema) {
  const grid = curves?.grid;
  const times = grid ? rising(grid.flat()) : [0];
  const positions = responses.map(
    (_, response) => new Map((grid?.[response] ?? times).map((time, point) => [time, point])),
  );
  return times.map((time) => ({
    label: curves ? [showTime(time, curves.kind)] : [],
    points: positions.map((each) => each.get(time)),
  }));
}

/** All that a listing needs of some results. */
type Listed = Omit<Results, "levels" | "hints"> & {
  levels: readonly Pick<Level, "alpha" | "entry">[];
};

/** The places of some results, made on demand, and the headings of their labels. */
export function placesOf(results: Listed) {
  const { schema, levels, count, timesOf } = results;
  const { curves, id } = schema;
  const shared = momentsOf(schema);
  const momentsAt = (index: number) =>
    timesOf?.(index).map((time, point) => ({
      label: [time],
      points: schema.responses.map(() => point),
    })) ?? shared;
  const idColumns = schema.keys?.id ?? [id || "id"];
  let total = 0;
  for (let index = 0; index < count; index++) total += levels.length * momentsAt(index).length;
  const time = curves ? [curves.steps ? "step" : (curves.time ?? "time")] : [];
  return {
    columns: [...(levels.length > 1 ? ["alpha"] : []), ...idColumns, ...time],
    total,
    *places(): Generator<Place> {
      for (let turn = 0; turn < count * levels.length; turn++) {
        const index = timesOf ? Math.floor(turn / levels.length) : turn % count;
        const level = levels[timesOf ? turn % levels.length : Math.floor(turn / count)];
        const entry = level.entry(index);
        const key = splitKey(results.id(index), idColumns.length);
        if (levels.length > 1) key.unshift(level.alpha);
        for (const { label, points } of momentsAt(index))
          yield { index, entry, labels: [...key, ...label], points };
      }
    },
  };
}

export function valueAt(outcome: Outcome, response: number, point: number): number {
  const value = outcome[response];
  return typeof value === "number" ? value : value[point];
}

/** What each value of a derived number is of: the whole of a vector, or one response's curve. */
export const derivedSubjects = ({ curves, responses }: Schema) =>
  curves ? responses : [undefined];

/** The prediction, its ends and its answers, by the ends of their headings. */
export function columnsOf<T>(source: Figures<T>): [string, T][] {
  return [...parts.map((part): [string, T] => [part, source[part]]), ...answerColumns(source)];
}

/** A row for each region, or for each time of each band, with three columns or more for each response. */
export function listingOf(results: Listed): Listing {
  const { schema } = results;
  const isOnline = showsCovered(results);
  const { columns, places, total } = placesOf(results);
  const first = results.count > 0 ? results.levels[0].entry(0) : undefined;
  const subjects = derivedSubjects(schema);
  const own = first ? columnsOf(first).map(([end]) => end) : parts;
  const derived = Object.entries(first?.derived ?? {}).flatMap(([kind, interval]) =>
    subjects.flatMap((name) =>
      columnsOf(interval).map(([end]) => `${name === undefined ? "" : `${name}_`}${kind}_${end}`),
    ),
  );
  return {
    columns: [
      ...columns,
      ...schema.responses.flatMap((name) => own.map((end) => `${name}_${end}`)),
      ...derived,
      ...(isOnline ? ["covered"] : []),
    ],
    total,
    *rows() {
      for (const { labels: row, entry, points } of places()) {
        const outcomes = columnsOf(entry);
        for (const [response, point] of points.entries()) {
          for (const [, outcome] of outcomes) {
            row.push(point === undefined ? null : valueAt(outcome, response, point));
          }
        }
        for (const interval of Object.values(entry.derived ?? {})) {
          const lists = columnsOf(interval);
          for (const at of subjects.keys()) row.push(...lists.map(([, list]) => list[at]));
        }
        if (isOnline) row.push(entry.covered);
        yield row;
      }
    },
  };
}
