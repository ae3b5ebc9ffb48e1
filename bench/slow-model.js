import { linear } from "conformal-multi";

/** Least squares that also does `spins` steps of idle work in each fit. */
export default function slowModel({ spins }) {
  return {
    fit(x, y) {
      spin(spins);
      return linear().fit(x, y);
    },
  };
}

/** A fixed amount of work, not a wait on the clock, so that sharing a core would show. */
export function spin(count) {
  let state = 1;
  for (let i = 0; i < count; i++) state = (Math.imul(state, 69069) + 1) | 0;
  if (state === 0.5) throw new Error("Unreachable; it keeps the loop from being optimised away.");
}
