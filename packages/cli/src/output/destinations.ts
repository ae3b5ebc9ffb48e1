import { accessSync, type BigIntStats, constants } from "node:fs";
import { dirname, extname, join, sep } from "node:path";
import { descriptorOf, realPath, reasonOf, statusOf } from "conformal-files/internal";
import { badUsage } from "conformal-table/internal";
import type { Flags } from "../flags.js";
import { flagOf } from "../terminal/terms.js";

const pictureTypes = [".svg", ".png", ".html"];

export function extensionOf(path: string): string {
  return extname(path).toLowerCase();
}

/** --format, or else what the name of the --out file implies. */
export function formatOf({ format, out = "" }: Flags) {
  const named = (["csv", "json", "parquet"] as const).find(
    (name) => extensionOf(out) === `.${name}`,
  );
  return format ?? named ?? "table";
}

/** Whether the results go to standard output, under any of its names. */
export function isPrinted({ out = "-" }: Flags): boolean {
  return out === "-" || descriptorOf(out) === 1;
}

/** Refuses, before any work is done, an output that cannot be written or would destroy an input. */
export function checkDestinations(flags: Flags, inputs: (string | undefined)[]): void {
  checkPictureFlags(flags);
  const sources = inputs.filter((path) => path !== undefined);
  if (sources.filter((path) => path === "-").length > 1) {
    throw badUsage(`Standard input can be read only once. Name a file in place of one "-".`);
  }
  if (flags.plot !== undefined && !pictureTypes.includes(extensionOf(flags.plot))) {
    throw badUsage(`--plot ${flags.plot} must end in .svg, .png or .html.`);
  }
  for (const flag of ["save", "backtest"] as const) {
    if (flags[flag] === "-")
      throw badUsage(`--${flag} needs a file name, since standard output is for results.`);
  }
  if (/^\.(xlsx?|tsv|jsonl)$/.test(extensionOf(flags.backtest ?? ""))) {
    throw badUsage(`--backtest ${flags.backtest} must end in .csv, .json or .parquet.`);
  }
  if (/^\.(xlsx?|tsv|jsonl)$/.test(extensionOf(flags.out ?? "")) && flags.format === undefined) {
    throw badUsage(
      `--out writes a table, CSV, JSON or Parquet, but not ${extensionOf(flags.out ?? "")}. Name a .csv, .json or .parquet file.`,
    );
  }
  if (formatOf(flags) === "parquet" && isPrinted(flags) && process.stdout.isTTY) {
    throw badUsage("Parquet is not text, and a terminal cannot show it. Add --out FILE.");
  }

  const written = new Map<string, string>();
  for (const flag of ["out", "plot", "save", "backtest"] as const) {
    const path = flags[flag];
    if (path === undefined || path === "-") continue;
    if (path === "") throw badUsage(`--${flag} is empty. Name a file.`);
    const status = statusOf(path);
    const isSame = (other?: BigIntStats) =>
      other?.dev === status?.dev && other?.ino === status?.ino;
    if (status?.isFile() && sources.some((source) => isSame(statusOf(source)))) {
      throw badUsage(
        `--${flag} ${path} is also an input, and would be overwritten. Choose another name.`,
      );
    }
    if (status?.isDirectory() || /[\\/]$/.test(path))
      throw badUsage(`--${flag} ${path} is a folder. Name a file in it.`);
    if (status && (!status.isFile() || descriptorOf(path) !== undefined)) continue;
    try {
      accessSync(dirname(realPath(path)), constants.W_OK);
      if (status) accessSync(path, constants.W_OK);
    } catch (error) {
      throw badUsage(`Cannot write --${flag} ${path}: ${reasonOf(error)}.`);
    }
    const folder = sources.find(
      (source) =>
        statusOf(source)?.isDirectory() && realPath(path).startsWith(join(realPath(source), sep)),
    );
    if (folder) {
      throw badUsage(
        `--${flag} ${path} is in the folder ${folder}, which is an input. Choose another place.`,
      );
    }
    // Two hard links to one file have different paths.
    const identity = status ? `${status.dev} ${status.ino}` : realPath(path);
    const other = written.get(identity);
    if (other) throw badUsage(`--${other} and --${flag} name the same file. Give each its own.`);
    written.set(identity, flag);
  }
}

function checkPictureFlags(flags: Flags): void {
  for (const name of ["title", "view", "axisLimits"] as const) {
    if (flags[name] === undefined) continue;
    if (flags.plot === undefined)
      throw badUsage(`${flagOf(name)} is for a picture. Add --plot FILE.`);
    if (flags.evaluate && name !== "title") {
      throw badUsage(`${flagOf(name)} is for regions, and --evaluate draws none. Leave it out.`);
    }
  }
}
