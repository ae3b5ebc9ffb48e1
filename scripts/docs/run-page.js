// Runs the code of a page of the manual as its reader would. The tests and pictures.js share this.
import { execFile } from "node:child_process";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  realpathSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { root } from "../workspace/packages.js";
import { findPython } from "../workspace/python.js";
import { gatherUmbrella } from "../workspace/umbrella.js";
import { blocksOf, codeOf, isCommand, toJavaScript } from "./code.js";

/** A page's script, its `sh run` and `python run` blocks, and the files of the pictures that it shows. */
export function pageOf(text, name = "") {
  // A picture with a title is borrowed from another page.
  const pictures = [...text.matchAll(/^!\[.*\]\((?:docs\/)?images\/(\S+)\)$/gm)];
  return {
    name,
    text,
    code: codeOf(text),
    commands: blocksOf(text).filter(isCommand),
    pictures: pictures.map(([, file]) => file),
  };
}

/** A temporary folder whose node_modules holds what the examples import, and the umbrella. */
export function newScratch() {
  const scratch = mkdtempSync(join(tmpdir(), "conformal-docs-"));
  const link = (name, target) =>
    symlinkSync(realpathSync(target), join(scratch, "node_modules", name), "junction");
  const libraries = join(root, "examples/node_modules");
  mkdirSync(join(scratch, "node_modules"));
  for (const name of readdirSync(libraries)) link(name, join(libraries, name));
  gatherUmbrella();
  link("conformal", root);
  return scratch;
}

/** A folder of its own for one page to run in, which holds examples/. */
export function newFolder(scratch) {
  const folder = mkdtempSync(join(scratch, "page-"));
  symlinkSync(join(root, "examples"), join(folder, "examples"), "junction");
  symlinkSync(join(scratch, "node_modules"), join(folder, "node_modules"), "junction");
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  return folder;
}

/** Makes `conformal` and `npx conformal` the built command, and joins its two streams. */
const shellPreamble = `exec 2>&1; set -e; npx() { "$@"; }
conformal() { "${process.execPath}" "${join(root, "packages/cli/dist/index.js")}" "$@"; }`;

export const isPython = ({ words }) => words[0] === "python";

/** Runs a page's script and then its commands, which may read the files that the script wrote. */
export async function runPage({ code, commands }, folder) {
  const start = (file, words) =>
    promisify(execFile)(file, words, { cwd: folder, timeout: 100_000 });
  writeFileSync(join(folder, "page.js"), toJavaScript(code.runnable));
  const { stdout, stderr } = await start(process.execPath, ["page.js"]);
  const printed = { script: stdout, stderr, commands: [] };
  for (const command of commands) {
    const text = command.lines.join("\n");
    const run = isPython(command)
      ? start(findPython(), ["-c", text])
      : start("bash", ["-c", `${shellPreamble}\n${text}`]);
    printed.commands.push((await run).stdout);
  }
  return printed;
}

/** The file of a run that a picture is made from: itself, or the report of its name. */
export function sourceOf(picture, folder) {
  const files = [picture, picture.replace(/\.png$/, ".html")];
  return files.map((file) => join(folder, file)).find((path) => existsSync(path));
}
