// Times auto, and the trees beside scikit-learn's where /usr/bin/python3 or PYTHON has it. Each
// workload runs once, cold, in a process of its own. Usage: node bench/models.js [PATTERN]
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import * as fd from "conformal-fd";
import * as multi from "conformal-multi";
import { generator, times } from "conformal-test-utils";

/** Friedman's first function with some whole-numbered covariates, and three more responses. */
function table(seed, rows, covariates, responses) {
  const random = generator(seed);
  const x = times(rows, () =>
    times(covariates, (a) => (a < 12 ? random.uniform() : Math.floor(5 * random.uniform()))),
  );
  const signals = (u) => [
    10 * Math.sin(Math.PI * u[0] * u[1]) +
      20 * (u[2] - 0.5) ** 2 +
      10 * u[3] +
      5 * u[4] +
      u[12] * u[5],
    5 * Math.sin(6 * u[5]) + 4 * u[0] * u[13],
    3 * u[6] - 2 * u[7] * u[8],
    4 * Math.abs(u[10] - u[11]) + Number(u[14] > 2),
  ];
  const y = x.map((u) =>
    signals(u)
      .slice(0, responses)
      .map((mean) => mean + (0.5 + u[9]) * random.normal()),
  );
  return { x, y };
}

function curves(count, points) {
  const random = generator(1);
  const walk = (level = 0) => times(points, () => (level += random.normal() / 4));
  const x = times(count, () => [walk(), walk(), random.uniform()]);
  const y = x.map(([a, b, c]) => walk().map((noise, t) => a[t] + c * b[t] ** 2 + noise / 3));
  return { x, y };
}

const autoOn = (twin, draw) => ({
  draw,
  save: twin.save,
  fit: (data) => twin.auto({ ...data, seed: 1 }),
});
const trees = (model, responses, peer) => ({
  draw: () => table(1, 21_613, 17, responses),
  test: () => table(2, 5000, 17, responses),
  fit: ({ x, y }) => model.fit(x, y),
  peer,
});
const histograms = "HistGradientBoostingRegressor(max_iter=250, early_stopping=False)";
const workloads = {
  "auto, 2,000 x 20 x 3": autoOn(multi, () => table(1, 2000, 20, 3)),
  "auto, 2,000 x 20 x 4": autoOn(multi, () => table(1, 2000, 20, 4)),
  "auto, 10,000 x 20 x 3": autoOn(multi, () => table(1, 10_000, 20, 3)),
  "auto, 100,000 x 20 x 3": autoOn(multi, () => table(1, 100_000, 20, 3)),
  "auto, 1,000 curves of 48 points": autoOn(fd, () => curves(1000, 48)),
  "boosting, 250 rounds of 31 leaves": trees(
    multi.boosting({ rounds: 250, leaves: 31, folds: 1 }),
    1,
    histograms,
  ),
  "boosting, its defaults": trees(multi.boosting(), 1, histograms),
  "forest, 100 trees": trees(
    multi.forest({ trees: 100, leafSize: 2 }),
    2,
    "ExtraTreesRegressor(100, min_samples_leaf=2)",
  ),
};

async function measure({ draw, fit, test, save }) {
  const data = draw();
  const start = process.cpuUsage();
  let [turn, pause] = [performance.now(), 0];
  const noteTurn = () => {
    pause = Math.max(pause, performance.now() - turn);
    turn = performance.now();
  };
  const timer = setInterval(noteTurn);
  const fitted = await fit(data);
  noteTurn();
  clearInterval(timer);
  const { user, system } = process.cpuUsage(start);
  const megabytes = (process.resourceUsage().maxRSS * 1024) / 1e6;
  const { x = [], y } = test?.() ?? {};
  const squares =
    test && fitted.predict(x).flatMap((row, i) => row.map((value, j) => (value - y[i][j]) ** 2));
  const error = test && Math.sqrt(squares.reduce((a, b) => a + b) / squares.length);
  return {
    seconds: (user + system) / 1e6,
    megabytes,
    error,
    pause,
    saved: save && save(fitted).length / 1e6,
  };
}

function measurePeer({ draw, test, peer }) {
  const script = `
import json, sys, time, numpy
from sklearn.ensemble import ExtraTreesRegressor, HistGradientBoostingRegressor
x, y, new_x, new_y = (numpy.array(part).squeeze() for part in json.load(sys.stdin))
start = time.process_time()
model = ${peer}.fit(x, y)
seconds = time.process_time() - start
print(json.dumps({"seconds": seconds, "error": numpy.mean((model.predict(new_x) - new_y) ** 2) ** 0.5}))`;
  const { status, stdout } = spawnSync(process.env.PYTHON ?? "/usr/bin/python3", ["-c", script], {
    input: JSON.stringify([draw(), test()].flatMap(({ x, y }) => [x, y])),
    env: { ...process.env, OMP_NUM_THREADS: "1" },
  });
  return status === 0 ? JSON.parse(stdout) : undefined;
}

const [pattern = "", only] = process.argv.slice(2);
if (only) {
  console.log(JSON.stringify(await measure(workloads[only])));
} else {
  console.log(
    "| workload | CPU seconds | peak MB | longest pause, ms | saved MB | error | scikit-learn's seconds | its error |",
  );
  console.log(`|${" --- |".repeat(8)}`);
  for (const [name, workload] of Object.entries(workloads).filter(([key]) => key.match(pattern))) {
    const run = spawnSync(process.execPath, [fileURLToPath(import.meta.url), "", name], {
      stdio: ["ignore", "pipe", "inherit"],
    });
    const { seconds, megabytes, error, pause, saved } = JSON.parse(run.stdout);
    const peer = workload.peer && measurePeer(workload);
    const cells = [
      seconds.toFixed(2),
      megabytes.toFixed(0),
      saved && pause.toFixed(0),
      saved?.toFixed(2),
      error?.toFixed(3),
      peer?.seconds.toFixed(2),
      peer?.error.toFixed(3),
    ];
    console.log(`| ${name} | ${cells.join(" | ")} |`);
  }
}
