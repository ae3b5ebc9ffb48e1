import { messageOf } from "conformal-core/internal";
import { afterEach, beforeEach, vi } from "vitest";
import { readData } from "../src/cases/data-file.js";
import { flushNotes } from "../src/cases/file-flags.js";
import { inFlags } from "../src/terminal/terms.js";
import { workspace } from "./harness.js";

/** Reads file contents as the command does, in this process. `said` is its standard error. */
export function reader() {
  const space = workspace();
  const said = [];
  beforeEach(() => {
    said.length = 0;
    vi.spyOn(process.stderr, "write").mockImplementation((text) => said.push(text) > 0);
  });
  afterEach(() => vi.restoreAllMocks());
  const read = (content, flags, command = "multi") =>
    readData(command, space.write("table", content), flags, false)
      .catch((error) => {
        error.message = inFlags(messageOf(error));
        throw error;
      })
      .finally(flushNotes);
  return { ...space, said, read };
}
