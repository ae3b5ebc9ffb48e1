import { execFile } from "node:child_process";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join, relative } from "node:path";
import { promisify } from "node:util";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { brokenLinks } from "../scripts/docs/links.js";
import { manualPages } from "../scripts/docs/pages.js";
import { publicEntryPoints, publicPackages, root } from "../scripts/workspace/packages.js";
import { gatherUmbrella } from "../scripts/workspace/umbrella.js";
import { codeOf, packageComment, toJavaScript, typeErrors } from "./docs-code.js";
import { commandsOf, staleOutputs } from "./docs-output.js";

const read = (name) => readFileSync(join(root, name), "utf8");
const hasCode = (code) => code.trim() !== "";
const block = (info, code) => `Text.\n\`\`\`${info}\n${code}\n\`\`\`\n`;
const pageOf = (text, name = "") => ({
  name,
  text,
  code: codeOf(text),
  commands: commandsOf(text),
});
const sample = (...blocks) => pageOf(blocks.join(""));

const pages = [
  "README.md",
  ...manualPages(),
  ...publicPackages.map(({ short }) => `packages/${short}/README.md`),
]
  .filter((name) => existsSync(join(root, name)))
  .map((name) => pageOf(read(name), name))
  .filter(({ code, commands }) => hasCode(code.all) || commands.length > 0);
const examples = publicEntryPoints
  .map(({ source }) => relative(root, source))
  .map((name) => pageOf(packageComment(read(name)), name));
const samples = {
  misspelt: sample(block("ts no-run", 'import { splat } from "conformal-multi";')),
  lax: sample(block("js", "const f = (a) => a;"), block("ts", "const g = (b) => b;")),
  typedJs: sample(block("js", "const a: number = 1;")),
  printing: sample(
    block("js", 'console.log("a 1.5\\nb 2\\nc 3");'),
    block("text output", "a 1.5\n…\nc 3"),
    block("text output", "b 2"),
    block("sh run", "npx conformal multi absent.csv --y a || echo failed"),
    block("text output", "Error: …\nfailed"),
    block("text output", "fail"),
  ),
  failing: sample(
    block("ts", 'import { split } from "conformal/multi";'),
    block("ts no-run", 'throw new Error("not run");'),
    block("js", "await split({ x: [[1], [2]], y: [1, 2], alpha: 2 });"),
  ),
};

let scratch = "";

/** Gives each page a folder to run in, which holds examples/, what they import, and the umbrella. */
beforeAll(() => {
  scratch = mkdtempSync(join(tmpdir(), "conformal-docs-"));
  const link = (name, target) =>
    symlinkSync(realpathSync(target), join(scratch, "node_modules", name), "junction");
  const libraries = join(root, "examples/node_modules");
  mkdirSync(join(scratch, "node_modules"));
  for (const name of readdirSync(libraries)) link(name, join(libraries, name));
  if (!existsSync(join(libraries, "ml-matrix")))
    link("ml-matrix", join(root, "node_modules/ml-matrix"));
  gatherUmbrella();
  link("conformal", root);

  const modules = [...pages, ...examples, ...Object.values(samples)];
  for (const module of modules) {
    module.folder = mkdtempSync(join(scratch, "page-"));
    symlinkSync(join(root, "examples"), join(module.folder, "examples"), "junction");
    symlinkSync(join(scratch, "node_modules"), join(module.folder, "node_modules"), "junction");
    module.path = join(module.folder, "page.mts");
    writeFileSync(module.path, module.code.all);
  }
  typeErrors(modules, [join(root, "node_modules/@types")]).forEach((errors, index) => {
    modules[index].errors = errors;
  });
});
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

/** Makes `conformal` and `npx conformal` the built command, and joins its two streams. */
const shellPreamble = `exec 2>&1; set -e; npx() { "$@"; }
conformal() { "${process.execPath}" "${join(root, "packages/cli/dist/index.js")}" "$@"; }`;

/** Runs a page's code and then its commands, which may read the files that the code wrote. */
async function run({ folder, text, code, commands }) {
  const start = (file, words) =>
    promisify(execFile)(file, words, { cwd: folder, timeout: 100_000 });
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  writeFileSync(join(folder, "page.js"), toJavaScript(code.runnable));
  const { stdout, stderr } = await start(process.execPath, ["page.js"]);
  const printed = { script: stdout, commands: [] };
  for (const command of commands) {
    printed.commands.push((await start("bash", ["-c", `${shellPreamble}\n${command}`])).stdout);
  }
  return { stderr, stale: staleOutputs(text, printed) };
}

for (const module of [...pages, ...examples]) {
  describe(`the code in ${module.name}`, () => {
    it("is there, and passes the strict type checker", () => {
      expect(hasCode(module.code.all + module.commands.join())).toBe(true);
      expect(module.errors).toEqual([]);
    });

    if (hasCode(module.code.runnable + module.commands.join())) {
      it("runs to its end without complaint, and prints what the page shows", async () => {
        expect(await run(module)).toEqual({ stderr: "", stale: [] });
      });
    }
  });
}

describe("the check of the docs' code", () => {
  it("finds a name that is not exported, in a no-run block too, and gives the page's line", () => {
    expect(samples.misspelt.errors).toEqual([expect.stringMatching(/^line 3: .*splat/)]);
  });

  it("asks for the types of parameters in ts blocks only", () => {
    expect(samples.lax.errors).toEqual([expect.stringMatching(/^line 7: Parameter 'b'/)]);
  });

  it("refuses types in a js block", () => {
    expect(samples.typedJs.errors).toEqual([expect.stringMatching(/only be used in TypeScript/)]);
  });

  it("finds shown output that is out of order or only part of a line, and passes the rest", async () => {
    const { stale } = await run(samples.printing);
    expect(stale.map((fault) => fault.split(" shows")[0])).toEqual(["line 12", "line 25"]);
  });

  it("joins a page's blocks, leaves no-run ones out, and fails if the code throws", async () => {
    await expect(run(samples.failing)).rejects.toThrow(/ConformalError: alpha/);
  });
});

describe("the check of the site's links", () => {
  it("finds missing pages, pictures and anchors, and passes the rest", () => {
    const site = mkdtempSync(join(scratch, "site-"));
    const sound = ["#top", "manual/a.html", "manual/a.html#%CE%B1", "https://example.com/b#c"];
    const broken = ["#bottom", "manual/b.html", "manual/a.html#top"];
    const anchors = [...sound, ...broken].map((link) => `<a href="${link}"></a>`).join("");
    mkdirSync(join(site, "manual"));
    writeFileSync(join(site, "index.html"), `<html id="top">${anchors}<img src="a.png"></html>`);
    writeFileSync(join(site, "manual/a.html"), '<html><a id="α" href="../index.html"></a></html>');
    expect(brokenLinks(site)).toEqual(
      [...broken, "a.png"].map((link) => `index.html links to ${link}`),
    );
  });
});
