// How a client and its workers talk.
//
// Each worker has a BullMQ queue of its own, so that a task can return to the worker that holds its
// fit. Each side listens on a channel named for it, and is alive for as long as it does, so being
// idle takes no key. For each task the client makes an empty ticket and adds a job. The worker
// writes its answer on the ticket, if that is still there, and says so. Every key expires unless it
// is renewed.
import type { Redis } from "ioredis";
import type { Address } from "./address.js";

/** Raise it whenever a job, a task, an answer or a message changes its form or meaning. */
export const PROTOCOL = 1;

export const LIFETIME_MILLISECONDS = 60_000;

/** The data of a BullMQ job, whose id is that of its ticket. */
export interface Posting {
  readonly protocol: number;
  readonly client: string;
  /** An `Order`, encoded, in base 64. */
  readonly order: string;
}

/** `ping` names the client, `cancel` a ticket, `forget` a parcel; the other two name the worker. */
export type Verb = "ping" | "cancel" | "forget" | "alive" | "answered";

const QUEUE_KEYS = ["wait", "active", "meta", "id", "events", "marker"];

/** BullMQ keeps some keys for ever. An empty queue needs none; those of a busy one can expire. */
const TEND = `
  local busy = redis.call("EXISTS", KEYS[1], KEYS[2]) > 0
  for _, key in ipairs(KEYS) do
    if busy then redis.call("PEXPIRE", key, ARGV[1]) else redis.call("DEL", key) end
  end`;

/** The keys and channels of one named queue. */
export class Space {
  readonly prefix: string;
  readonly #redis: Redis;

  constructor(redis: Redis, address: Address) {
    // All databases of a server share its channels, so the name has to tell them apart.
    this.prefix = `conformal:${address.name}:${address.redis.db}`;
    this.#redis = redis;
  }

  nameOf(kind: "worker" | "client" | "ticket" | "parcel", id: string): string {
    return `${this.prefix}:${kind}:${id}`;
  }

  /** A key of a worker's queue, as BullMQ names it. A job's key is its id. */
  queueKey(worker: string, key: string): string {
    return `${this.prefix}:${worker}:${key}`;
  }

  async present(kind: "worker" | "client"): Promise<string[]> {
    const start = this.nameOf(kind, "");
    const channels = (await this.#redis.pubsub("CHANNELS", `${start}*`)) as string[];
    return channels.map((channel) => channel.slice(start.length));
  }

  tell(kind: "worker" | "client", id: string, verb: Verb, subject: string): Promise<unknown> {
    return this.#redis.publish(this.nameOf(kind, id), `${verb} ${subject}`);
  }

  listen(listener: Redis, channel: string, hear: (verb: Verb, subject: string) => void) {
    listener.on("message", (_, text) => hear(...(text.split(" ") as [Verb, string])));
    return listener.subscribe(channel);
  }

  tendQueue(worker: string): Promise<unknown> {
    const keys = QUEUE_KEYS.map((key) => this.queueKey(worker, key));
    return this.#redis.eval(TEND, keys.length, ...keys, LIFETIME_MILLISECONDS);
  }

  /** Removes the queue of a worker that is gone, with the given jobs and their locks. */
  dropQueue(worker: string, jobs: readonly string[]): Promise<unknown> {
    const keys = [...QUEUE_KEYS, ...jobs.flatMap((job) => [job, `${job}:lock`])];
    return this.#redis.del(keys.map((key) => this.queueKey(worker, key)));
  }
}
