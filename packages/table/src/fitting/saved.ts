import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex } from "@noble/hashes/utils.js";
import { call, load, type Options, option, save, say, type Twin } from "conformal-core/internal";
import { badFile } from "../refusal.js";
import type { Schema } from "../schema.js";
import { type Fit, relayed } from "./fit.js";

/** The format of every fit on a table, whether the command or the library saved it. */
const format = "conformal-cli";
const newest = 3;

/** The lowest version that holds a schema, so that as many releases as possible read the file. */
function versionOf(schema: Schema): number {
  const { keys, curves, covariates, impute, partial, notation, learnt } = schema;
  const followsVisits =
    curves?.irregular && (curves.given !== undefined || covariates.some(({ varies }) => varies));
  if (notation?.ticks || learnt || followsVisits) return 3;
  const added = [
    keys,
    impute,
    partial,
    notation?.na,
    curves?.steps,
    curves?.given,
    curves?.irregular,
  ];
  return added.some((field) => field !== undefined) ? 2 : 1;
}

/** Of the content alone, so that reindenting the file or sorting its keys does no harm. */
function checksumOf(schema: unknown, predictor: unknown): string {
  const sorted = (_: string, value: unknown) =>
    typeof value === "object" && value !== null && !Array.isArray(value)
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
      : value;
  return bytesToHex(sha256(new TextEncoder().encode(JSON.stringify([schema, predictor], sorted))));
}

export function savedText({ schema, predictor }: Fit): string {
  const numeric = save(predictor);
  const checksum = checksumOf(schema, JSON.parse(numeric));
  const head = JSON.stringify({ format, version: versionOf(schema), checksum, layout: schema });
  return `${head.slice(0, -1)},"predictor":${numeric.trim()}}\n`;
}

export interface Saved {
  schema: Schema;
  /** What the numeric `save` gave. */
  predictor: string;
}

/** Checks a saved file, given as text or as parsed JSON. `name` is what messages call it. */
export function readSaved(saved: unknown, name: string): Saved {
  const foreign = badFile(
    say`${name} is not a saved predictor. Make one with ${call("fit")} and ${option("save")}.`,
  );
  const damaged = (how: string) =>
    badFile(`${name} is damaged: ${how}. Copy it again, or save the predictor anew.`);
  let content = saved as Record<string, unknown> | null | undefined;
  if (typeof saved === "string") {
    try {
      content = JSON.parse(saved.replace(/^\uFEFF/, ""));
    } catch {
      const [start, opening] = [saved.slice(0, 200).replace(/\s/g, ""), `{"format":"${format}"`];
      const isOurs = start.startsWith(opening) || opening.startsWith(start);
      throw isOurs ? damaged("it is cut short, or is no longer JSON") : foreign;
    }
  }
  if (content?.format !== format) {
    if (!String(content?.format).startsWith("conformal")) throw foreign;
    throw badFile(
      say`${name} was saved by the library from rows of numbers, and lacks column names. Read it with load(), or save a ${call("fit")}.`,
    );
  }
  const { version, checksum, layout, predictor } = content;
  if (typeof version === "number" && version > newest) {
    throw badFile(
      `${name} has format version ${version}, which is newer than this release reads (${newest}). Update conformal.`,
    );
  }
  if (![1, 2, 3].includes(version as number) || checksum !== checksumOf(layout, predictor)) {
    throw damaged("its content does not match its checksum");
  }
  return { schema: layout as Schema, predictor: JSON.stringify(predictor) };
}

export function restore(twin: Twin, { schema, predictor }: Saved, options: Options = {}): Fit {
  const { progress, relay } = relayed(options.onProgress);
  const loaded = load(twin, predictor, { ...options, onProgress: relay });
  return { schema, progress, predictor: loaded as Fit["predictor"] };
}
