/** `addCrossProducts` works on this many columns at a time, so it wants a multiple of it. */
export function paddedWidth(width: number): number {
  return Math.ceil(width / 4) * 4;
}

/**
 * Adds CᵀC to the upper triangle of the `width` × `width` matrix `sums`; entries below the diagonal
 * are not meaningful. C holds `count` rows, column after column, `stride` apart. Eight sums at a
 * time stay in registers, which halves the loads.
 */
export function addCrossProducts(
  columns: Float64Array,
  count: number,
  stride: number,
  width: number,
  sums: Float64Array,
): void {
  for (let a = 0; a < width; a += 2) {
    for (let b = a - (a % 4); b < width; b += 4) {
      const left = a * stride;
      const right = b * stride;
      let s0 = 0;
      let s1 = 0;
      let s2 = 0;
      let s3 = 0;
      let t0 = 0;
      let t1 = 0;
      let t2 = 0;
      let t3 = 0;
      for (let i = 0; i < count; i++) {
        const u = columns[left + i];
        const v = columns[left + stride + i];
        const w0 = columns[right + i];
        const w1 = columns[right + stride + i];
        const w2 = columns[right + 2 * stride + i];
        const w3 = columns[right + 3 * stride + i];
        s0 += u * w0;
        s1 += u * w1;
        s2 += u * w2;
        s3 += u * w3;
        t0 += v * w0;
        t1 += v * w1;
        t2 += v * w2;
        t3 += v * w3;
      }
      const at = a * width + b;
      sums[at] += s0;
      sums[at + 1] += s1;
      sums[at + 2] += s2;
      sums[at + 3] += s3;
      sums[at + width] += t0;
      sums[at + width + 1] += t1;
      sums[at + width + 2] += t2;
      sums[at + width + 3] += t3;
    }
  }
}
