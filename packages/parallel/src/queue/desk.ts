import type { Redis } from "ioredis";
import type { Module } from "../modules/load.js";
import type { Thread } from "../threads/thread.js";
import { executorFailed } from "../transport/failure.js";
import { type Answer, failedWith, type Order, parcelsOf } from "../transport/order.js";
import { decode, encode } from "../transport/parcel.js";
import { LIFETIME_MILLISECONDS, type Posting, PROTOCOL, type Space } from "./protocol.js";

/** Where a worker answers its tasks, and keeps track of what its thread holds for which client. */
export class Desk {
  readonly #redis: Redis;
  readonly #space: Space;
  readonly #thread: Thread;
  readonly #modules: readonly Module[];
  /** The client of each parcel. */
  readonly #owners = new Map<string, string>();
  #current: { ticket: string; client: string; stop: AbortController } | undefined;

  constructor(redis: Redis, space: Space, thread: Thread, modules: readonly Module[]) {
    this.#redis = redis;
    this.#space = space;
    this.#thread = thread;
    this.#modules = modules;
  }

  get ticket(): string | undefined {
    return this.#current?.ticket;
  }

  async answer(ticket: string, posting: Posting): Promise<void> {
    const stop = new AbortController();
    this.#current = { ticket, client: posting.client, stop };
    const key = this.#space.nameOf("ticket", ticket);
    try {
      if (!(await this.#redis.exists(key))) return;
      const answer = await this.#perform(posting, stop.signal).catch(failedWith);
      if (stop.signal.aborted) await this.#redis.del(key);
      else await this.#redis.set(key, encode(answer), "PX", LIFETIME_MILLISECONDS, "XX");
    } finally {
      this.#current = undefined;
    }
  }

  cancel(ticket: string | undefined): void {
    if (this.ticket === ticket) this.#current?.stop.abort();
  }

  forget(parcel: string): void {
    if (this.#owners.delete(parcel)) this.#thread.forget(parcel);
  }

  /** Stops the work of clients that have gone without a word, and drops their data. */
  async dropOrphans(): Promise<void> {
    // Taken before asking, so that a client that arrives meanwhile is not thought gone.
    const [current, owners] = [this.#current, [...this.#owners]];
    if (!current && owners.length === 0) return;
    const clients = await this.#space.present("client");
    if (current && !clients.includes(current.client)) current.stop.abort();
    for (const [parcel, client] of owners) if (!clients.includes(client)) this.forget(parcel);
  }

  async #perform(posting: Posting, signal: AbortSignal): Promise<Answer> {
    if (posting.protocol !== PROTOCOL) {
      throw executorFailed("A worker runs another release. Install the same one on every machine.");
    }
    const order = decode<Order>(Buffer.from(posting.order, "base64"));
    for (const parcel of parcelsOf(order)) this.#owners.set(parcel, posting.client);
    const fetch = async (id: string) =>
      (await this.#redis.getBuffer(this.#space.nameOf("parcel", id))) ?? undefined;
    return this.#thread.perform({ order, modules: this.#modules, fetch, signal });
  }
}
