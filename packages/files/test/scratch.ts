import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { readTable } from "conformal-files/internal";
import { afterAll } from "vitest";

/** Reads a path as the command does. `uses` lists the only columns that will be looked at. */
export function readPath(path, { uses = undefined, labels = [], ...options } = {}) {
  const names = { expected: new Set(uses), labels: new Set(labels) };
  return readTable(path, { notes: [], ...names, skipsOthers: uses !== undefined, ...options });
}

/** The cells of a column, as text. */
export const cellsIn = (table, name) =>
  Array.from({ length: table.rowCount }, (_, row) => table.column(name).label(row));

/** A folder of the test file's own. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), "conformal-files-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  const path = (name) => join(folder, name);
  function write(name, content) {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), content);
    return path(name);
  }
  const read = (content, options = {}) => readPath(write("table", content), options);
  return { folder, path, write, read };
}
