import { noticesOf } from "conformal-core/internal";
import { toCsv, toJsonRecords, toParquet } from "conformal-files/internal";
import { type Comparison, type Listing, listingOf, type Results } from "conformal-table/internal";
import type { Flags } from "../flags.js";
import { log } from "../terminal/log.js";
import { inFlags } from "../terminal/terms.js";
import { comparisonJson, comparisonTables, exactListing, joinLevels } from "./comparison.js";
import { extensionOf, formatOf, isPrinted } from "./destinations.js";
import { levelJson, oneOrList } from "./json.js";
import { readableTable } from "./readable.js";
import { allWarnings, type Facts, sayWarnings } from "./summary.js";
import { type Content, type OutputFile, print, writeFiles } from "./write.js";

/** The one way out for regions, bands and forecasts. `draw` makes the picture of --plot. */
export async function deliverResults(
  results: Results,
  flags: Flags,
  files: OutputFile[],
  draw: (path: string) => Promise<OutputFile>,
): Promise<void> {
  sayWarnings(allWarnings(results));
  const pictures = flags.plot ? [await draw(flags.plot)] : [];
  const isGlance = flags.format === undefined && isPrinted(flags) && process.stdout.isTTY;
  const content = await inFormat(flags, {
    listing: () => listingOf(results),
    json: () => results.levels.map((level) => levelJson(results, level)),
    table: () => readableTable(results, isGlance),
  });
  await deliver(flags, [...files, ...pictures], content);
}

export async function deliverComparison(
  comparisons: Comparison[],
  flags: Flags,
  facts: Facts,
  warnings: string[],
): Promise<void> {
  for (const result of comparisons.flatMap(({ results }) => Object.values(results))) {
    result.warnings = noticesOf(result).map(inFlags);
  }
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
  const content = await inFormat(flags, {
    listing: () => exactListing(comparisons),
    json: () => comparisons.map((each) => comparisonJson(each, warnings)),
    table: () => [comparisonTables(comparison)],
  });
  await deliver(flags, pictures, content);
}

/** Rows as Parquet or a list of JSON records if the name says so, and otherwise as CSV. */
export async function listingFile(path: string, listing: Listing): Promise<OutputFile> {
  const write = { ".parquet": toParquet, ".json": toJsonRecords }[extensionOf(path)] ?? toCsv;
  return { path, content: await write(listing) };
}

interface Forms {
  listing(): Listing;
  /** An object for each --alpha. */
  json(): Iterable<string>[];
  table(): Iterable<string>;
}

async function inFormat(flags: Flags, { listing, json, table }: Forms): Promise<Content> {
  const format = formatOf(flags);
  if (format === "table") return table();
  if (format === "json") return oneOrList(json());
  return format === "csv" ? toCsv(listing()) : toParquet(listing());
}

/** Files come first, so that a reader who closes the pipe early does not lose them. */
export async function deliver(flags: Flags, files: OutputFile[], results?: Content): Promise<void> {
  const out = isPrinted(flags) ? undefined : flags.out;
  const all = results && out ? [...files, { path: out, content: results }] : files;
  await writeFiles(all);
  for (const { path } of all) log(`Wrote ${path}`);
  if (results && !out) await print(results);
}
