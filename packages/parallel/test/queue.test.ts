import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { cvPlus, jackknifePlus, split } from "conformal-multi";
import { type ClosableExecutor, modelModule } from "conformal-parallel";
import { queueExecutor, queueWorker } from "conformal-parallel/queue";
import { assertFails, generator, isExhaustive } from "conformal-test-utils";
import { Redis } from "ioredis";
import { afterAll, afterEach, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { copyOfPackage } from "./child.js";
import { conformance, smoother, wideSmoother } from "./conformance.js";
import { eventually, puppetData, puppetUrl, scratchFolder, smootherUrl } from "./puppet-data.js";
import {
  closedAfterTest,
  keysOfWork,
  lacksRedis,
  startClientProcess,
  startRedis,
  startWorkerProcess,
} from "./redis-server.js";

const { x, y } = generator(1).linearData(20, 1, 1);

describe.skipIf(lacksRedis || !isExhaustive)("the queue", () => {
  let server: Awaited<ReturnType<typeof startRedis>>;
  let redis: Redis;
  let forSmoothers: ClosableExecutor;
  let forPuppet: ClosableExecutor;
  let workers = [];
  const at = (name) => ({ connection: server.url, name });
  const executorAt = (name) => closedAfterTest(queueExecutor(at(name)));
  const processesAt = (name, count) =>
    Promise.all(
      Array.from({ length: count }, () => startWorkerProcess(at(name)).then(closedAfterTest)),
    );

  beforeAll(async () => {
    server = await startRedis();
    redis = new Redis(server.url);
    forSmoothers = queueExecutor({ connection: { host: "127.0.0.1", port: server.port } });
    forPuppet = queueExecutor(at("puppet"));
    const smoothers = { connection: server.url, model: smoother, scaleModel: wideSmoother };
    const puppet = { ...at("puppet"), model: modelModule(puppetUrl) };
    workers = await Promise.all([smoothers, smoothers, puppet, puppet].map(queueWorker));
  });
  // After success, failure and abort alike, and with the executors and workers still open.
  afterEach(() => eventually(async () => expect(await keysOfWork(redis)).toEqual([])));
  afterAll(async () => {
    await Promise.all([forSmoothers, forPuppet, ...workers].map((open) => open.close()));
    redis.disconnect();
    await server.stop();
  });

  conformance(() => ({ forSmoothers, forPuppet }));

  it("hands on the work of a worker that is closed, whose process then ends", async () => {
    const processes = await processesAt("closed", 2);
    const { data, blocked, unblock } = puppetData("block");
    const fitting = jackknifePlus({ ...data, executor: executorAt("closed") });
    const { pid } = await blocked();
    const { child, ended } = processes.find((worker) => worker.child.pid === pid);
    child.kill("SIGTERM");
    expect(await ended).toEqual({ code: 0, output: "ready\n" });
    unblock();
    await fitting;
  });

  it("lets a worker be closed twice", async () => {
    const worker = await queueWorker(at("twice"));
    const closing = worker.close();
    expect(worker[Symbol.asyncDispose]()).toBe(closing);
    await closing;
    await worker.close();
    expect(await redis.keys("conformal:twice:*")).toEqual([]);
  });

  it("lets a client's process end without being closed", async () => {
    const { ended } = startClientProcess(at("puppet"), puppetData().data);
    expect(await ended).toEqual({ code: 0, output: "2\n" });
  });

  it("serves the same module from another folder, and never runs one that a job names", async () => {
    const source = readFileSync(smootherUrl, "utf8");
    const folder = scratchFolder();
    const fit = (name, text, options) => {
      writeFileSync(join(folder, name), text);
      const model = modelModule(join(folder, name), options);
      return split({ x, y, model, executor: forSmoothers });
    };
    await fit("copy.mjs", source.replaceAll("\n", "\r\n"), { width: 0.5 });
    const differs = /model is \w+\.mjs \(fingerprint \w+\), but a worker serves smoother\.js/;
    await assertFails(() => fit("same.mjs", source, { width: 0.6 }), "executor-failed", differs);
    const edited = `throw new Error("imported");\n${source}`;
    await assertFails(() => fit("edited.mjs", edited, { width: 0.5 }), "executor-failed", differs);
  });

  it("refuses a worker of another version", async () => {
    const folder = copyOfPackage(["conformal-core", "bullmq", "ioredis"], {
      version: "0.0.0-other",
    });
    closedAfterTest(await startWorkerProcess(at("other"), {}, folder));
    await assertFails(
      () => jackknifePlus({ ...puppetData().data, executor: executorAt("other") }),
      "executor-failed",
      /A worker runs version 0\.0\.0-other .* and the client \d/,
    );
  });

  it("serves built-in models, and only those, from a worker with no model", async () => {
    closedAfterTest(await queueWorker(at("plain")));
    const executor = executorAt("plain");
    const regions = async (more) => (await cvPlus({ x, y, seed: 1, ...more })).predict(x);
    expect(await regions({ executor })).toStrictEqual(await regions({}));
    await assertFails(
      () => regions({ executor, model: smoother }),
      "executor-failed",
      /only the built-in/,
    );
  });

  it("does not start a worker whose module is broken", async () => {
    const file = join(scratchFolder(), "broken.mjs");
    writeFileSync(file, "export default 5;");
    const start = () => queueWorker({ ...at("broken"), model: modelModule(file) });
    await assertFails(start, "invalid-model", /has 5 as default/);
  });

  it("logs in with a password, and shows none when it is refused", async () => {
    const own = await startRedis(undefined, "--requirepass", "p@ss");
    onTestFinished(() => own.stop());
    const start = (password, db) =>
      queueWorker({ connection: `redis://:${password}@127.0.0.1:${own.port}/${db}` });
    await (await start("p%40ss", 2)).close();
    await assertFails(() => start("p%40ss", 99), "executor-failed", /DB index/);
    await assertFails(() => start("secret", 0), "executor-failed", /^(?!.*secret).*WRONGPASS/);
  });

  it("shows no password that a server repeats in its refusal", async () => {
    const unknown = ["HELLO", "AUTH"].flatMap((name) => ["--rename-command", name, ""]);
    const own = await startRedis(undefined, ...unknown);
    onTestFinished(() => own.stop());
    const start = () => queueWorker({ connection: `redis://:secret@127.0.0.1:${own.port}` });
    await assertFails(start, "executor-failed", /^(?!.*secret).*unknown command/);
  });
});
