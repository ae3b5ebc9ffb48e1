import { toCsv } from "conformal-files/internal";
import { firstRows, type Listing, showTime } from "conformal-table/internal";
import { screenWidth, toAligned, widthOf } from "../output/aligned.js";
import { formatOf } from "../output/destinations.js";
import { forecastListing } from "../output/forecast-output.js";
import { oneOrList, toJson } from "../output/json.js";
import { readableListing } from "../output/readable.js";
import type { Content } from "../output/write.js";
import type { ForecastFlags } from "./flags.js";
import type { SeriesTable } from "./read-series.js";
import { asBands, pooled, warningsAt } from "./results.js";
import type { Outlook } from "./run.js";

function joined(listings: Listing[]): Listing {
  return {
    columns: listings[0].columns,
    total: listings.reduce((sum, { total }) => sum + total, 0),
    *rows() {
      for (const listing of listings) yield* listing.rows();
    },
  };
}

/** The bands for people. `isStacked` gives each response a row of its own. */
export function readable(
  data: SeriesTable,
  outlooks: Outlook[],
  isStacked: boolean,
  toCell: typeof String | typeof Number,
): Listing {
  return joined(outlooks.map((one) => readableListing(asBands(data, one), isStacked, toCell)));
}

export async function formatOutlooks(
  data: SeriesTable,
  outlooks: Outlook[],
  flags: ForecastFlags,
): Promise<Content> {
  const format = formatOf(flags);
  if (format === "json") {
    return oneOrList(outlooks[0].levels.map((_, level) => levelJson(data, outlooks, level)));
  }
  if (format === "table") {
    const beside = readable(data, outlooks, false, String);
    const isWide =
      data.layout.responses.length > 1 && widthOf(firstRows(beside, 100)) > screenWidth();
    const listing = isWide ? readable(data, outlooks, true, String) : beside;
    return toAligned(listing, listing.columns.indexOf(isWide ? "response" : data.clock.name) + 1);
  }
  const listing = joined(outlooks.map((outlook) => forecastListing(asBands(data, outlook))));
  return format === "csv"
    ? toCsv(listing)
    : (await import("conformal-files/internal")).toParquet(listing);
}

/** As that of `fd`, with a backtest. Where the series end at different times, each has its own grid. */
function levelJson(data: SeriesTable, outlooks: Outlook[], level: number): Iterable<string> {
  const forecasts = outlooks.map(({ levels }) => levels[level]);
  const grids = forecasts.map(({ band }) =>
    band.grid.map((times) => times.map((time) => showTime(Number(time), data.clock.kind))),
  );
  const isShared = grids.every((grid) => `${grid}` === `${grids[0]}`);
  const head = {
    method: "forecast",
    alpha: forecasts[0].alpha,
    guarantee: null,
    responses: data.layout.responses,
    warnings: warningsAt(data, outlooks, level),
    grid: isShared ? grids[0] : undefined,
    backtest: pooled(forecasts.map(({ backtest }) => backtest)),
  };
  const regions = forecasts.map(({ band: { prediction, lower, upper }, backtest }, index) => {
    const { id } = outlooks[index];
    return {
      ...{ id: id ?? "next", prediction, lower, upper },
      grid: isShared ? undefined : grids[index],
      backtest: id === undefined ? undefined : pooled([backtest]),
    };
  });
  return toJson(head, "regions", regions);
}
