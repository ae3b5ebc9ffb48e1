import type { Lane } from "./lane.js";
import type { Run } from "./run.js";

/** Gives each idle lane the next task that it may take, from the oldest run that has one. */
export class Scheduler {
  readonly #lanes = new Set<Lane>();
  readonly #busy = new Set<Lane>();
  readonly #runs = new Set<Run>();

  add(lane: Lane): void {
    this.#lanes.add(lane);
    this.#dispatch();
  }

  remove(lanes: readonly Lane[]): void {
    for (const lane of lanes) this.#lanes.delete(lane);
    for (const run of this.#runs) run.keepTo(this.#lanes);
    this.#dispatch();
  }

  async complete(run: Run): Promise<unknown[]> {
    run.keepTo(this.#lanes);
    this.#runs.add(run);
    this.#dispatch();
    try {
      return await run.results;
    } finally {
      this.#runs.delete(run);
    }
  }

  failAll(reason: unknown): void {
    for (const run of this.#runs) run.fail(reason);
  }

  forget(parcel: string): void {
    for (const lane of this.#lanes) lane.forget(parcel);
  }

  #dispatch(): void {
    for (const lane of this.#lanes) {
      if (!this.#busy.has(lane)) this.#occupy(lane);
    }
  }

  #occupy(lane: Lane): void {
    for (const run of this.#runs) {
      const task = run.startOn(lane);
      if (!task) continue;
      this.#busy.add(lane);
      task.then(() => {
        this.#busy.delete(lane);
        this.#dispatch();
      });
      return;
    }
  }
}
