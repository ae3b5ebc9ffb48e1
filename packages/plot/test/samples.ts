// Results with known geometry, in the shape that the twins return.

export const markup = '<script>alert(1)</script> & "x"';

export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

export const longName = (index) =>
  `Concentration_of_dissolved_organic_carbon in the upper layer of the river (mg per litre) ${index}`;

export function box(prediction, reach) {
  const along = (j) => (Array.isArray(reach) ? reach[j] : reach);
  return {
    kind: "box",
    prediction,
    lower: prediction.map((center, j) => center - along(j)),
    upper: prediction.map((center, j) => center + along(j)),
  };
}

export const empty = (prediction) => ({ ...box(prediction, -Infinity), isEmpty: true });

/** P-values that fall in a straight line, to 0.1 at a distance of `radius` from `peak`. */
export function grid(peak, { points = 41, reach = 5, radius = 3 } = {}) {
  const axis = times(points, (k) => reach * ((2 * k) / (points - 1) - 1));
  const pValues = times(points ** peak.length, (cell) => {
    const offsets = peak.map((center, j) => axis[Math.floor(cell / points ** j) % points] - center);
    return Math.max(0.01, 1 - (0.9 * Math.hypot(...offsets)) / radius);
  });
  return { ...box(peak, radius), kind: "grid", axes: peak.map(() => axis), pValues, alpha: 0.1 };
}

/** A band around the zero curve, with one component. */
export function band(points, halfWidth = (_t) => 1) {
  return {
    grid: [points],
    prediction: [points.map(() => 0)],
    lower: [points.map((_, t) => -halfWidth(t))],
    upper: [points.map((_, t) => halfWidth(t))],
  };
}

export const lattice = (side) => times(side * side, (k) => [k % side, Math.floor(k / side)]);

export const evaluated = (coverage, meanSize, more = {}) => ({
  alpha: 0.1,
  guarantee: 0.9,
  coverage,
  coverageInterval: [coverage - 0.1, Math.min(1, coverage + 0.05)],
  meanSize,
  medianSize: meanSize,
  unbounded: 0,
  ...more,
});
