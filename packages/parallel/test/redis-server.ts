import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { expect } from "vitest";
import { runScript } from "./child.js";
import { eventually } from "./puppet-data.js";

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
  return { port, url: `redis://127.0.0.1:${port}`, stop };
}

/** A worker of the puppet model in a process of its own. */
export async function startWorkerProcess(options: { connection: string; name: string }) {
  const worker = runScript(`
    import { modelModule } from "conformal-parallel";
    import { queueWorker } from "conformal-parallel/queue";
    const model = modelModule("./models/puppet.js");
    const worker = await queueWorker({ ...${JSON.stringify(options)}, model });
    process.once("SIGTERM", () => worker.close());
    console.log("ready");`);
  await eventually(() => expect(worker.output()).toBe("ready\n"));
  return worker;
}
