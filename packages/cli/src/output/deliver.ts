import type { Listing } from "conformal-table/internal";
import { type Comparison, joinLevels } from "../analysis/comparison.js";
import type { Forecast } from "../analysis/forecast.js";
import { warningsOf } from "../analysis/levels.js";
import type { Outcome } from "../cases/cases.js";
import type { Flags } from "../flags.js";
import { log } from "../terminal/log.js";
import { exactListing, formatComparison } from "./comparison-output.js";
import { formatOf, isPrinted } from "./destinations.js";
import { forecastListing, formatForecast } from "./forecast-output.js";
import { type Facts, sayWarnings } from "./summary.js";
import { type Content, type OutputFile, print, writeFiles } from "./write.js";

export async function deliverForecast(
  forecast: Forecast,
  flags: Flags,
  { facts, files = [], past }: { facts: Facts; files?: OutputFile[]; past?: readonly Outcome[] },
): Promise<void> {
  sayWarnings(warningsOf(forecast));
  const pictures = flags.plot
    ? [(await import("./picture.js")).drawForecast(flags.plot, forecast, facts, past, flags)]
    : [];
  const format = formatOf(flags);
  const isGlance = flags.format === undefined && isPrinted(flags) && process.stdout.isTTY;
  const results =
    format === "parquet"
      ? await asParquet(forecastListing(forecast))
      : formatForecast(forecast, format, isGlance);
  await deliver(flags, [...files, ...pictures], results);
}

export async function deliverComparison(
  comparisons: Comparison[],
  flags: Flags,
  facts: Facts,
  warnings: string[],
): Promise<void> {
  const comparison = joinLevels(comparisons);
  const own = Object.entries(comparison.results).flatMap(([name, result]) =>
    result.warnings.map((warning) => `${name}: ${warning}`),
  );
  sayWarnings([...warnings, ...own]);
  const pictures = flags.plot
    ? [
        (await import("./picture.js")).drawComparison(
          flags.plot,
          comparison,
          facts,
          warnings,
          flags,
        ),
      ]
    : [];
  const format = formatOf(flags);
  const results =
    format === "parquet"
      ? await asParquet(exactListing(comparisons))
      : formatComparison(comparisons, format, warnings);
  await deliver(flags, pictures, results);
}

async function asParquet(listing: Listing): Promise<Uint8Array> {
  return (await import("conformal-files/internal")).toParquet(listing);
}

/** Files come first, so that a reader who closes the pipe early does not lose them. */
export async function deliver(flags: Flags, files: OutputFile[], results?: Content): Promise<void> {
  const out = isPrinted(flags) ? undefined : flags.out;
  const all = results && out ? [...files, { path: out, content: results }] : files;
  await writeFiles(all);
  for (const { path } of all) log(`Wrote ${path}`);
  if (results && !out) await print(results);
}
