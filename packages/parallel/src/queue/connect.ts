import type { Redis } from "ioredis";
import { executorFailed, reasonOf } from "../transport/failure.js";
import type { Address } from "./address.js";
import { within } from "./patience.js";

export interface Connections {
  readonly bullmq: typeof import("bullmq");
  readonly redis: Redis;
  /** A connection that has subscribed can do nothing else. */
  readonly listener: Redis;
}

/** A worker outlives a restart of Redis. A client fails at once, so that its caller learns of it. */
export async function connect(address: Address, reconnects: boolean): Promise<Connections> {
  const [bullmq, ioredis] = await importPeers();
  let isUp = false;
  let fault: unknown;
  const [redis, listener] = [0, 1].map(() =>
    new ioredis.Redis({
      ...address.redis,
      lazyConnect: true,
      connectTimeout: 0,
      disconnectTimeout: 100,
      maxRetriesPerRequest: null,
      retryStrategy: () => (reconnects && isUp ? 1000 : null),
    }).on("error", (error) => {
      fault ??= error;
    }),
  );
  try {
    await within(5, Promise.all([redis.connect(), listener.connect()]));
  } catch (error) {
    fault ??= error;
  }
  // A refused database number is only reported as an event, and the connection goes on in another.
  isUp = fault === undefined;
  if (isUp) return { bullmq, redis, listener };
  disconnect({ redis, listener });
  // The fault is not kept as a cause: that of a refused login holds the password.
  const reason = reasonOf(fault instanceof AggregateError ? fault.errors[0] : fault);
  throw executorFailed(
    `Cannot use Redis at ${address.shown} (${reason}). Check that it is running, and its address and password.`,
  );
}

export function disconnect({ redis, listener }: Omit<Connections, "bullmq">): void {
  for (const client of [redis, listener]) if (client.status !== "end") client.disconnect();
}

async function importPeers() {
  try {
    return await Promise.all([import("bullmq"), import("ioredis")]);
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).code !== "ERR_MODULE_NOT_FOUND") throw cause;
    throw executorFailed(
      "The queue needs the packages bullmq and ioredis. Install them: npm install bullmq ioredis",
      cause,
    );
  }
}
