import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { jackknifePlus, split } from "conformal-multi";
import { modelModule, workerPool } from "conformal-parallel";
import { assertFails, generator, nearestNeighbour } from "conformal-test-utils";
import { afterAll, describe, expect, it } from "vitest";
import { runScript } from "./child.js";
import { conformance, smoother } from "./conformance.js";
import { puppetData, scratchFolder, smootherUrl } from "./puppet-data.js";

const executor = workerPool({ threads: 2 });
afterAll(() => executor.close());
const { x, y } = generator(1).linearData(12, 1, 1);

describe("workerPool", () => {
  conformance(() => ({ forSmoothers: executor, forPuppet: executor }));

  it("stops its threads on close, and fails the work under way and any later", async () => {
    const pool = workerPool({ threads: 1 });
    const predictor = await split({ x, y, model: smoother, executor: pool });
    const { data, blocked, stopped } = puppetData("block");
    const failing = assertFails(
      () => jackknifePlus({ ...data, executor: pool }),
      "executor-failed",
      /is closed/,
    );
    await blocked();
    await Promise.all([pool.close(), pool[Symbol.asyncDispose](), failing]);
    await stopped();
    await assertFails(
      () => predictor.predict(x),
      "executor-failed",
      /after the last call of predict/,
    );
  });

  it("lets the process end without being closed, and prints nothing", async () => {
    const { ended } = runScript(`
      import { evaluate, full } from "conformal-multi";
      import { modelModule, workerPool } from "conformal-parallel";
      const model = modelModule("./models/smoother.js");
      const { only } = await evaluate({
        ...${JSON.stringify({ x, y })},
        methods: { only: (fold) => full({ ...fold, model, grid: { points: 2, factor: 1 } }) },
        executor: workerPool({ threads: 2 }),
        signal: new AbortController().signal,
      });
      console.log(only.total);`);
    expect(await ended).toEqual({ code: 0, output: "12\n" });
  });

  it("waits for a model that works outside its thread, and shows all that it prints", async () => {
    const file = join(scratchFolder(), "patient.mjs");
    writeFileSync(
      file,
      `import { pbkdf2 } from "node:crypto";
      export default {
        async fit() {
          await new Promise((resolve) => pbkdf2("a", "b", 50_000, 8, "sha256", resolve));
          for (const word of ["one", "two", "three"]) console.log(word);
          return { predict: (rows) => rows.map(() => 0) };
        },
      };`,
    );
    const { ended } = runScript(`
      import { split } from "conformal-multi";
      import { modelModule, workerPool } from "conformal-parallel";
      const model = modelModule(${JSON.stringify(file)});
      await split({ ...${JSON.stringify({ x, y })}, model, executor: workerPool() });`);
    expect(await ended).toEqual({ code: 0, output: "one\ntwo\nthree\n" });
  });

  it("asks for modelModule when a model exists only in this thread", () =>
    assertFails(
      () => split({ x, y, model: nearestNeighbour(), executor }),
      "invalid-option",
      /modelModule/,
    ));

  it.each([
    [new (class Point {})(), /x\[4\]\.extra is an instance of Point/],
    [Buffer.from("a"), /x\[4\]\.extra is an instance of Buffer/],
    [[1, () => 2], /x\[4\]\.extra\[1\] is a function/],
    [new Map([["a", new (class extends Date {})()]]), /x\[4\]\.extra\[0\]\[1\] is an instance/],
    [Object.create({ inherited: 1 }), /x\[4\]\.extra is an instance of a class/],
    [Object.defineProperty({}, "hidden", { value: 1 }), /hidden property/],
    [new Proxy({}, {}), /is a Proxy/],
  ])("refuses a row that copying would change (%#)", async (extra, message) => {
    const { data } = puppetData();
    data.x[4].extra = extra;
    await assertFails(() => split({ ...data, executor }), "invalid-data", message);
  });

  it("takes rows with dates, maps, typed arrays and cycles, and checks new rows too", async () => {
    const { data, xNew } = puppetData();
    data.x[4].extra = [new Date(0), new Map([[1, new Set([2n])]]), Float32Array.of(1), data.x[4]];
    const predictor = await split({ ...data, seed: 1, executor });
    const inline = await split({ ...data, seed: 1 });
    expect(await predictor.predict(xNew)).toStrictEqual(await inline.predict(xNew));
    await assertFails(
      () => predictor.predict([new URL("file:///")]),
      "invalid-data",
      /xNew\[0\] is/,
    );
  });

  it("keeps modules with different options apart", async () => {
    const predict = async (width, pool?) =>
      (
        await split({ x, y, seed: 1, model: modelModule(smootherUrl, { width }), executor: pool })
      ).predict(x);
    expect(await predict(3, executor)).toStrictEqual(await predict(3));
    expect(await predict(4, executor)).not.toEqual(await predict(3));
  });

  it.each([{ threads: 0 }, { threads: 1.5 }, { threads: 5000 }, { thread: 2 }])(
    "refuses the options %o",
    (options) => assertFails(() => workerPool(options), "invalid-option", /threads/),
  );
});
