import { finiteRange, paddedRange, type Range } from "../axes/axis.js";
import { levelsOf } from "../input/methods.js";
import { type Component, valuesAt } from "./components.js";
import { endsOfFan } from "./fan.js";
import type { Past } from "./past.js";

/** The ends of a panel's y axis, or of its colour bar. */
export interface Scale {
  range: Range;
  /** Whether it differs from that of the component's other panels, where they share one. */
  isApart: boolean;
}

/**
 * How many times the usual span a band may take before it flattens the others. Beside its infinite
 * points an unbounded band is often vast, and there is little to compare it by, so it may take less.
 */
const tolerance = { bounded: 10, unbounded: 1.5 };

/** The values that a component's panel must have room for. */
export function valuesOf(component: Component): number[] {
  return [
    ...levelsOf(component).flatMap(({ points }) => points.flatMap(valuesAt)),
    ...endsOfFan(component.fan),
    ...component.given.map(([, y]) => y),
  ];
}

function spanOf(component: Component): number {
  const [low, high] = finiteRange(valuesOf(component));
  return high - low;
}

const kindOf = ({ extent }: Component) => (extent === "unbounded" ? extent : "bounded");

/** Gives the scale of component `c` in each of the bands that are drawn. */
export function scalesOf(all: Component[], pasts: Past[][], c: number, sameScale?: boolean) {
  const peers = all.filter(({ index }) => index === c);
  const behind = pasts.flatMap((past) => past[c].curves.flat()).map(([, y]) => y);
  const rangeOf = (components: Component[]) =>
    (peers[0].isSurface ? finiteRange : paddedRange)([...components.flatMap(valuesOf), ...behind]);
  const bounded = peers.filter((peer) => kindOf(peer) === "bounded");
  const spans = (bounded.length > 0 ? bounded : peers).map(spanOf).sort((a, b) => a - b);
  const usual = spans[(spans.length - 1) >> 1];
  const isApart = (peer: Component) =>
    sameScale === undefined && spanOf(peer) > tolerance[kindOf(peer)] * usual;
  const shared = rangeOf(peers.filter((peer) => !isApart(peer)));
  return (peer: Component): Scale => ({
    range: sameScale === false || isApart(peer) ? rangeOf([peer]) : shared,
    isApart: isApart(peer),
  });
}
