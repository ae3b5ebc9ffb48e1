/** Point i of a sequence that spreads evenly over the unit cube is (i + ½) times these, modulo 1. */
export function kroneckerSteps(size: number): number[] {
  const primes: number[] = [];
  for (let k = 2; primes.length < size; k++) {
    if (primes.every((prime) => k % prime !== 0)) primes.push(k);
  }
  return primes.map(Math.sqrt);
}
