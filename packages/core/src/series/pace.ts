import type { Work } from "../fitting/work.js";

/** Lets one part of a job report how far it is, pause, and notice an abort. */
export interface Pace {
  reach(share: number): Promise<void>;
  watch<T>(promise: Promise<T>): Promise<T>;
}

/** For a part that counts for `units` of the work. Only whole units are reported. */
export function paceOf(work: Work, units: number): Pace {
  let done = 0;
  return {
    async reach(share) {
      const more = Math.max(0, Math.floor(share * units) - done);
      done += more;
      if (work.step(more)) await work.pause();
    },
    watch: (promise) => work.watch(promise),
  };
}

/** The `index`-th of `count` equal parts. */
export function partOf(pace: Pace, index: number, count: number): Pace {
  return { ...pace, reach: (share) => pace.reach((index + share) / count) };
}
