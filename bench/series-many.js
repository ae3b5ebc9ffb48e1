// Forecasts many monthly series on two threads, in a process of its own so that its peak memory is
// its own, and prints JSON. Usage: node bench/series-many.js COUNT HORIZON
import { workerPool } from "conformal-parallel";
import { generator, times } from "conformal-test-utils";
import { forecastPanel } from "../packages/core/dist/internal.js";
import { curves } from "../packages/fd/dist/internal.js";

const [count, horizon] = process.argv.slice(2).map(Number);
const random = generator(1);
const panel = times(count, (i) => {
  let level = 100 + (i % 900);
  const data = new Float64Array(60).map((_, t) => {
    level *= 1 + 0.02 * random.normal();
    return level * (1 + 0.2 * Math.sin(((t + i) * Math.PI) / 6) + 0.05 * random.normal());
  });
  return { values: { rows: 60, columns: 1, data }, periods: [12] };
});
const executor = workerPool({ threads: 2 });
const start = performance.now();
await forecastPanel(curves, panel, { horizon, executor });
const wall = (performance.now() - start) / 1000;
await executor.close();
const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
const cpu = (userCPUTime + systemCPUTime) / 1e6;
console.log(JSON.stringify({ wall, cpu, megabytes: (maxRSS * 1024) / 1e6 }));
