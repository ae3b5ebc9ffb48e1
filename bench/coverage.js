// Prints the table of simulated coverage in docs/choosing.md.
import * as fd from "conformal-fd";
import * as multi from "conformal-multi";
import { generator, shareCovered, simulate } from "conformal-test-utils";

const kinds = {
  "2 responses": [multi, (random, n) => random.hardData(n, 2)],
  "10 responses": [multi, (random, n) => random.hardData(n, 10)],
  "Brownian curves": [fd, (random, n) => random.curveData(n, 50, "brownian")],
  "white-noise curves": [fd, (random, n) => random.curveData(n, 50, "white")],
};
const methods = {
  auto: (twin, data, seed) => twin.auto({ ...data, seed }),
  split: (twin, data, seed) => twin.split({ ...data, seed }),
  "split, randomized": (twin, data, seed) => twin.split({ ...data, seed, randomized: true }),
  full: (twin, data) => twin.full(data),
  "jackknife+": (twin, data) => twin.jackknifePlus(data),
  "CV+": (twin, data, seed) => twin.cvPlus({ ...data, seed }),
  "multi split": (twin, data, seed) => twin.multiSplit({ ...data, seed }),
  jackknife: (twin, data) => twin.jackknife(data),
  "jackknife+, depth rule": (twin, data) => twin.jackknifePlus({ ...data, rule: "depth" }),
  "multi split, depth rule": (twin, data, seed) =>
    twin.multiSplit({ ...data, seed, rule: "depth" }),
};

console.log(`| method | ${Object.keys(kinds).join(" | ")} |\n|${" --- |".repeat(5)}`);
let largestError = 0;
for (const [name, method] of Object.entries(methods)) {
  const cells = [];
  for (const [twin, draw] of Object.values(kinds)) {
    const random = generator(1);
    const { coverage, error } = await simulate(1000, async () => {
      const fresh = draw(random, 10);
      const predictor = await method(twin, draw(random, 40), random.seed());
      return shareCovered(await predictor.predict(fresh.x), fresh.y);
    });
    cells.push(coverage.toFixed(2));
    largestError = Math.max(largestError, error);
  }
  console.log(`| ${name} | ${cells.join(" | ")} |`);
}
console.log(`\nThree standard errors are at most ${largestError.toFixed(3)}.`);
