import { setTimeout as sleep } from "node:timers/promises";
import { ConformalError } from "conformal-core";
import type { Redis } from "ioredis";
import type { ClosableExecutor } from "../closable-executor.js";
import { createExecutor } from "../scheduling/executor.js";
import { dispatch, type Run, type Send } from "../scheduling/run.js";
import { timeouts, withTimeout } from "../timeouts.js";
import { executorFailed } from "../transport/failure.js";
import { type Address, type QueueOptions, readAddress } from "./address.js";
import { type Broker, openBroker } from "./broker.js";
import { connect, redisFailed } from "./connect.js";
import { createProducer } from "./producer.js";
import { SHARED_QUEUE } from "./protocol.js";

/** `evaluate` asks how many folds to run at once before any worker has been counted. */
const LEAST_CONCURRENCY = 16;

/**
 * An executor that refits on the workers of a queue, wherever they run. It connects when it first
 * has work, and while idle it keeps no data in Redis and does not keep the process alive.
 */
export function queueExecutor(options: QueueOptions): ClosableExecutor {
  const address = readAddress(options, "queueExecutor");
  let opening: ReturnType<typeof openClient> | undefined;
  let workers: string[] = [];
  const concurrency = () => Math.max(LEAST_CONCURRENCY, workers.length);
  const release = (id: string) =>
    void opening?.then((client) => client.release(id)).catch(() => {});

  const execute = async (run: Run) => {
    opening ??= openClient(address, () => {
      opening = undefined;
    });
    const { broker, subscriber, close } = await opening;
    const producer = createProducer(broker, run);
    const channels = [producer, ...run.payloads].map(({ id }) => broker.nameOf("needed", id));
    const fail = (error: unknown): never => {
      if (error instanceof ConformalError || run.signal.aborted) throw error;
      close();
      throw redisFailed(`Redis at ${address.shown} failed during the work`, error);
    };
    const send: Send = (request, holder = "") =>
      producer.send(request, workers.includes(holder) ? holder : SHARED_QUEUE).catch(fail);
    const serve = async () => {
      await withTimeout(timeouts.redis, subscriber.subscribe(...channels));
      workers = await awaitWorkers(broker, run.signal);
      dispatch(run, send, concurrency);
      for (;;) {
        await sleep(timeouts.poll, undefined, { signal: run.signal });
        workers = await awaitWorkers(broker, run.signal);
        await withTimeout(timeouts.redis, producer.poll());
      }
    };
    subscriber.on("message", producer.wake);
    await serve().catch(fail).catch(run.end);
    subscriber.off("message", producer.wake);
    release(producer.id);
    await producer.close();
  };
  const close = async () => void opening?.then((client) => client.close()).catch(() => {});
  return createExecutor({ concurrency, execute, release, close });
}

/** Only timers keep a client's process alive, so that an idle one ends. */
async function openClient(address: Address, onClosed: () => void) {
  const connections: Redis[] = [];
  let isOpen = true;
  const close = () => {
    if (isOpen) onClosed();
    isOpen = false;
    for (const redis of connections) redis.disconnect();
  };
  try {
    const broker = await openBroker(address);
    connections.push(broker.redis);
    const subscriber = await connect(address);
    connections.push(subscriber.setMaxListeners(0));
    for (const redis of connections) redis.on("end", close).stream.unref();
    const release = (id: string) => subscriber.unsubscribe(broker.nameOf("needed", id));
    return { broker, subscriber, release, close };
  } catch (error) {
    close();
    throw error;
  }
}

async function awaitWorkers({ address, liveWorkers }: Broker, signal: AbortSignal) {
  for (let waited = 0; waited <= timeouts.noWorker; waited += timeouts.poll) {
    const workers = await withTimeout(timeouts.redis, liveWorkers());
    if (workers.length > 0) return workers;
    await sleep(timeouts.poll, undefined, { signal });
  }
  throw executorFailed(
    `No worker is serving the queue "${address.name}" on Redis at ${address.shown}. Start one ` +
      "of this version, with conformal worker or queueWorker(), or see what it has printed.",
  );
}
