import { randomUUID } from "node:crypto";
import { invalidOption, type Options, readOptions } from "conformal-core/internal";
import type { Module } from "../modules/load.js";
import { type ModuleModel, moduleOf } from "../modules/model-module.js";
import { Thread } from "../threads/thread.js";
import { executorFailed, reasonOf } from "../transport/failure.js";
import { type Address, QUEUE_OPTIONS, type QueueOptions, readAddress } from "./address.js";
import { type Connections, connect, disconnect } from "./connect.js";
import { Desk } from "./desk.js";
import { briefly, TICK_MILLISECONDS, within } from "./patience.js";
import { type Posting, Space } from "./protocol.js";

/** The options of `queueWorker`. */
export interface QueueWorkerOptions extends QueueOptions {
  /** The one model of your own that it runs, from `modelModule`. Built-in models need none. */
  model?: ModuleModel;
  /** The same for a scale model, if that is another module or has other options. */
  scaleModel?: ModuleModel;
}

/** A running worker. It keeps the process alive until it is closed. */
export interface QueueWorker {
  /** Stops at once. A refit under way goes to another worker. `await using` calls it too. */
  close(): Promise<void>;
  /** The same as `close`. */
  [Symbol.asyncDispose](): Promise<void>;
}

const MODELS = ["model", "scaleModel"];

/**
 * Serves a queue, one refit at a time, and resolves once it is ready. It runs the built-in models
 * and the modules given here, and never code that a job names.
 */
export async function queueWorker(options: QueueWorkerOptions): Promise<QueueWorker> {
  const given = readOptions(options, "queueWorker", [...QUEUE_OPTIONS, ...MODELS]);
  const address = readAddress(given);
  const modules = readModules(given);
  const connections = await connect(address, true);
  // The model gets a thread, so that this one can answer pings and cancel during a long fit.
  const thread = new Thread();
  try {
    await thread.load(modules);
    return await serve(address, connections, thread, modules);
  } catch (error) {
    disconnect(connections);
    await thread.stop();
    throw error;
  }
}

function readModules(options: Options): Module[] {
  return MODELS.filter((name) => options[name] !== undefined).map((name) => {
    const module = moduleOf(options[name]);
    if (module) return module;
    throw invalidOption(
      `${name} must come from modelModule(url), so that it can be compared with the client's. ` +
        "For a built-in model, leave it out.",
    );
  });
}

async function serve(
  address: Address,
  connections: Connections,
  thread: Thread,
  modules: readonly Module[],
): Promise<QueueWorker> {
  const { bullmq, redis, listener } = connections;
  const id = randomUUID();
  const space = new Space(redis, address);
  const desk = new Desk(redis, space, thread, modules);
  // Nobody waits on these. A client notices a task that got lost, and sends it again.
  const ignore = () => {};

  const worker = new bullmq.Worker<Posting>(
    id,
    (job) => Promise.all([space.tendQueue(id), desk.answer(job.id ?? "", job.data)]).then(ignore),
    {
      connection: redis,
      prefix: space.prefix,
      // No other worker shares this queue: it is the client that reassigns the work of a dead one.
      skipStalledCheck: true,
      removeOnComplete: { count: 0 },
      removeOnFail: { count: 0 },
      runRetryDelay: 1000,
    },
  );
  const finish = (job?: { data: Posting }) => {
    space.tendQueue(id).catch(ignore);
    if (job) space.tell("client", job.data.client, "answered", id).catch(ignore);
  };
  worker.on("completed", finish).on("failed", finish).on("error", ignore);
  const timer = setInterval(() => {
    if (redis.status === "ready") desk.dropOrphans().catch(ignore);
  }, TICK_MILLISECONDS);

  const shut = async () => {
    clearInterval(timer);
    const { ticket } = desk;
    listener.disconnect();
    const closed = worker.close(true);
    desk.cancel(ticket);
    await briefly([closed.then(() => space.dropQueue(id, ticket ? [ticket] : []))]);
    disconnect(connections);
    await thread.stop();
  };
  let closing: Promise<void> | undefined;
  const close = () => {
    closing ??= shut();
    return closing;
  };

  const listen = () =>
    space.listen(listener, space.nameOf("worker", id), (verb, subject) => {
      if (verb === "ping") space.tell("client", subject, "alive", id).catch(ignore);
      if (verb === "cancel") desk.cancel(subject);
      if (verb === "forget") desk.forget(subject);
    });
  try {
    await within(5, worker.waitUntilReady().then(listen));
  } catch (error) {
    await close();
    throw executorFailed(`Cannot serve a queue on Redis at ${address.shown}: ${reasonOf(error)}`);
  }
  return { close, [Symbol.asyncDispose]: close };
}
