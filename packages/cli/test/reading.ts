import { messageOf } from "conformal-core/internal";
import { designOf, hintsFor, readData } from "conformal-table/internal";
import { afterEach, beforeEach, vi } from "vitest";
import { withTable } from "../dist/input/table.js";
import { columnOptionsOf } from "../dist/options/methods.js";
import { inFlags } from "../dist/terminal/terms.js";
import { workspace } from "./harness.js";

/** Reads a file as `conformal multi` or `fd` does, and gives its cases as lists. */
export async function readFile(path, flags, command = "multi") {
  const options = { ...columnOptionsOf(command, flags), plain: true };
  const { schema, cases, warnings } = await withTable(
    path,
    hintsFor(command, options),
    flags,
    { heading: flags.id },
    (table) => readData(command, table, options),
  ).catch((error) => {
    error.message = inFlags(messageOf(error));
    throw error;
  });
  const design = designOf(schema.covariates, cases);
  return {
    layout: schema,
    cases: {
      ids: cases.map((index) => cases.id(index)),
      x: cases.map((index) => cases.values(design, index)),
      y: cases.map((index) => cases.outcome(index)),
    },
    warnings: warnings.map(inFlags),
  };
}

/** Reads file contents in this process. `said` is the command's standard error. */
export function reader() {
  const space = workspace();
  const said = [];
  beforeEach(() => {
    said.length = 0;
    vi.spyOn(process.stderr, "write").mockImplementation((text) => said.push(text) > 0);
  });
  afterEach(() => vi.restoreAllMocks());
  const read = (content, flags, command = "multi") =>
    readFile(space.write("table", content), flags, command);
  return { ...space, said, read };
}
