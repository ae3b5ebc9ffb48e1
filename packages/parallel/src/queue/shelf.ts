import { ConformalError } from "conformal-core";
import type { Redis } from "ioredis";
import { LIFETIME_MILLISECONDS, type Space } from "./protocol.js";

/** The longest value that Redis takes by default. */
const MOST_BYTES = 512 * 2 ** 20;

/** The parcels that a client has put in Redis for workers to fetch. Each goes there once. */
export class Shelf {
  readonly #redis: Redis;
  readonly #space: Space;
  readonly #stored = new Map<string, Promise<unknown>>();

  constructor(redis: Redis, space: Space) {
    this.#redis = redis;
    this.#space = space;
  }

  async put(id: string, bytes: Uint8Array): Promise<void> {
    if (bytes.length > MOST_BYTES) {
      throw new ConformalError(
        "too-large",
        "The data takes more than 512 MB, the most that Redis holds in one value. Use workerPool.",
      );
    }
    const key = this.#space.nameOf("parcel", id);
    if (!this.#stored.has(key)) {
      const value = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
      this.#stored.set(key, this.#redis.set(key, value, "PX", LIFETIME_MILLISECONDS));
    }
    await this.#stored.get(key);
  }

  /** Keeps the parcels from expiring. One that is gone will be put there again when it is missed. */
  async renew(): Promise<void> {
    const renewals = [...this.#stored.keys()].map(async (key) => {
      if (!(await this.#redis.pexpire(key, LIFETIME_MILLISECONDS))) this.#stored.delete(key);
    });
    await Promise.all(renewals);
  }

  async remove(id: string): Promise<void> {
    const key = this.#space.nameOf("parcel", id);
    if (this.#stored.delete(key)) await this.#redis.del(key);
  }

  async clear(): Promise<void> {
    const keys = [...this.#stored.keys()];
    this.#stored.clear();
    if (keys.length > 0) await this.#redis.del(keys);
  }
}
