import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { cvPlus, jackknifePlus, split } from "conformal-multi";
import { type ClosableExecutor, modelModule } from "conformal-parallel";
import { queueExecutor, queueWorker } from "conformal-parallel/queue";
import { assertFails, generator } from "conformal-test-utils";
import { Redis } from "ioredis";
import { afterAll, afterEach, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { runScript } from "./child.js";
import { conformance, smoother, wideSmoother } from "./conformance.js";
import { eventually, puppetData, puppetUrl, scratchFolder, smootherUrl } from "./puppet-data.js";
import { lacksRedis, startRedis, startWorkerProcess } from "./redis-server.js";

const { x, y } = generator(1).linearData(20, 1, 1);

function closedAfterTest(resource) {
  onTestFinished(() => resource.close?.() ?? resource.kill());
  return resource;
}

describe.skipIf(lacksRedis)("the queue", () => {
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
  afterEach(() => eventually(async () => expect(await redis.keys("*")).toEqual([])));
  afterAll(async () => {
    await Promise.all([forSmoothers, forPuppet, ...workers].map((open) => open.close()));
    redis.disconnect();
    await server.stop();
  });

  conformance(() => ({ forSmoothers, forPuppet }));

  it("gives the inline result when one of two worker processes is killed mid-run", async () => {
    await processesAt("killed", 2);
    const { data, xNew, blocked, unblock, events } = puppetData("block", 12);
    const fitting = jackknifePlus({ ...data, executor: executorAt("killed") });
    const { pid } = await blocked();
    process.kill(pid, "SIGKILL");
    await eventually(() => expect(events("blocked").at(-1).pid).not.toBe(pid));
    unblock();
    const regions = await (await fitting).predict(xNew);
    expect(regions).toStrictEqual(await (await jackknifePlus(data)).predict(xNew));
  });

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

  it("says that it has no worker, at the start and once all have died", async () => {
    await processesAt("dying", 1);
    const attempt = (name) =>
      assertFails(
        () => jackknifePlus({ ...puppetData("kill").data, executor: executorAt(name) }),
        "executor-failed",
        new RegExp(`No worker is serving the queue "${name}"`),
      );
    await Promise.all([attempt("empty"), attempt("dying")]);
  });

  it("gives up on a fold that has killed three workers", async () => {
    await processesAt("poison", 3);
    await assertFails(
      () => jackknifePlus({ ...puppetData("kill").data, executor: executorAt("poison") }),
      "executor-failed",
      /lost 3 times in the fold that leaves out row 3/,
    );
  });

  it("sends a task again when Redis has lost it", async () => {
    const { data, blocked, unblock, xNew } = puppetData("block");
    const fitting = jackknifePlus({ ...data, executor: forPuppet });
    await blocked();
    await redis.flushall();
    unblock();
    const regions = await (await fitting).predict(xNew);
    expect(regions).toStrictEqual(await (await jackknifePlus(data)).predict(xNew));
  });

  const clientScript = ({ x, y }) => `
    import { jackknifePlus } from "conformal-multi";
    import { modelModule } from "conformal-parallel";
    import { queueExecutor } from "conformal-parallel/queue";
    const model = modelModule("./models/puppet.js");
    const executor = queueExecutor(${JSON.stringify(at("puppet"))});
    const predictor = await jackknifePlus({ ...${JSON.stringify({ x, y })}, model, executor });
    console.log((await predictor.predict([{}, {}])).length);`;

  it("lets a client's process end without being closed", async () => {
    const { ended } = runScript(clientScript(puppetData().data));
    expect(await ended).toEqual({ code: 0, output: "2\n" });
  });

  it("stops the work of a client that crashed, and lets its keys expire", async () => {
    const { data, blocked, stopped } = puppetData("block", 0);
    const client = closedAfterTest(runScript(clientScript(data)));
    await blocked();
    await client.kill();
    await stopped();
    const keys = await redis.keys("*");
    expect(keys).not.toEqual([]);
    for (const key of keys) {
      const lifetime = await redis.pttl(key);
      expect(lifetime, key).not.toBe(-1);
      expect(lifetime, key).toBeLessThanOrEqual(60_000);
    }
    await redis.flushall();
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

  it("fails the work when Redis goes down, and works again when it is back", async () => {
    let own = await startRedis();
    onTestFinished(() => own.stop());
    const connection = own.url;
    closedAfterTest(await queueWorker({ connection, model: modelModule(puppetUrl) }));
    const executor = closedAfterTest(queueExecutor({ connection }));
    const { data, blocked } = puppetData("block");
    const failing = assertFails(
      () => jackknifePlus({ ...data, executor }),
      "executor-failed",
      /Redis at .* failed during the work/,
    );
    await blocked();
    await Promise.all([own.stop(), failing]);
    own = await startRedis(own.port);
    await jackknifePlus({ ...puppetData().data, executor });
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
});
