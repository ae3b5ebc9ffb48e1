/** The first values are judged against each other, so no backtest starts before they are in. */
export const OPENING = 5;
/** A wild value lies this many ranges beyond all the others, and this many times their size or less. */
const [RANGES, RATIO] = [8, 3];
/** So many in a row are a new level. */
const RUN = 3;

function isBeyond(value: number, low: number, high: number): boolean {
  if (!(low < high) || (value >= low && value <= high)) return false;
  const end = value < low ? low : high;
  const ratio = value / end;
  if (ratio > 1 / RATIO && ratio < RATIO) return false;
  // A slip that divides leaves a positive value near the others, unless it is measured in logs.
  const isTiny = value > 0 && value < low && low / value > Math.max(30, (high / low) ** 2);
  return isTiny || Math.abs(value - end) > RANGES * (high - low);
}

/**
 * Turns the values of `y` into gaps that lie far outside the range of those before them. It never
 * looks ahead, so that later values change no earlier band. It gives their steps, less those that
 * later values showed to be ordinary. A peak that returns after one of the `periods` is a season.
 */
export function setWildAside(y: Float64Array, periods: readonly number[]): number[] {
  const wild = new Map<number, number>();
  const seen = [...y.keys()].filter((t) => !Number.isNaN(y[t]));
  const opening = seen.slice(0, OPENING);
  let [low, high, run] = [Infinity, -Infinity, 0];
  seen.forEach((t, index) => {
    const value = y[t];
    const others = index < OPENING && opening.filter((at) => at !== t).map((at) => y[at]);
    const isFar = others
      ? opening.length === OPENING && isBeyond(value, Math.min(...others), Math.max(...others))
      : isBeyond(value, low, high);
    run = isFar ? run + 1 : 0;
    const returns = (period: number) =>
      [Math.floor(period), Math.ceil(period)].some((lag) => wild.has(t - lag));
    if (isFar && run < RUN && !periods.some(returns)) wild.set(t, value);
    else [low, high] = [Math.min(low, value), Math.max(high, value)];
  });
  const steps = [...wild.keys()].filter((t) => isBeyond(y[t], low, high));
  for (const t of wild.keys()) y[t] = Number.NaN;
  return steps;
}
