import type { Queue } from "bullmq";
import type { Address } from "./address.js";
import { connect } from "./connect.js";
import { type JobData, SHARED_QUEUE } from "./protocol.js";

export type Broker = Awaited<ReturnType<typeof openBroker>>;

/** A connection to the BullMQ queues, the leases and the channels of one named queue. */
export async function openBroker(address: Address, closed?: AbortSignal) {
  const redis = await connect(address, closed);
  const bullmq = await import("bullmq");
  // All databases of a server share its channels, so the name has to tell them apart.
  const prefix = `conformal:${address.name}:${address.redis.db}`;
  const nameOf = (kind: "workers" | "lease" | "payload" | "needed", ...ids: string[]) =>
    [prefix, kind, ...ids].join(":");
  const queues = new Map<string, Queue<JobData, string>>();

  const queueOf = (name: string) => {
    // Nothing reads the events, which would keep copies of the results.
    const options = { connection: redis, prefix, streams: { events: { maxLen: 0 } } };
    // The command that an error concerns fails as well, and is reported there.
    const queue = queues.get(name) ?? new bullmq.Queue(name, options).on("error", () => {});
    queues.set(name, queue);
    return queue as Queue<JobData, string>;
  };
  const obliterate = async (name: string) => {
    const queue = queueOf(name);
    queues.delete(name);
    // It fails if another client or worker has just done the same.
    await queue.obliterate({ force: true }).catch(() => {});
    await Promise.all([queue.close(), redis.srem(nameOf("workers"), name)]);
  };
  /** Gives the workers whose lease holds, and removes the queues of the others. */
  const liveWorkers = async () => {
    const known = new Set([...(await redis.smembers(nameOf("workers"))), ...queues.keys()]);
    const workers = [...known].filter((name) => name !== SHARED_QUEUE);
    const leases = await Promise.all(workers.map((id) => redis.get(nameOf("lease", id))));
    await Promise.all(workers.filter((_, i) => !leases[i]).map(obliterate));
    return workers.filter((_, i) => leases[i]);
  };
  /** Those of these runs and payloads that no client needs any more. */
  const abandoned = async (ids: readonly string[]) => {
    const counts = await redis.pubsub("NUMSUB", ...ids.map((id) => nameOf("needed", id)));
    return ids.filter((_, i) => Number(counts[2 * i + 1]) === 0);
  };
  return { address, redis, prefix, nameOf, queueOf, obliterate, liveWorkers, abandoned };
}
