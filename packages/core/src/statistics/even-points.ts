const COUNT = 2048;

/** Points spread evenly over the unit cube: the Kronecker sequence whose steps are roots of primes. */
export function cubePoints(size: number): number[][] {
  const steps: number[] = [];
  for (let primes: number[] = [], k = 2; steps.length < size; k++) {
    if (primes.every((prime) => k % prime !== 0)) {
      primes.push(k);
      steps.push(Math.sqrt(k));
    }
  }
  return Array.from({ length: COUNT }, (_, i) => steps.map((step) => ((i + 0.5) * step) % 1));
}

const balls = new Map<number, number[][]>();

/** The same over the round unit ball, of which the cube's points would soon hit next to none. */
export function ballPoints(size: number): number[][] {
  const toBall = ([distance, ...rest]: number[]) => {
    const normal = Array.from({ length: size }, (_, j) => {
      const [length, turn] = [rest[j - (j % 2)], rest[j - (j % 2) + 1]];
      return Math.sqrt(-Math.log(length)) * Math.cos(2 * Math.PI * (turn + (j % 2) / 4));
    });
    const stretch = distance ** (1 / size) / Math.hypot(...normal);
    return normal.map((value) => value * stretch);
  };
  const points = balls.get(size) ?? cubePoints(size + 2).map(toBall);
  balls.set(size, points);
  return points;
}
