/** P(|T| ≤ √ν tan θ) for Student's T with a whole number ν of degrees of freedom. */
function within(angle: number, freedom: number): number {
  const cosine = Math.cos(angle);
  const odd = freedom % 2;
  let sum = 0;
  for (let power = odd, term = cosine ** odd; power <= freedom - 2; power += 2) {
    sum += term;
    term *= (cosine * cosine * (power + 1)) / (power + 2);
  }
  return odd ? (2 / Math.PI) * (angle + Math.sin(angle) * sum) : Math.sin(angle) * sum;
}

/** The value that Student's t exceeds with probability `tail`. */
export function studentQuantile(tail: number, freedom: number): number {
  let [low, high] = [-Math.PI / 2, Math.PI / 2];
  for (let halving = 0; halving < 52; halving++) {
    const middle = (low + high) / 2;
    if (within(middle, freedom) < 1 - 2 * tail) low = middle;
    else high = middle;
  }
  return Math.sqrt(freedom) * Math.tan(high);
}
