// The simulated files that lines.js reads. They use nothing of the project's, and no arithmetic that
// could differ between machines. The recording holds their checksum: they must never change.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { workbook } from "./workbook.js";

/** Draws from the minimal standard generator of Park and Miller. */
function draws(seed) {
  let state = seed * 7919;
  const uniform = () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
  return {
    uniform,
    noise: () => 2 * (uniform() + uniform() + uniform() - 1.5),
    pick: (values) => values[Math.floor(uniform() * values.length)],
  };
}

const round = (value) => Math.round(value * 1000) / 1000;
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const pad = (value) => String(value).padStart(2, "0");
const stamp = (hours) => new Date(Date.UTC(2023, 0, 2, hours)).toISOString();
const day = (index) => stamp(24 * index).slice(0, 10);
const dayFirst = (date) => date.split("-").reverse().join("/");

const change = (records, edit) => records.map((one, index) => ({ ...one, ...edit(one, index) }));
const blank = (records, names) =>
  change(records, () => Object.fromEntries(names.split(",").map((name) => [name, null])));
const only = (records, names) =>
  records.map((one) => Object.fromEntries(names.split(",").map((name) => [name, one[name]])));
const sortedBy = (records, key) => records.toSorted((p, q) => key(p) - key(q));
const shuffled = (records, { uniform }) =>
  sortedBy(
    records.map((one) => [uniform(), one]),
    ([key]) => key,
  ).map(([, one]) => one);

const cells = (records) => [Object.keys(records[0]), ...records.map(Object.values)];
const transposed = (rows) => rows[0].map((_, column) => rows.map((row) => row[column]));
const text = (rows, delimiter = ",") => rows.map((row) => `${row.join(delimiter)}\n`).join("");
const csv = (records) => text(cells(records));
const continental = (records) => text(cells(records), ";").replaceAll(".", ",");
const latin1 = (content) => Buffer.from(content, "latin1");

/** The same table in each of the forms that need a flag to be read. */
function forms(name, records, gapMark = "") {
  return {
    [`${name}-bare.csv`]: text(cells(records).slice(1)),
    [`${name}-turned.csv`]: text(transposed(cells(records))),
    [`${name}-semicolon.csv`]: continental(records),
    [`${name}-latin.csv`]: latin1(csv(records).replaceAll("oak", "chêne")),
    [`${name}-marks.csv`]: text(cells(records).map((row) => row.map((cell) => cell ?? gapMark))),
  };
}

/** What a trained model would say of a response with this mean. */
const scored = (name, mean, spread) => ({
  [`${name}_hat`]: round(mean),
  [`${name}_sd`]: round(spread),
  [`${name}_lo`]: round(mean - spread),
  [`${name}_hi`]: round(mean + spread),
});

function rows(count, seed, prefix) {
  const { uniform, noise, pick } = draws(seed);
  return times(count, (index) => {
    const [a, b, kind] = [round(10 * uniform()), round(noise()), pick(["oak", "elm", "ash"])];
    const [u, v, spread] = [20 + 2 * a + (kind === "oak" ? 3 : 0), 12 - a / 2 + b, 0.5 + a / 8];
    return {
      name: `${prefix}${pad(index)}`,
      site: pick(["north", "south"]),
      a,
      b,
      kind,
      code: pick([1, 2, 10]),
      open: pick(["true", "false"]),
      date: day(Math.floor(300 * uniform())),
      clock: `${pad(pick([6, 9, 13, 17, 22]))}:${pad(Math.floor(60 * uniform()))}`,
      stamp: stamp(Math.floor(2000 * uniform())),
      w: round(0.5 + uniform()),
      g: `g${Math.floor(30 * uniform())}`,
      u: round(u + spread * noise()),
      v: round(v + (spread * noise()) / 2),
      share: round(0.2 + a / 20 + noise() / 20),
      count: Math.max(0, Math.round(a / 2 + 1.5 * noise())),
      ...scored("u", u, spread),
      ...scored("v", v, spread / 2),
    };
  });
}

function rowFiles() {
  const [known, fresh] = [rows(64, 1, "r"), rows(3, 2, "n")];
  const all = [...known, ...blank(fresh, "u,v,share,count")];
  const plain = only(all, "name,a,b,kind,u,v");
  const gaps = change(plain, (_, index) => ({
    ...(index % 13 === 0 && { a: null }),
    ...(index % 17 === 5 && { kind: null }),
    ...(index % 11 === 3 && { u: null }),
    ...(index % 19 === 7 && { v: null }),
  }));
  const labels = ["=1+1", '"Lee, ""Al"""', "007"];
  const arff = "@relation r\n@attribute a numeric\n@attribute kind {oak,elm,ash}\n";
  const arffRows = cells(only(all, "a,kind,u")).map((row) => row.map((cell) => cell ?? "?"));
  const slashed = (records) => csv(change(records, ({ date }) => ({ date: dayFirst(date) })));
  const early = change(fresh, (_, index) => ({ date: day(33 + index) }));
  return {
    "rows.csv": csv(all),
    "known.csv": csv(known),
    "few.csv": csv(known.slice(0, 24)),
    "plain.csv": csv(plain),
    "gaps.csv": csv(gaps),
    "by-u.csv": csv(sortedBy(known, ({ u }) => u)),
    "by-v.csv": csv(sortedBy(known, ({ v }) => -v)),
    "by-date.csv": csv(sortedBy(known, ({ date }) => Date.parse(date))),
    "slashed.csv": slashed(known),
    "new.csv": csv(fresh),
    "new-slashed.csv": slashed(early),
    "new-unseen.csv": csv(change(fresh, (_, at) => at === 1 && { kind: "yew", site: "east" })),
    "new-gaps.csv": csv(change(fresh, (_, at) => [{ a: null }, {}, { kind: null }][at])),
    "new-labels.csv": csv(change(fresh, (_, at) => ({ name: labels[at] }))),
    "new-reordered.csv": csv(only(fresh, "kind,b,name,a")),
    "new-lacking.csv": csv(only(fresh, "name,b")),
    "new-text.csv": csv(change(fresh, () => ({ a: "many" }))),
    ...forms("plain", plain, "?"),
    ...forms("new", only(fresh, "name,a,b,kind,u,v")),
    "coded.csv": csv(change(plain, (_, index) => index % 16 === 1 && { b: -77 })),
    "plain.tsv": text(cells(plain), "\t"),
    "plain.json": JSON.stringify(plain),
    "plain.jsonl": text(plain.map((one) => [JSON.stringify(one)])),
    "plain.arff": `${arff}@attribute u numeric\n@data\n${text(arffRows.slice(1))}`,
    "windows.csv": `\ufeff${csv(plain).replaceAll("\n", "\r\n")}`,
    "rows.xlsx": workbook({
      past: cells(plain.slice(0, 64)),
      next: cells(only(fresh, "name,a,b,kind")),
    }),
    "empty.csv": "",
    "header.csv": "a,u\n",
    "ragged.csv": `${csv(plain.slice(0, 30))}r99,1,2,oak,3,4,5,6\n${text(cells(plain).slice(31))}`,
  };
}

/** A record for each point of each curve. `timesOf` gives the times of one curve. */
function curves(count, seed, prefix, timesOf = (_) => [0, 1, 2.5, 4]) {
  const random = draws(seed);
  const { uniform, noise, pick } = random;
  return times(count, (index) => {
    const own = {
      id: `${prefix}${pad(index)}`,
      site: pick(["north", "south"]),
      age: round(5 + 5 * uniform()),
      kind: pick(["oak", "elm"]),
      code: pick([1, 2, 10]),
      w: round(0.5 + uniform()),
      g: `g${Math.floor(28 * uniform())}`,
    };
    const level = noise();
    return timesOf(random).map((t, point) => {
      const temp = round(15 + 3 * noise());
      const [hip, knee] = [20 + own.age + t * (5 - t), 10 + temp / 2 + t];
      return {
        ...own,
        t,
        date: day(31 + point),
        clock: `${pad(6 + 3 * point)}:30`,
        origin: 10 * index + point,
        temp,
        hip: round(hip + level + noise() / 2),
        knee: round(knee + (own.kind === "oak" ? 1 : 0) + noise()),
        ...scored("hip", hip, 1 + t / 8),
        ...scored("knee", knee, 1 + temp / 50),
      };
    });
  });
}

/** A record for each curve, with the columns that `point` makes of each of its points. */
const wide = (list, constants, point) =>
  list.map((points) => [
    ...Object.entries(only(points, constants)[0]),
    ...points.flatMap((one, index) => Object.entries(point(one, index))),
  ]);
const wideCells = (list) => [
  list[0].map(([name]) => name),
  ...list.map((pairs) => pairs.map(([, value]) => value)),
];

function curveFiles() {
  const [known, fresh] = [curves(44, 3, "c"), curves(2, 4, "n")];
  const all = [...known, ...fresh.map((points) => blank(points, "hip,knee"))];
  const long = all.flat();
  const wideRows = (list, constants, point) => wideCells(wide(list, constants, point));
  const byTime = ({ t, hip }) => ({ [t]: hip });
  const visitTimes = ({ uniform }) =>
    times(2 + Math.floor(4 * uniform()), (index) => round(index + 0.9 * uniform()));
  const visits = (count, seed, prefix) =>
    only(curves(count, seed, prefix, visitTimes).flat(), "id,site,age,kind,w,t,hip,knee");
  const byHip = sortedBy(known, ([{ hip }]) => hip);
  const slim = only(long, "id,t,age,kind,hip");
  return {
    "long.csv": csv(long),
    "long-known.csv": csv(known.flat()),
    "long-few.csv": csv(known.slice(0, 22).flat()),
    "long-shuffled.csv": csv(shuffled(long, draws(5))),
    "long-by-hip.csv": csv(byHip.flatMap((one, at) => change(one, () => ({ id: `c${pad(at)}` })))),
    "long-numbered.csv": csv(change(long, (_, at) => ({ id: 46 - Math.floor(at / 4) }))),
    "long-slashed.csv": csv(change(long, ({ date }) => ({ date: dayFirst(date) }))),
    "long-holes.csv": csv(long.filter((_, at) => at !== 9 && at !== 30)),
    "long-twice.csv": csv([...long, { ...long[5], hip: 31 }]),
    "long-gaps.csv": csv(change(long, ({ id }) => /^(c.7|n00)$/.test(id) && { age: null })),
    "long-partial.csv": csv(change(long, ({ id }) => /^c.[38]$/.test(id) && { knee: null })),
    "long-grids.csv": csv(change(long, ({ t }) => t === 1 && { knee: null })),
    "long-new.csv": csv(fresh.flat()),
    "long-begun.csv": csv(change(fresh.flat(), ({ t }) => t > 1 && { hip: null, knee: null })),
    "long-unseen.csv": csv(change(fresh.flat(), ({ id }) => id === "n01" && { kind: "yew" })),
    "subjects.csv": csv(fresh.flatMap((points) => only([points[0]], "id,site,age,kind,w"))),
    ...forms("slim", slim, "?"),
    "long.xlsx": workbook({
      past: cells(slim.slice(0, -8)),
      next: cells(slim.slice(-8)),
    }),
    "wide.csv": text(wideRows(all, "id,site,age,kind", byTime)),
    "wide-new.csv": text(wideRows(fresh, "id,site,age,kind", byTime)),
    "wide-turned.csv": text(transposed(wideRows(known, "id", byTime))),
    "wide-dates.csv": text(wideRows(all, "id,age", ({ date, hip }) => ({ [date]: hip }))),
    "wide-clock.csv": text(wideRows(all, "id,age", ({ clock, hip }) => ({ [clock]: hip }))),
    "wide-named.csv": text(
      wideRows(all, "id,age", ({ hip }, at) => ({ [["heel", "flat", "toe", "swing"][at]]: hip })),
    ),
    "wide-prefixed.csv": text(
      wideRows(all, "id,age", ({ hip, knee, temp, hip_hat }, at) => ({
        [`hip_${at + 1}`]: hip,
        [`knee_${at + 1}`]: knee,
        [`temp_${at + 1}`]: temp,
        [`guess_${at + 1}`]: hip_hat,
      })),
    ),
    "visits.csv": csv(visits(50, 6, "p")),
    "visits-new.csv": csv(visits(2, 7, "q")),
  };
}

/** Evenly spaced steps with a cycle of 7. `swing` takes both signs, and the others stay positive. */
function series(count, seed, timeOf) {
  const { uniform, noise, pick } = draws(seed);
  return times(count, (index) => {
    const price = round(2 + uniform());
    return {
      ...timeOf(index),
      price,
      kind: pick(["oak", "elm"]),
      code: pick([1, 2]),
      units: round(60 + [0, 1, 2, 4, 7, 12, 3][index % 7] - 4 * price + noise()),
      returns: round(9 + index / 50 + noise()),
      swing: round(3 * noise()),
    };
  });
}

function seriesFiles() {
  const dated = (index) => ({ date: day(index) });
  const daily = series(100, 8, dated);
  const shop = (name, site, count, seed) =>
    series(count, seed, (index) => ({ shop: name, site, ...dated(index) }));
  const mill = shop("mill", "north", 90, 9);
  const hour = (index) => ({ date: stamp(index).slice(0, 10), clock: stamp(index).slice(11, 16) });
  const month = (index) => ({ month: `${2012 + Math.floor(index / 12)}-${pad((index % 12) + 1)}` });
  const slim = only(daily, "date,kind,units");
  return {
    "daily.csv": csv(daily),
    "daily-ahead.csv": csv(change(daily, (_, index) => index >= 98 && { units: null })),
    "daily-backward.csv": csv(daily.toReversed()),
    "daily-slashed.csv": csv(change(daily, ({ date }) => ({ date: dayFirst(date) }))),
    "weekly.csv": csv(series(90, 10, (index) => ({ date: day(7 * index) }))),
    "monthly.csv": csv(series(100, 11, month)),
    "hourly.csv": csv(series(150, 12, (index) => ({ ...hour(index), stamp: stamp(index) }))),
    "counted.csv": csv(series(80, 13, (index) => ({ step: 5 * index }))),
    "shops.csv": csv([...mill, ...shop("pier", "south", 90, 14)]),
    "shops-uneven.csv": csv([...mill, ...shop("pier", "south", 84, 15)]),
    ...forms(
      "series",
      change(slim, (_, index) => index >= 98 && { units: null }),
      "?",
    ),
    "series.xlsx": workbook({ notes: [["note"], ["simulated"]], sales: cells(slim) }),
  };
}

const otherFiles = {
  // The responses of the training row that is nearest in the first covariate. It serves both twins.
  "nearest.mjs": `export default {
  fit: (x, y) => ({
    predict: (rows) => rows.map((row) => {
      const first = (values) => [values[0]].flat()[0];
      const distances = x.map((other) => Math.abs(first(other) - first(row)));
      return y[distances.indexOf(Math.min(...distances))];
    }),
  }),
};
`,
  "first.mjs":
    "export default () => ({ fit: (x, y) => ({ predict: (rows) => rows.map(() => y[0]) }) });\n",
  "broken.mjs": 'export default { fit() { throw new Error("out of ink"); } };\n',
  "cut.json": '{"format":"conformal-cli","version":1,"layout":{',
  "newer.json": '{"format":"conformal-cli","version":99}',
};

/** The content of each input file, by name. */
export function inputs() {
  return { ...rowFiles(), ...curveFiles(), ...seriesFiles(), ...otherFiles };
}

export function writeInputs(folder) {
  for (const [name, content] of Object.entries(inputs())) {
    writeFileSync(join(folder, name), content);
  }
}
