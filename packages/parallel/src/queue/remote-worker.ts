import { randomUUID } from "node:crypto";
import type { Queue } from "bullmq";
import type { Assignment, Lane } from "../scheduling/lane.js";
import { type Answer, type Order, parcelsOf } from "../transport/order.js";
import { decode, encode } from "../transport/parcel.js";
import type { Connections } from "./connect.js";
import { LIFETIME_MILLISECONDS, type Posting, PROTOCOL, type Space } from "./protocol.js";
import type { Shelf } from "./shelf.js";

/** What a client's remote workers share. */
export interface Client extends Connections {
  readonly id: string;
  readonly space: Space;
  readonly shelf: Shelf;
  /** Registers work in Redis, so that it is waited for, and its failure explained. */
  track<T>(chore: Promise<T>): Promise<T>;
}

/** A `queueWorker`, as its client sees it. */
export class RemoteWorker implements Lane {
  readonly #id: string;
  readonly #client: Client;
  readonly #queue: Queue<Posting>;
  #posted: { readonly ticket: string; wake(): void } | undefined;
  #idle = Promise.resolve();
  #isGone = false;

  constructor(id: string, client: Client) {
    this.#id = id;
    this.#client = client;
    this.#queue = new client.bullmq.Queue<Posting>(id, {
      connection: client.redis,
      prefix: client.space.prefix,
      skipMetasUpdate: true,
      defaultJobOptions: { removeOnComplete: true, removeOnFail: true },
    });
    // The command that an error concerns fails as well, and is reported there.
    this.#queue.on("error", () => {});
  }

  perform(assignment: Assignment): Promise<Answer | undefined> {
    const performing = this.#client.track(this.#perform(assignment));
    this.#idle = Promise.allSettled([performing]).then(() => {});
    return performing;
  }

  forget(parcel: string): void {
    const { space, shelf, track } = this.#client;
    track(Promise.all([space.tell("worker", this.#id, "forget", parcel), shelf.remove(parcel)]));
  }

  /** Keeps the posted task from expiring. Once its job is gone, it is either answered or lost. */
  async check(): Promise<void> {
    const posted = this.#posted;
    if (!posted) return;
    const { redis, space } = this.#client;
    const [hasJob] = await Promise.all([
      redis.pexpire(space.queueKey(this.#id, posted.ticket), LIFETIME_MILLISECONDS),
      redis.pexpire(space.nameOf("ticket", posted.ticket), LIFETIME_MILLISECONDS),
      space.tendQueue(this.#id),
    ]);
    if (!hasJob) posted.wake();
  }

  /** Stops waiting for it. */
  abandon(): void {
    this.#isGone = true;
    this.#posted?.wake();
    this.#client.track(this.#idle.then(() => this.#queue.close()));
  }

  async #perform({ order, fetch, signal }: Assignment): Promise<Answer | undefined> {
    let answer = await this.#ask(order, signal);
    // A worker may come to miss one parcel while the other is being supplied.
    for (const _ of parcelsOf(order)) {
      if (!answer || !("missing" in answer)) break;
      for (const id of answer.missing) {
        const bytes = await fetch(id);
        if (bytes && !signal.aborted) await this.#client.shelf.put(id, bytes);
      }
      answer = await this.#ask(order, signal);
    }
    return answer;
  }

  async #ask(order: Order, signal: AbortSignal): Promise<Answer | undefined> {
    if (this.#isGone || signal.aborted) return undefined;
    const { redis, space, id: client } = this.#client;
    const ticket = randomUUID();
    const key = space.nameOf("ticket", ticket);
    const posting = { protocol: PROTOCOL, client, order: encode(order).toString("base64") };
    await redis.set(key, "", "PX", LIFETIME_MILLISECONDS);
    await this.#queue.add("refit", posting, { jobId: ticket });

    await new Promise<void>((resolve, reject) => {
      const wake = () => {
        signal.removeEventListener("abort", wake);
        resolve();
      };
      signal.addEventListener("abort", wake);
      this.#posted = { ticket, wake };
      if (this.#isGone || signal.aborted) wake();
      else this.check().catch(reject);
    });
    this.#posted = undefined;

    const [bytes] = await Promise.all([redis.getBuffer(key), redis.del(key)]);
    if (this.#isGone) await space.dropQueue(this.#id, [ticket]);
    if (bytes?.length) return decode<Answer>(bytes);
    await space.tell("worker", this.#id, "cancel", ticket);
    // A job under way is locked, and stays until its worker hears of this.
    if (!this.#isGone) await this.#queue.remove(ticket);
    await space.tendQueue(this.#id);
    return undefined;
  }
}
