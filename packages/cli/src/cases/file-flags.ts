import { ConformalError } from "conformal-core";
import { joined, messageOf, option, type Text } from "conformal-core/internal";
import { readTable } from "conformal-files/internal";
import { type ReadOptions, sentinelWarnings, type Table } from "conformal-table/internal";
import type { Flags } from "../flags.js";
import { Refusal } from "../refusal.js";
import { log } from "../terminal/log.js";
import { progressBar } from "../terminal/progress.js";
import { inFlags } from "../terminal/terms.js";

export const notes: Text[] = [];
export function flushNotes() {
  for (const note of notes.splice(0)) log(inFlags(note));
}

/** What the flags say about every file that is read. */
export function fileOptions(flags: Flags, id = "id"): Omit<ReadOptions, "expected" | "labels"> {
  const { encoding, delimiter, decimal, dateOrder, header, na } = flags;
  const transpose = flags.transpose ? id : undefined;
  const onProgress = progressBar("Reading");
  return { encoding, delimiter, decimal, dateOrder, header, na, transpose, notes, onProgress };
}

export async function readFile(path: string, options: ReadOptions, sheetFlag = "sheet") {
  const words = (text: Text) =>
    inFlags(
      joined(text).renamed((one) =>
        "option" in one && one.option === "sheet" ? option(sheetFlag) : undefined,
      ),
    );
  try {
    return await readTable(path, options);
  } catch (error) {
    throw error instanceof ConformalError
      ? new Refusal(error.code, words(messageOf(error)))
      : error;
  } finally {
    for (const note of notes.splice(0)) log(words(note));
  }
}

export function doubtsOf(table: Table): string[] {
  return [...table.warnings, ...sentinelWarnings(table)].map(({ parts }) =>
    inFlags(joined(...parts)),
  );
}
