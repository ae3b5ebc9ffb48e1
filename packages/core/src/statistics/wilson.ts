const Z_95 = 1.959963984540054;

/** Wilson's 95% confidence interval for a share seen in `count` trials. */
export function wilsonInterval(share: number, count: number): [number, number] {
  const prior = (Z_95 * Z_95) / count;
  const center = (share + prior / 2) / (1 + prior);
  const half = Math.sqrt(prior * share * (1 - share) + (prior * prior) / 4) / (1 + prior);
  return [share === 0 ? 0 : center - half, share === 1 ? 1 : center + half];
}
