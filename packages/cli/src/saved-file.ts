import { createHash } from "node:crypto";
import { decode, fileLimits, openSource } from "conformal-files/internal";
import { badFile } from "conformal-table/internal";
import type { Layout } from "./cases/layout.js";

const format = "conformal-cli";
const version = 2;

/** A file that holds none of these is written as version 1, which every release reads. */
function usesNewFields({ keys, curves, impute, partial, notation }: Layout): boolean {
  return [
    keys,
    impute,
    partial,
    notation?.na,
    curves?.steps,
    curves?.given,
    curves?.irregular,
  ].some((field) => field !== undefined);
}

export interface Saved {
  layout: Layout;
  /** What the library's `save` gave. */
  predictor: string;
}

/** Of the content alone, so that reindenting the file or sorting its keys does no harm. */
function checksumOf(layout: unknown, predictor: unknown): string {
  const sorted = (_: string, value: unknown) =>
    typeof value === "object" && value !== null && !Array.isArray(value)
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
      : value;
  return createHash("sha256")
    .update(JSON.stringify([layout, predictor], sorted))
    .digest("hex");
}

export function savedText({ layout, predictor }: Saved): string {
  const checksum = checksumOf(layout, JSON.parse(predictor));
  const head = JSON.stringify({ format, version: usesNewFields(layout) ? 2 : 1, checksum, layout });
  return `${head.slice(0, -1)},"predictor":${predictor.trim()}}\n`;
}

export async function readSaved(path: string): Promise<Saved> {
  const source = await openSource(path, { notes: [] });
  const { name } = source;
  const foreign = badFile(
    `${name} is not a saved predictor. Make one with conformal multi or conformal fd and --save FILE.`,
  );
  const damaged = (how: string) =>
    badFile(`${name} is damaged: ${how}. Copy it again, or save the predictor anew.`);
  let text = "";
  let content: Record<string, unknown> | null;
  try {
    const chunks = source.chunks(
      fileLimits.savedBytes,
      "Save a smaller predictor, such as that of split.",
    );
    for await (const piece of decode(source, chunks, "utf-8")) text += piece;
    content = JSON.parse(text);
  } catch (error) {
    if ((error as { code?: string }).code === "too-large") throw error;
    const start = source.head.toString("latin1", 0, 200).replace(/\s/g, "");
    const opening = `{"format":"${format}"`;
    throw start.startsWith(opening) || opening.startsWith(start)
      ? damaged("it is cut short, or is no longer JSON")
      : foreign;
  }

  if (content?.format !== format) {
    if (!String(content?.format).startsWith("conformal")) throw foreign;
    throw badFile(
      `${name} was saved by the library, and lacks column names. Read it with load(), or make one with --save FILE.`,
    );
  }
  if (typeof content.version === "number" && content.version > version) {
    throw badFile(
      `${name} has format version ${content.version}, which is newer than this release reads (${version}). Update conformal.`,
    );
  }
  if (
    (content.version !== 1 && content.version !== 2) ||
    content.checksum !== checksumOf(content.layout, content.predictor)
  ) {
    throw damaged("its content does not match its checksum");
  }
  return { layout: content.layout as Layout, predictor: JSON.stringify(content.predictor) };
}
