import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { expect, onTestFinished } from "vitest";
import { runScript } from "./child.js";
import { eventually, puppetUrl } from "./puppet-data.js";

export const lacksRedis = spawnSync("redis-server", ["--version"]).status !== 0;

/** A loopback port on which nothing listens. */
export async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

export async function startRedis(port?: number, ...flags: string[]) {
  port ??= await freePort();
  const settings = ["--bind", "127.0.0.1", "--port", `${port}`, "--save", "", ...flags];
  const server = spawn("redis-server", settings, { cwd: tmpdir() });
  const ended = once(server, "close");
  let log = "";
  server.stdout.on("data", (chunk) => {
    log += chunk;
  });
  await eventually(() => expect(log).toMatch(/ready to accept connections/i));
  const stop = () => {
    server.kill("SIGKILL");
    return ended;
  };
  return { port, url: `redis://127.0.0.1:${port}`, stop, signal: (name) => server.kill(name) };
}

export function closedAfterTest(resource) {
  onTestFinished(() => resource.close?.() ?? resource.kill());
  return resource;
}

const preamble = (shortened) => `
  import { modelModule } from "conformal-parallel";
  import { queueExecutor, queueWorker } from "conformal-parallel/queue";
  const { timeouts } = await import(new URL("timeouts.js", import.meta.resolve("conformal-parallel")));
  Object.assign(timeouts, ${JSON.stringify(shortened)});
  const model = modelModule(${JSON.stringify(puppetUrl)});`;

/** A worker of the puppet model in a process of its own. */
export async function startWorkerProcess(options, shortened = {}, folder?: string) {
  const script = `${preamble(shortened)}
    const worker = await queueWorker({ ...${JSON.stringify(options)}, model });
    process.once("SIGTERM", () => worker.close());
    console.log("ready");`;
  const worker = runScript(script, folder);
  await eventually(() => expect(worker.output()).toMatch(/^ready\n/));
  return worker;
}

/** A client that fits the puppet model, and prints how many regions it got for two rows. */
export function startClientProcess(options, { x, y }, shortened = {}) {
  return runScript(`${preamble(shortened)}
    import { jackknifePlus } from "conformal-multi";
    const executor = queueExecutor(${JSON.stringify(options)});
    const predictor = await jackknifePlus({ ...${JSON.stringify({ x, y })}, model, executor });
    console.log((await predictor.predict([{}, {}])).length);`);
}

/** The keys that hold a job or data, as opposed to those of empty queues and of leases. */
export async function keysOfWork(redis) {
  const idle = /:(meta|id|events|marker|stalled|stalled-check|workers)$|:lease:/;
  return (await redis.keys("*")).filter((key) => !idle.test(key));
}
