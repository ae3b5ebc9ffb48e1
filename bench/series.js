// Prints the tables of docs/forecasts.md. The one on real data needs CONFORMAL_REFERENCE_DIR.
import { forecast, online } from "conformal-fd";
import { calibrate } from "conformal-multi";
import { generator, lacksOutsideData, outsideTable, times } from "conformal-test-utils";

const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);
const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

function heading(...cells) {
  console.log();
  row(...cells);
  row(...cells.map(() => "---"));
}

async function timed(run) {
  const before = process.cpuUsage();
  const result = await run();
  const { user, system } = process.cpuUsage(before);
  return { ...result, seconds: ((user + system) / 1e6).toFixed(1) };
}

/** The same half hour a week before, tracked over the same origins with the same window. */
function weekBefore(demand, origins) {
  const tracker = online({ rule: "tracking", delay: 48, window: 40 * 48 });
  const widths = [];
  for (const t of origins.filter((origin) => origin >= 336)) {
    const prediction = demand.slice(t - 336, t - 288);
    widths.push(tracker.issued(prediction).meanWidth());
    tracker.update(prediction, demand.slice(t, t + 48));
  }
  const backtest = { missRate: tracker.missRate, meanWidth: mean(widths.filter(Number.isFinite)) };
  return { backtest };
}

if (!lacksOutsideData) {
  const rows = outsideTable("electricity");
  const demand = rows.map((each) => each.demand);
  const dates = rows.map(({ id, time }) => new Date(Date.parse(id) + time * 3_600_000));
  const first = (length) =>
    forecast({ series: demand.slice(0, length), times: dates.slice(0, length), horizon: 48 });
  const whole = await timed(() => first(demand.length));
  const runs = {
    "`forecast`": whole,
    "without `times`": await timed(() => forecast({ series: demand, horizon: 48 })),
    "the first half": await timed(() => first(demand.length / 2)),
    "the first quarter": await timed(() => first(demand.length / 4)),
    "tracking around the week before": await timed(() =>
      weekBefore(demand, whole.backtest.origins),
    ),
  };
  heading("run", "missed", "mean width (MW)", "CPU seconds");
  for (const [name, { backtest, seconds }] of Object.entries(runs)) {
    row(name, backtest.missRate.toFixed(3), Math.round(backtest.meanWidth), seconds);
  }
}

const kinds = {
  "trend and season": (t, noise) => t / 50 + 5 * Math.sin((2 * Math.PI * t) / 7) + noise,
  "random walk": (_, noise, last) => last + noise,
};
heading("days, horizon", ...Object.keys(kinds));
for (const [length, horizon] of [
  [60, 7],
  [120, 7],
  [365, 7],
  [365, 28],
]) {
  const cells = [];
  for (const next of Object.values(kinds)) {
    const random = generator(1);
    const missed = [];
    for (let trial = 0; trial < 200; trial++) {
      const values = [];
      for (let t = 0; t < length + horizon; t++)
        values.push(next(t, random.normal(), values[t - 1] ?? 0));
      const days = times(length, (t) => new Date(t * 86_400_000));
      const { band } = await forecast({ series: values.slice(0, length), times: days, horizon });
      missed.push(Number(!band.contains(values.slice(length))));
    }
    cells.push(mean(missed).toFixed(2));
  }
  row(`${length}, ${horizon}`, ...cells);
}

heading("noise in the later half of 500 rows", "data sets", "warned of drift");
for (const [factor, trials] of [
  [1, 20_000],
  [1.5, 500],
  [3, 500],
]) {
  const random = generator(1);
  const predicted = times(500, () => 0);
  let warned = 0;
  for (let trial = 0; trial < trials; trial++) {
    const y = times(500, (t) => random.normal() * (t < 250 ? 1 : factor));
    warned += (await calibrate({ y, predicted })).warnings.length;
  }
  row(`× ${factor}`, trials, warned);
}
