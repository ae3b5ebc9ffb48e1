// Times one workload in a process of its own, so that its peak memory is its own, and prints JSON.
// Usage: node bench/measure.js INDEX SCALE [plain]
import { workloads } from "./workloads.js";

const [index, scale, plain] = process.argv.slice(2);
const workload = workloads[Number(index)];
const data = workload.data(Number(scale));

/** Runs at least `least` times, and on until `milliseconds` have passed. */
async function repeat(least, milliseconds) {
  const durations = [];
  const end = performance.now() + milliseconds;
  while (durations.length < least || performance.now() < end) {
    const start = performance.now();
    await workload.run(data, plain && workload.plain);
    durations.push(performance.now() - start);
  }
  return durations.sort((a, b) => a - b);
}

const [cold] = await repeat(1, 0);
// Taken after one run: the garbage of later ones is no part of what a user would see.
const megabytes = (process.resourceUsage().maxRSS * 1024) / 1e6;
await repeat(0, cold < 2000 ? 500 : 0);
const warm = await repeat(cold < 2000 ? 7 : 3, 1500);
console.log(JSON.stringify({ cold, median: warm[warm.length >> 1], megabytes }));
