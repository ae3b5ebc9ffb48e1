import { generator, times } from "conformal-test-utils";

const towns = { Leeds: 0, York: 40, Hull: -30 };

/** Simulated sales: a number, a category, a boolean and a date, and two responses. */
export function houses(count: number, seed = 1) {
  const random = generator(seed);
  return times(count, () => {
    const town = Object.keys(towns)[Math.floor(3 * random.uniform())];
    const area = Math.round(400 + 1200 * random.uniform()) / 10;
    const garden = random.uniform() < 0.5;
    const listed = new Date(Date.UTC(2024, 0, 1 + Math.floor(200 * random.uniform())));
    const price = 100 + 2 * area + towns[town] + 15 * Number(garden) + 5 * random.normal();
    return { town, area, garden, listed, price, days: 30 + area / 10 + 2 * random.normal() };
  });
}

export const endsOf = (results) =>
  results.map(({ prediction, lower, upper }) => ({ prediction, lower, upper }));
