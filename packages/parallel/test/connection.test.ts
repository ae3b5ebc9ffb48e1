import { cvPlus, linear } from "conformal-multi";
import { queueExecutor, queueWorker } from "conformal-parallel/queue";
import { assertFails, generator } from "conformal-test-utils";
import { describe, expect, it } from "vitest";
import { copyOfPackage, runScript } from "./child.js";
import { freePort } from "./redis-server.js";

const closedUrl = async () => `redis://:secret@127.0.0.1:${await freePort()}`;

describe("the queue's connection", () => {
  it("reports an unreachable Redis, without its password", async () => {
    const connection = await closedUrl();
    const executor = queueExecutor({ connection });
    const message = /^(?!.*secret)Cannot use Redis at 127\.0\.0\.1:\d+ \(.*ECONNREFUSED/;
    const data = generator(1).linearData(20, 1, 1);
    await assertFails(() => cvPlus({ ...data, executor }), "executor-failed", message);
    await assertFails(() => queueWorker({ connection }), "executor-failed", message);
    await executor.close();
  });

  it.each([
    [undefined, /connection is missing/],
    [{ connection: "127.0.0.1:1" }, /must have the form redis:/],
    [{ connection: "redis://" }, /must have the form/],
    [{ connection: "redis://:secret@127.0.0.1:1/first" }, /^(?!.*secret).*must have the form/],
    [{ connection: {} }, /either a host or a path/],
    [{ connection: { host: "127.0.0.1", port: 0 } }, /connection\.port is 0/],
    [{ connection: { host: "127.0.0.1", prot: 1 } }, /Did you mean "port"/],
    [{ connection: "redis://127.0.0.1:1", name: "a:b" }, /name must be 1 to 100/],
    ["redis://:secret@127.0.0.1:1", /^(?!.*secret).*takes { connection }/],
    [{ connection: { host: "redis://:secret@127.0.0.1" } }, /^(?!.*secret).*either a host/],
    [{ connection: { path: "redis://:secret@127.0.0.1" } }, /^(?!.*secret).*either a host/],
  ])("has no default, and refuses %j", (options, message) =>
    assertFails(() => queueExecutor(options), "invalid-option", message),
  );

  it("starts a worker only with a model that can be compared with the client's", async () => {
    const options = { connection: await closedUrl(), model: linear() };
    await assertFails(() => queueWorker(options), "invalid-option", /must come from modelModule/);
  });

  it("says what to install when bullmq and ioredis are absent", async () => {
    const folder = copyOfPackage(["conformal-core"]);
    const script = `
      import { queueWorker } from "conformal-parallel/queue";
      await queueWorker({ connection: "${await closedUrl()}" }).catch((e) => console.log(e.message));`;
    expect((await runScript(script, folder).ended).output).toMatch(/npm install bullmq ioredis/);
  });
});
