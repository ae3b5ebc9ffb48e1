import type { Comparison } from "../analysis/comparison.js";
import type { Forecast } from "../analysis/forecast.js";
import type { Outcome } from "../cases/cases.js";
import type { Flags } from "../flags.js";
import { say } from "../terminal/log.js";
import { formatComparison } from "./comparison-output.js";
import { formatOf } from "./destinations.js";
import { formatForecast } from "./forecast-output.js";
import { type Facts, sayWarnings } from "./summary.js";
import { type OutputFile, print, writeFiles } from "./write.js";

export async function deliverForecast(
  forecast: Forecast,
  flags: Flags,
  { facts, files = [], past }: { facts: Facts; files?: OutputFile[]; past?: readonly Outcome[] },
): Promise<void> {
  sayWarnings(forecast.warnings);
  const pictures = flags.plot
    ? [(await import("./picture.js")).drawForecast(flags.plot, forecast, facts, past)]
    : [];
  await deliver(flags, [...files, ...pictures], formatForecast(forecast, formatOf(flags)));
}

export async function deliverComparison(
  comparison: Comparison,
  flags: Flags,
  facts: Facts,
  warnings: string[],
): Promise<void> {
  const own = Object.entries(comparison.results).flatMap(([name, result]) =>
    result.warnings.map((warning) => `${name}: ${warning}`),
  );
  sayWarnings([...warnings, ...own]);
  const pictures = flags.plot
    ? [(await import("./picture.js")).drawComparison(flags.plot, comparison, facts, warnings)]
    : [];
  await deliver(flags, pictures, formatComparison(comparison, formatOf(flags), warnings));
}

/** Files come first, so that a reader who closes the pipe early does not lose them. */
export async function deliver(
  { out = "-" }: Flags,
  files: OutputFile[],
  results?: Iterable<string>,
): Promise<void> {
  const all = results && out !== "-" ? [...files, { path: out, content: results }] : files;
  await writeFiles(all);
  for (const { path } of all) say(`Wrote ${path}`);
  if (results && out === "-") await print(results);
}
