import { isIP } from "node:net";
import type { ConformalError } from "conformal-core";
import type { Redis } from "ioredis";
import { timeouts, withTimeout } from "../timeouts.js";
import { executorFailed, reasonOf } from "../transport/failure.js";
import type { Address } from "./address.js";

const ADVICE: [RegExp, string][] = [
  [/WRONGPASS|NOAUTH/, "Check the user and the password."],
  [/NOPERM|can't (run|access)/, "Give its user the permissions listed in docs/parallel.md."],
  [/TLS|SSL|certificate/i, "Check that it speaks TLS there, and that its certificate is trusted."],
  [/^connect|getaddrinfo|closed|no answer/, "Check that it is running at that address."],
];

/** The error is not kept as a cause, nor are arguments that Redis echoes: a login's hold the password. */
export function redisFailed(what: string, error: unknown): ConformalError {
  const first = error instanceof AggregateError ? error.errors[0] : error;
  const reason = reasonOf(first).replace(/,? with args beginning.*|\n.*/s, "");
  const advice = ADVICE.find(([pattern]) => pattern.test(reason))?.[1] ?? "";
  return executorFailed(`${what} (${reason}). ${advice}`.trim());
}

/** A worker reconnects until it is `closed`. A client fails at once, so that its caller learns of it. */
export async function connect(address: Address, closed?: AbortSignal): Promise<Redis> {
  const [ioredis] = await Promise.all([import("ioredis"), import("bullmq")]).catch(lacksPeers);
  // BullMQ duplicates the connection. Closed while Redis is away, it would reopen the copy for ever.
  class Connection extends ioredis.Redis {
    override duplicate = (more?: object) =>
      new Connection({ ...(this.options as object), ...more }) as never;
    override connect = () => (closed?.aborted ? Promise.reject(closed.reason) : super.connect());
  }
  const { host, tls } = address.redis;
  let isUp = false;
  let fault: unknown;
  const noteFault = (error: unknown) => {
    fault ??= error;
  };
  const redis = new Connection({
    ...address.redis,
    // Node sends no server name unless it is given one, and a proxy may route by it.
    tls: tls && { servername: host && !isIP(host) ? host : undefined, ...tls },
    lazyConnect: true,
    connectTimeout: 0,
    disconnectTimeout: 100,
    maxRetriesPerRequest: null,
    retryStrategy: () => (closed && isUp ? 2 * timeouts.poll : null),
  }).on("error", noteFault);
  await withTimeout(timeouts.connect, redis.connect()).catch(noteFault);
  // A refused database number is only reported as an event, and the connection goes on in another.
  isUp = fault === undefined;
  if (isUp) return redis;
  redis.disconnect();
  throw redisFailed(`Cannot use Redis at ${address.shown}`, fault);
}

function lacksPeers(cause: NodeJS.ErrnoException): never {
  if (cause.code !== "ERR_MODULE_NOT_FOUND") throw cause;
  const advice = "Install them: npm install bullmq ioredis";
  throw executorFailed(`The queue needs the packages bullmq and ioredis. ${advice}`, cause);
}
