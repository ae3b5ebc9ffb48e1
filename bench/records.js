import { fit, split } from "conformal-multi";
import { generator, times } from "conformal-test-utils";
import { namesOf } from "./tables.js";

/** The middle CPU time of three runs, in milliseconds. */
async function cpuTime(run) {
  const durations = [];
  for (let turn = 0; turn < 3; turn++) {
    const start = process.cpuUsage();
    await run();
    const { user, system } = process.cpuUsage(start);
    durations.push((user + system) / 1000);
  }
  return durations.sort((a, b) => a - b)[1];
}

function shops(levels) {
  const random = generator(1);
  const effects = times(levels, random.normal);
  return times(20_000, () => {
    const [shop, a, b] = [Math.floor(levels * random.uniform()), random.normal(), random.normal()];
    return { shop: `s${shop}`, a, b, y: a + Math.sin(b) + effects[shop] + random.normal() };
  });
}

/** Times `fit` beside its peer: the same call on numbers, or on fewer levels. */
export async function* measureRecords() {
  const random = generator(1);
  const [covariates, responses] = [namesOf("x", 20), namesOf("y", 5)];
  const x = times(1e6, () => times(20, random.normal));
  const y = x.map((row) => times(5, (j) => row[j] + random.normal()));
  // As a parser makes them: every record has the same shape.
  const blank = JSON.parse(
    JSON.stringify(Object.fromEntries([...covariates, ...responses].map((name) => [name, 0.5]))),
  );
  const records = x.map((row, i) => {
    const record = { ...blank };
    for (const [j, name] of covariates.entries()) record[name] = row[j];
    for (const [j, name] of responses.entries()) record[name] = y[i][j];
    return record;
  });
  yield {
    name: "split, 1,000,000 × 25, beside rows of numbers",
    own: await cpuTime(() => fit(records, { y: responses, method: "split" })),
    peer: await cpuTime(() => split({ x, y, seed: 1 })),
  };
  for (const list of [records, x, y]) list.length = 0;
  const [many, few] = [shops(1000), shops(10)];
  yield {
    name: "auto, 20,000 rows, 1,000 levels beside 10",
    own: await cpuTime(() => fit(many, { y: "y" })),
    peer: await cpuTime(() => fit(few, { y: "y" })),
  };
}
