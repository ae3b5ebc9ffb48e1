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
  draw: Forms["draw"],
): Promise<void> {
  sayWarnings(allWarnings(results));

  const isGlance = flags.format === undefined && isPrinted(flags) && process.stdout.isTTY;
  await deliverIn(flags, files, {
    draw,
    listing: () => listingOf(results),
    json: () => results.levels.map((level) => levelJson(results, level)),
    table: () => readableTable(results, isGlance),
  });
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
  await deliverIn(flags, [], {
    draw: async (path) =>
      (await import("./picture.js")).drawComparison(path, comparison, facts, warnings, flags),
    listing: () => exactListing(comparisons),
    json: () => comparisons.map((each) => comparisonJson(each, warnings)),
    table: () => [comparisonTables(comparison)],
  });
}

/** Rows as Parquet or a list of JSON records if the name says so, and otherwise as CSV. */
export async function listingFile(path: string, listing: Listing): Promise<OutputFile> {
  const write = { ".parquet": toParquet, ".json": toJsonRecords }[extensionOf(path)] ?? toCsv;
  return { path, content: await write(listing) };
}

interface Forms {
  draw(path: string): Promise<OutputFile>;
  listing(): Listing;
  /** An object for each --alpha. */
  json(): Iterable<string>[];
  table(): Iterable<string>;
}

/** Delivers the forms that the flags ask for. */
async function deliverIn(flags: Flags, files: OutputFile[], forms: Forms): Promise<void> {
  const pictures = flags.plot ? [await forms.draw(flags.plot)] : [];
  const write = {
    table: forms.table,
    json: () => oneOrList(forms.json()),
    csv: () => toCsv(forms.listing()),
    parquet: () => toParquet(forms.listing()),
  }[formatOf(flags)];
  await deliver(flags, [...files, ...pictures], await write());
}

/** Files come first, so that a reader who closes the pipe early does not lose them. */
export async function deliver(flags: Flags, files: OutputFile[], results?: Content): Promise<void> {
  const out = isPrinted(flags) ? undefined : flags.out;
  const all = results && out ? [...files, { path: out, content: results }] : files;
  await writeFiles(all);
  for (const { path } of all) log(`Wrote ${path}`);
  if (results && !out) await print(results);
}
