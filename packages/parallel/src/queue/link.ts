import { randomUUID } from "node:crypto";
import { ConformalError } from "conformal-core";
import type { Scheduler } from "../scheduling/scheduler.js";
import { executorFailed, reasonOf } from "../transport/failure.js";
import type { Address } from "./address.js";
import { type Connections, connect, disconnect } from "./connect.js";
import { briefly, TICK_MILLISECONDS, ticksIn, within } from "./patience.js";
import { Space } from "./protocol.js";
import { type Client, RemoteWorker } from "./remote-worker.js";
import { Shelf } from "./shelf.js";

/** Long enough for a worker that is just starting, or being restarted, to appear. */
const SECONDS_WITHOUT_WORKERS = 3;
/** A killed worker is missed at once. This is for one whose machine froze or was cut off. */
const SECONDS_OF_SILENCE = 15;
const SECONDS_FOR_REDIS = 30;

/** A client's connection. While there is work, it keeps the scheduler's lanes to the live workers. */
export class Link {
  readonly #address: Address;
  readonly #scheduler: Scheduler;
  readonly #client: Client;
  readonly #workers = new Map<string, RemoteWorker>();
  /** Ticks since each worker last answered a ping. */
  #silences = new Map<string, number>();
  #vacantTicks = 0;
  readonly #chores = new Set<Promise<unknown>>();
  #timer: NodeJS.Timeout | undefined;
  #isSurveying = false;
  isClosed = false;

  static async open(address: Address, scheduler: Scheduler): Promise<Link> {
    const link = new Link(address, scheduler, await connect(address, false));
    const { space, listener, id, track } = link.#client;
    const listening = space.listen(listener, space.nameOf("client", id), (verb, worker) => {
      link.#silences.set(worker, 0);
      if (verb === "answered") track(link.#workers.get(worker)?.check() ?? Promise.resolve());
    });
    await track(within(SECONDS_FOR_REDIS, listening));
    return link;
  }

  constructor(address: Address, scheduler: Scheduler, connections: Connections) {
    this.#address = address;
    this.#scheduler = scheduler;
    const { redis, listener } = connections;
    const space = new Space(redis, address);
    const shelf = new Shelf(redis, space);
    const track = <T>(chore: Promise<T>) => this.#track(chore);
    this.#client = { ...connections, id: randomUUID(), space, shelf, track };
    for (const client of [redis, listener]) {
      client.on("end", () => this.#break("the connection was closed"));
    }
  }

  get workerCount(): number {
    return this.#workers.size;
  }

  /** Only the timer keeps the process alive, so that an idle executor does not. */
  watch(): void {
    if (this.#timer || this.isClosed) return;
    this.#vacantTicks = 0;
    this.#timer = setInterval(() => this.#survey(1), TICK_MILLISECONDS);
    this.#survey(0);
  }

  /** Stops watching, and leaves nothing in Redis. */
  async rest(): Promise<void> {
    clearInterval(this.#timer);
    this.#timer = undefined;
    const { redis, listener, shelf } = this.#client;
    for (const client of [redis, listener]) client.stream.unref();
    if (!this.isClosed) await briefly([this.#track(shelf.clear()), ...this.#chores]);
  }

  async close(): Promise<void> {
    await this.rest();
    this.#shut();
  }

  #survey(ticks: number): void {
    if (this.#isSurveying) return;
    this.#isSurveying = true;
    const survey = this.#callRoll(ticks).finally(() => {
      this.#isSurveying = false;
    });
    this.#track(within(SECONDS_FOR_REDIS, survey).catch((error) => this.#break(reasonOf(error))));
  }

  async #callRoll(ticks: number): Promise<void> {
    const { space, shelf, id: client } = this.#client;
    const present = await space.present("worker");
    if (this.isClosed) return;
    this.#silences = new Map(present.map((id) => [id, (this.#silences.get(id) ?? 0) + ticks]));
    const live = present.filter(
      (id) => (this.#silences.get(id) ?? 0) < ticksIn(SECONDS_OF_SILENCE),
    );
    this.#keepOnly(live);
    for (const id of live.filter((known) => !this.#workers.has(known))) {
      const worker = new RemoteWorker(id, this.#client);
      this.#workers.set(id, worker);
      this.#scheduler.add(worker);
    }

    this.#vacantTicks = live.length > 0 ? 0 : this.#vacantTicks + ticks;
    if (this.#vacantTicks >= ticksIn(SECONDS_WITHOUT_WORKERS)) {
      const { name, shown } = this.#address;
      this.#scheduler.failAll(
        executorFailed(
          `No worker is serving the queue "${name}" on Redis at ${shown}. Start one, with ` +
            "conformal worker or queueWorker(), and see that it stays up.",
        ),
      );
    }
    await Promise.all([
      shelf.renew(),
      ...present.map((id) => space.tell("worker", id, "ping", client)),
      ...[...this.#workers.values()].map((worker) => worker.check()),
    ]);
  }

  #keepOnly(live: readonly string[]): void {
    const gone = [...this.#workers].filter(([id]) => !live.includes(id));
    this.#scheduler.remove(gone.map(([, worker]) => worker));
    for (const [id, worker] of gone) {
      this.#workers.delete(id);
      worker.abandon();
    }
  }

  #track<T>(chore: Promise<T>): Promise<T> {
    const explained = chore.catch((error: unknown) => {
      const isExplained = error instanceof ConformalError && error.code !== "executor-failed";
      throw isExplained ? error : this.#break(reasonOf(error));
    });
    const settled: Promise<unknown> = Promise.allSettled([explained]).then(() =>
      this.#chores.delete(settled),
    );
    this.#chores.add(settled);
    return explained;
  }

  #break(reason: string): ConformalError {
    const error = executorFailed(
      `Redis at ${this.#address.shown} failed during the work (${reason}). Check it, and try again.`,
    );
    if (!this.isClosed) this.#scheduler.failAll(error);
    this.#shut();
    return error;
  }

  #shut(): void {
    if (this.isClosed) return;
    this.isClosed = true;
    clearInterval(this.#timer);
    this.#keepOnly([]);
    disconnect(this.#client);
  }
}
