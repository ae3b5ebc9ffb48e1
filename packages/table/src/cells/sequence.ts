/** The step from each value to the next. */
export function stepsOf(values: readonly number[]): number[] {
  return values.slice(1).map((value, index) => value - values[index]);
}

/** Whether values rise throughout or fall throughout, as times do and measurements seldom. */
export function isMonotone(values: readonly number[]): boolean {
  const steps = stepsOf(values);
  return steps.every((step) => step > 0) || steps.every((step) => step < 0);
}

/** Whether values advance by one step, up to the rounding of a header such as 0.33, 0.67, 1. */
export function isEvenlySpaced(values: readonly number[]): boolean {
  const steps = stepsOf(values);
  return steps.length > 1 && steps.every((step) => Math.abs(step / steps[0] - 1) < 0.04);
}

/** The most common of some counts; the larger wins a tie. */
export function commonest(counts: readonly number[]): number {
  const tally = new Map<number, number>();
  for (const value of counts) tally.set(value, (tally.get(value) ?? 0) + 1);
  return [...tally].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0] ?? 0;
}

/** The distinct values, from the least. */
export const rising = (values: Iterable<number>) => [...new Set(values)].sort((a, b) => a - b);

/** The positions of the first value that comes again, and of its return. */
export function firstRepeat(values: readonly unknown[]): [number, number] | undefined {
  const seen = new Set<unknown>();
  const again = values.findIndex((value) => seen.size === seen.add(value).size);
  return again < 0 ? undefined : [values.indexOf(values[again]), again];
}
