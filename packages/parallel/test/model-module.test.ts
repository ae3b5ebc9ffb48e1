import { writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { split } from "conformal-multi";
import { modelModule, workerPool } from "conformal-parallel";
import { assertFails, generator } from "conformal-test-utils";
import { afterAll, describe, expect, it } from "vitest";
import makeSmoother from "./models/smoother.js";
import { scratchFolder, smootherUrl } from "./puppet-data.js";

const { x, y } = generator(1).linearData(20, 1, 1);
const regions = async (model, executor?) =>
  (await split({ x, y, seed: 1, model, executor })).predict(x);
const pool = workerPool({ threads: 1 });
afterAll(() => pool.close());

const ZERO = "{ fit: () => ({ predict: (rows) => rows.map(() => 0) }) }";

function moduleWith(text, name = "model.mjs", folder = scratchFolder()) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

describe("modelModule", () => {
  const path = fileURLToPath(smootherUrl);

  it.each([
    ["a URL", smootherUrl],
    ["a file: string", smootherUrl.href],
    ["an absolute path", path],
    ["a path from the working directory", relative(process.cwd(), path)],
  ])("takes %s, and is the module's model when used inline", async (_, location) => {
    const expected = await regions(await makeSmoother({ width: 3 }));
    expect(await regions(modelModule(location, { width: 3 }))).toStrictEqual(expected);
  });

  it("keeps the options as they were when it was called", async () => {
    const options = { width: 3 };
    const model = modelModule(smootherUrl, options);
    options.width = 9;
    expect(await regions(model)).toStrictEqual(await regions(await makeSmoother({ width: 3 })));
  });

  it("loads CommonJS, and a file whose name is no valid part of a URL", async () => {
    const model = modelModule(moduleWith(`module.exports = ${ZERO};`, "my #1 100%.cjs"));
    expect((await regions(model, pool))[0].prediction).toEqual([0]);
  });

  it("refuses at once a missing file, a URL that is no file, and options that cannot travel", async () => {
    await assertFails(
      () => modelModule("./absent.js"),
      "invalid-model",
      /no model module at .*absent/,
    );
    await assertFails(() => modelModule(scratchFolder()), "invalid-model", /no model module/);
    await assertFails(() => modelModule("node:fs"), "invalid-option", /only files/);
    await assertFails(() => modelModule({ fit() {} }), "invalid-option", /URL or path/);
    const options = { kernel: Math.exp };
    await assertFails(
      () => modelModule(path, options),
      "invalid-option",
      /options\.kernel is a function/,
    );
  });

  it.each([
    ["export const model = 1;", /has no default export/],
    ["export default 5;", /has 5 as default/],
    ["export default () => null;", /function that returned null/],
    [
      "export default async () => { throw new Error('no weights'); };",
      /make its model: no weights/,
    ],
    ["throw new Error('at the top');", /could not be loaded: at the top/],
  ])("explains the module `%s`, inline and on a thread", async (text, message) => {
    const model = modelModule(moduleWith(text));
    await assertFails(() => regions(model), "invalid-model", message);
    await assertFails(() => regions(model, pool), "invalid-model", message);
  });

  it("refuses options for a module that exports a finished model", () =>
    assertFails(
      () => regions(modelModule(moduleWith(`export default ${ZERO};`), { width: 1 })),
      "invalid-option",
      /no effect/,
    ));

  it("refuses to run a module once a file that it imports has changed", async () => {
    const folder = scratchFolder();
    moduleWith(`export default ${ZERO};`, "inner.mjs", folder);
    const model = modelModule(
      moduleWith('export { default } from "./inner.mjs";', "model.mjs", folder),
    );
    moduleWith(`export default ${ZERO.replace("0", "1")};`, "inner.mjs", folder);
    await assertFails(() => regions(model, pool), "invalid-model", /has changed/);
  });
});
