import type { Entry } from "../analysis/entries.js";
import type { Forecast } from "../analysis/forecast.js";
import { nameOfCall } from "../analysis/methods.js";
import type { Outcome } from "../cases/cases.js";
import type { Format } from "../flags.js";
import { showTime } from "../table/time-text.js";
import { toAligned } from "./aligned.js";
import { toCsv } from "./csv.js";
import { toJson } from "./json.js";
import type { Listing, Value } from "./listing.js";

const parts = ["prediction", "lower", "upper"] as const;

const headings = {
  csv: (name: string) => parts.map((part) => `${name}_${part}`),
  report: (name: string) => [name, `${name} lower`, `${name} upper`],
  screen: (name: string) => [name, "lower", "upper"],
};

/** The three values of a response in a region, at a point of the grid if it is a band. */
type Cells = (entry: Entry, response: number, point: number) => Value[];

export function formatForecast(forecast: Forecast, format: Format): Iterable<string> {
  if (format === "json") return forecastJson(forecast);
  if (format === "csv") return toCsv(forecastListing(forecast, "csv", exactCells));
  const { curves, responses } = forecast.layout;
  const cells = roundedCells(forecast);
  return curves || responses.length <= 3
    ? toAligned(forecastListing(forecast, "screen", cells), 1)
    : toAligned(stackedListing(forecast, cells), 2);
}

function forecastJson({ layout, predictor, cases, entries, warnings }: Forecast): Iterable<string> {
  const { method, alpha, guarantee } = predictor;
  const { responses, curves } = layout;
  const grid = curves?.grid.map((times) => times.map((time) => showTime(time, curves.kind)));
  function* regions() {
    for (const [index, { prediction, lower, upper, shape, pieces, covered }] of entries.entries()) {
      yield {
        ...{ id: cases.ids[index], prediction, lower, upper, shape, pieces },
        covered: method === "online" ? covered : undefined,
      };
    }
  }
  return toJson(
    { method: nameOfCall(method), alpha, guarantee, responses, warnings, grid },
    "regions",
    regions(),
  );
}

function valueAt(outcome: Outcome, response: number, point: number): number {
  const value = outcome[response];
  return typeof value === "number" ? value : value[point];
}

export const exactCells: Cells = (entry, response, point) =>
  parts.map((part) => valueAt(entry[part], response, point));

/** Rounds each response to about a thousandth of its regions' usual width. */
function roundedCells({ entries, layout }: Forecast): Cells {
  const places = layout.responses.map((_, response) => {
    const sample = entries.slice(0, 100);
    const along = (part: (typeof parts)[number]) =>
      sample.flatMap((entry) => entry[part][response]);
    const lower = along("lower");
    const usable = (sizes: number[]) =>
      sizes.filter((size) => size > 0 && size < Infinity).sort((a, b) => a - b);
    const widths = usable(along("upper").map((upper, index) => upper - lower[index]));
    const sizes = widths.length > 0 ? widths : usable(along("prediction").map(Math.abs));
    return Math.max(0, 3 - Math.floor(Math.log10(sizes[sizes.length >> 1] ?? 1)));
  });
  return (entry, response, point) =>
    parts.map((part) => {
      if (entry.isEmpty && part !== "prediction") return "empty";
      const value = valueAt(entry[part], response, point);
      return places[response] > 10 ? value.toPrecision(6) : value.toFixed(places[response]);
    });
}

/** A row for each region, or for each time of each band, with three columns for each response. */
export function forecastListing(
  forecast: Forecast,
  medium: keyof typeof headings,
  cells: Cells,
): Listing {
  const { layout, cases, entries, predictor } = forecast;
  const { responses, curves, id = "id" } = layout;
  const times = curves ? [...new Set(curves.grid.flat())].sort((a, b) => a - b) : [0];
  const points = responses.map(
    (_, response) => new Map((curves?.grid[response] ?? times).map((time, point) => [time, point])),
  );
  const isOnline = predictor.method === "online";
  return {
    columns: [
      id || "id",
      ...(curves ? [curves.time ?? "time"] : []),
      ...responses.flatMap(headings[medium]),
      ...(isOnline ? ["covered"] : []),
    ],
    total: entries.length * times.length,
    *rows() {
      for (const [index, entry] of entries.entries()) {
        for (const time of times) {
          const row: Value[] = curves
            ? [cases.ids[index], showTime(time, curves.kind)]
            : [cases.ids[index]];
          for (const [response, positions] of points.entries()) {
            const point = positions.get(time);
            row.push(...(point === undefined ? [null, null, null] : cells(entry, response, point)));
          }
          yield isOnline ? [...row, entry.covered] : row;
        }
      }
    },
  };
}

/** A row for each response of each region, which fits a screen however many responses there are. */
function stackedListing({ layout, cases, entries, predictor }: Forecast, cells: Cells): Listing {
  const isOnline = predictor.method === "online";
  return {
    columns: [layout.id || "id", "response", ...parts, ...(isOnline ? ["covered"] : [])],
    total: entries.length * layout.responses.length,
    *rows() {
      for (const [index, entry] of entries.entries()) {
        for (const [response, name] of layout.responses.entries()) {
          yield [
            cases.ids[index],
            name,
            ...cells(entry, response, 0),
            ...(isOnline ? [entry.covered] : []),
          ];
        }
      }
    },
  };
}
