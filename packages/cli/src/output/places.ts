import type { Value } from "conformal-table/internal";
import { showTime } from "conformal-table/internal";
import type { Entry } from "../analysis/entries.js";
import type { Forecast } from "../analysis/forecast.js";
import type { Outcome } from "../cases/cases.js";
import { splitKey } from "../cases/keys.js";

export const parts = ["prediction", "lower", "upper"] as const;

/** What a row of results is about: a region, or one time of a band. */
export interface Place {
  /** The position of its row or curve among those predicted. */
  index: number;
  entry: Entry;
  /** Its id, and its time if it has one. */
  labels: Value[];
  /** Where the time lies on each response's grid. A response may lack it. */
  points: (number | undefined)[];
}

/** The places of a forecast, made on demand, and the headings of their labels. */
export function placesOf({ layout, cases, entries }: Forecast) {
  const { responses, curves, id } = layout;
  const times = curves ? [...new Set(curves.grid.flat())].sort((a, b) => a - b) : [0];
  const positions = responses.map(
    (_, response) => new Map((curves?.grid[response] ?? times).map((time, point) => [time, point])),
  );
  const moments = times.map((time) => ({
    label: curves ? [showTime(time, curves.kind)] : [],
    points: positions.map((each) => each.get(time)),
  }));
  const idColumns = layout.keys?.id ?? [id || "id"];
  return {
    columns: [...idColumns, ...(curves ? [curves.steps ? "step" : (curves.time ?? "time")] : [])],
    total: entries.length * times.length,
    *places(): Generator<Place> {
      for (const [index, entry] of entries.entries()) {
        const key = splitKey(cases.ids[index], idColumns.length);
        for (const { label, points } of moments)
          yield { index, entry, labels: [...key, ...label], points };
      }
    },
  };
}

export function valueAt(outcome: Outcome, response: number, point: number): number {
  const value = outcome[response];
  return typeof value === "number" ? value : value[point];
}
