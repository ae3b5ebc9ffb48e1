import { jackknifePlus } from "conformal-multi";
import { modelModule, workerPool } from "conformal-parallel";
import { generator } from "conformal-test-utils";
import { spin } from "./slow-model.js";

async function medianOf(count, run) {
  const durations = [];
  for (let i = 0; i <= count; i++) {
    const start = performance.now();
    await run();
    if (i > 0) durations.push(performance.now() - start);
  }
  return durations.sort((a, b) => a - b)[count >> 1];
}

/** Jackknife+ on 100 rows with a model that takes 20 ms to fit: inline, and on two threads. */
export async function measureThreads() {
  const spins = Math.round((2e7 * 20) / (await medianOf(5, () => spin(2e7))));
  const model = modelModule(new URL("slow-model.js", import.meta.url), { spins });
  const { x, y } = generator(1).linearData(100, 4, 2);
  const run = async (executor) =>
    (await jackknifePlus({ x, y, model, executor })).predict(x.slice(0, 10));
  const pool = workerPool({ threads: 2 });
  try {
    return { inline: await medianOf(3, run), threads: await medianOf(3, () => run(pool)) };
  } finally {
    await pool.close();
  }
}
