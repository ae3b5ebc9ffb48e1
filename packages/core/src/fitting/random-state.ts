import { type Options, readFlag, refuse } from "../data/check-options.js";
import { option, say } from "../message.js";
import { readSeed, Twister } from "../statistics/random.js";

/** All the random choices of one call, drawn from one stream so that one seed repeats them. */
export class RandomState {
  readonly randomized: boolean;
  #seed: number | undefined;
  #stream: Twister | undefined;
  readonly #tauStream: Twister | undefined;

  constructor(options: Options) {
    const { seed, randomized, randomizedSeed } = options;
    this.randomized = readFlag(randomized, "randomized");
    if (!this.randomized)
      refuse(options, "randomizedSeed", say`needs ${option("randomized", true)}.`);
    if (seed !== undefined) this.#seed = readSeed(seed);
    if (randomizedSeed !== undefined) {
      this.#tauStream = new Twister(readSeed(randomizedSeed, "randomizedSeed"));
    }
  }

  /** Undefined if none was given and nothing has been drawn. */
  get seed(): number | undefined {
    return this.#seed;
  }

  get stream(): Twister {
    this.#seed ??= readSeed(undefined);
    this.#stream ??= new Twister(this.#seed);
    return this.#stream;
  }

  /** The next τ of a randomized rank; 1 gives the classical rank. */
  tau(): number {
    return this.randomized ? (this.#tauStream ?? this.stream).uniform() : 1;
  }

  /** Refuses a seed that has nothing left to decide, now that `name` fixes the rows. */
  refuseIdleSeed(options: Options, name: string): void {
    if (this.randomized && !this.#tauStream) return;
    refuse(options, "seed", say`has no effect when ${option(name)} fixes the rows. Give only one.`);
  }
}
