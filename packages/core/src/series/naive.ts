/** The mean absolute change over one period, where both values were seen. */
export function naiveScale(y: Float64Array, period: number): number {
  let [sum, count] = [0, 0];
  for (let t = period; t < y.length; t++) {
    const change = Math.abs(y[t] - y[t - period]);
    if (Number.isNaN(change)) continue;
    sum += change;
    count++;
  }
  return sum / count;
}

/** The seasonal naive forecast: each value, or for a gap the latest of its phase, or else the latest. */
export function naiveValues(y: Float64Array, period: number): Float64Array {
  const values = y.slice();
  for (let t = 1; t < y.length; t++) {
    if (!Number.isNaN(y[t])) continue;
    values[t] = Number.isFinite(values[t - period]) ? values[t - period] : values[t - 1];
  }
  return values;
}
