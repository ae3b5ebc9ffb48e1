// Follows the README as a reader would: its install lines, and then its examples as they stand.
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { blocksOf, codeOf, isCommand } from "../docs/code.js";
import { staleOutputs } from "../docs/output.js";
import { root } from "../workspace/packages.js";
import { run } from "../workspace/run.js";

const PLACEHOLDER = "git+file:///path/to/conformal";
const preamble = "exec 2>&1; set -e; export npm_config_audit=false npm_config_prefer_offline=true";

/** Leaves the repository at `url` installed in `folder`. */
export function followReadme(url, folder) {
  const readme = readFileSync(join(root, "README.md"), "utf8");
  const shell = (lines) => run("bash", ["-c", [preamble, ...lines].join("\n")], folder);
  const blocks = blocksOf(readme);

  const install = blocks.find(({ lines }) => lines[0].includes(PLACEHOLDER));
  shell(install.lines.map((line) => line.replace(PLACEHOLDER, url)));
  const commands = blocks.filter(isCommand).map(({ lines }) => shell(lines));
  writeFileSync(join(folder, "readme.mjs"), codeOf(readme).runnable);
  const script = shell(["node readme.mjs"]);

  assert(commands.length > 0 && script !== "", "The README has lost its examples.");
  assert.deepEqual(staleOutputs(readme, { script, commands }), []);
}
