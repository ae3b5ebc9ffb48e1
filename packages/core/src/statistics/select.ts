/**
 * The k-th smallest of `values`, counted from 1, which it reorders. Past either end the answer is
 * infinite: clamping to the largest value would claim coverage that the data cannot give.
 */
export function selectKth(values: Float64Array, k: number): number {
  if (k > values.length) return Infinity;
  if (k < 1) return -Infinity;
  partitionAt(values, k - 1, 0, values.length - 1);
  return values[k - 1];
}

/** Hoare's selection, with the pivot of a long range drawn from a sample as by Floyd and Rivest. */
function partitionAt(values: Float64Array, target: number, first: number, last: number): void {
  let low = first;
  let high = last;
  while (low < high) {
    const length = high - low + 1;
    if (length > 200) {
      const sample = Math.ceil(length ** (2 / 3));
      const share = (target - low) / length;
      // Aiming a little toward the middle leaves the target in the shorter part.
      const lean = Math.sqrt(sample) * 2 * Math.sqrt(share * (1 - share)) * (share < 0.5 ? 1 : -1);
      const start = Math.max(low, Math.min(target, Math.round(target - share * sample - lean)));
      partitionAt(values, target, start, Math.max(target, Math.min(high, start + sample)));
    }
    const pivot = values[target];
    let i = low;
    let j = high;
    while (i <= j) {
      while (values[i] < pivot) i++;
      while (values[j] > pivot) j--;
      if (i > j) break;
      const swapped = values[i];
      values[i++] = values[j];
      values[j--] = swapped;
    }
    if (j < target) low = i;
    if (target < i) high = j;
  }
}
