// Runs the command on a CSV file of many monthly series, on two threads and in a process of its own so
// that its peak memory is its own, and prints JSON. Usage: node bench/series-many.js COUNT HORIZON
import { appendFileSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { generator, times } from "conformal-test-utils";
import { main } from "../packages/cli/dist/main.js";

const [count, horizon] = process.argv.slice(2);
const folder = mkdtempSync(join(tmpdir(), "conformal-bench-"));
const [file, out] = ["series.csv", "bands.csv"].map((name) => join(folder, name));
const months = times(60, (t) => new Date(Date.UTC(2019, t)).toISOString().slice(0, 10));
const random = generator(1);
appendFileSync(file, "item,month,units\n");
for (let i = 0; i < Number(count); i++) {
  let level = 100 + (i % 900);
  const lines = months.map((month, t) => {
    level *= 1 + 0.02 * random.normal();
    const units = level * (1 + 0.2 * Math.sin(((t + i) * Math.PI) / 6) + 0.05 * random.normal());
    return `item${i},${month},${units.toFixed(2)}\n`;
  });
  appendFileSync(file, lines.join(""));
}

const flags = `--id item --time month --y units --horizon ${horizon} --threads 2`.split(" ");
const [start, before] = [performance.now(), process.cpuUsage()];
const status = await main(["forecast", file, "--out", out, ...flags]);
const wall = (performance.now() - start) / 1000;
const { user, system } = process.cpuUsage(before);
rmSync(folder, { recursive: true });
if (status !== 0) process.exit(status);
const megabytes = (process.resourceUsage().maxRSS * 1024) / 1e6;
console.log(JSON.stringify({ wall, cpu: (user + system) / 1e6, megabytes }));
