import { toCsv } from "conformal-files/internal";
import { byLevel, dashed, type Listing, showTime } from "conformal-table/internal";
import type { Forecast } from "../analysis/forecast.js";
import { levelsOf } from "../analysis/levels.js";
import { isSequential } from "../analysis/methods.js";
import type { Format } from "../flags.js";
import { oneOrList, toJson } from "./json.js";
import { parts, placesOf, valueAt } from "./places.js";
import { readableTable } from "./readable.js";

/** With `isGlance`, a long table is cut short. */
export function formatForecast(
  forecast: Forecast,
  format: Format,
  isGlance = false,
): Iterable<string> {
  if (format === "json") return oneOrList(levelsOf(forecast).map(forecastJson));
  return format === "csv" ? toCsv(forecastListing(forecast)) : readableTable(forecast, isGlance);
}

function forecastJson({ layout, predictor, cases, entries, warnings }: Forecast): Iterable<string> {
  const { method, alpha, guarantee } = predictor;
  const { responses, curves } = layout;
  const grid = curves?.grid.map((times) => times.map((time) => showTime(time, curves.kind)));
  function* regions() {
    for (const [index, { prediction, lower, upper, shape, pieces, covered }] of entries.entries()) {
      yield {
        ...{ id: cases.ids[index], prediction, lower, upper, shape, pieces },
        covered: isSequential(method) ? covered : undefined,
      };
    }
  }
  return toJson(
    { method: dashed(method), alpha, guarantee, responses, warnings, grid },
    "regions",
    regions(),
  );
}

/** A row for each region, or for each time of each band, with three columns for each response. */
export function forecastListing(forecast: Forecast): Listing {
  const levels = levelsOf(forecast);
  return byLevel(
    levels.map(levelListing),
    levels.map(({ predictor }) => predictor.alpha),
  );
}

function levelListing(forecast: Forecast): Listing {
  const { responses } = forecast.layout;
  const isOnline = isSequential(forecast.predictor.method);
  const { columns, places, total } = placesOf(forecast);
  return {
    columns: [
      ...columns,
      ...responses.flatMap((name) => parts.map((part) => `${name}_${part}`)),
      ...(isOnline ? ["covered"] : []),
    ],
    total,
    *rows() {
      for (const { labels, entry, points } of places()) {
        const row = [...labels];
        for (const [response, point] of points.entries()) {
          for (const part of parts) {
            row.push(point === undefined ? null : valueAt(entry[part], response, point));
          }
        }
        if (isOnline) row.push(entry.covered);
        yield row;
      }
    },
  };
}
