import { generator, times } from "conformal-test-utils";
import { expect, test } from "vitest";
import { workspace } from "./harness.js";
import { toCsv } from "./samples.js";

const { write, run, refusal } = workspace();
const random = generator(1);
const table = (name, count, more) =>
  write(
    name,
    toCsv(times(count, (at) => ({ x: random.normal(), y: random.normal(), ...more(at) }))),
  );
const curves = (name, keeps, more = () => ({})) =>
  write(
    name,
    toCsv(
      times(120, (at) => ({
        id: at >> 2,
        t: at % 4,
        y: random.normal(),
        z: random.normal(),
        ...more(at),
      })).filter((_, at) => keeps(at)),
    ),
  );

table("levels.csv", 3003, (at) => ({ c: `c${at % 1001}` }));
table("texts.csv", 40, (at) => ({ c: `text ${at}` }));
table("codes.csv", 40, (at) => ({ c: at % 9 ? 4000 + at : `${4000 + at}B` }));
table("mixed.csv", 40, (at) => ({ c: at % 9 ? at % 3 : "other" }));
table("dates.csv", 40, (at) => ({ c: `0${1 + (at % 9)}/0${1 + (at % 7)}/2024` }));
table("empty.csv", 40, (at) => ({ x: at % 3 ? "" : at, c: at % 3 ? 1 : "" }));
write("marks.csv", `x;y\n${times(40, (at) => `${1 + (at % 7)}.${100 + at};${at}`).join("\n")}`);
write("bare.csv", times(40, () => times(3, () => random.normal()).join()).join("\n"));
curves("holes.csv", (at) => at !== 5);
curves(
  "lacking.csv",
  () => true,
  (at) => (at < 4 ? { z: "" } : {}),
);
curves(
  "gap-x.csv",
  () => true,
  (at) => (at === 5 ? { z: "" } : {}),
);
curves(
  "origins.csv",
  () => true,
  (at) => ({ t: (at >> 2) + (at % 4) }),
);

const long = "--id id --time t";

// Each refusal, and for each flag that it names, the line that follows that advice.
test.each([
  [
    "multi levels.csv --y y --x x,c",
    { "--x": "--x x", "conformal fit": "fit levels.csv --y y --x x,c --method split" },
  ],
  [
    "multi levels.csv --y y --x x,c --categorical c",
    { "--x": "--x x", "conformal fit": "fit levels.csv --y y --x x,c --categorical c" },
  ],
  ["multi texts.csv --y y --x x,c", { "--x": "--x x", "--categorical": "--categorical c" }],
  ["multi codes.csv --y y", { "--x": "--x x" }],
  ["multi mixed.csv --y y", { "--na": "--na other", "--categorical": "--categorical c" }],
  ["multi dates.csv --y y --x c", { "--date-order": "--date-order day-first" }],
  ["multi empty.csv --y y", { "--impute": "--impute", "--x": "--x c" }],
  ["multi marks.csv --y y", { "--decimal": "--decimal point" }],
  ["multi bare.csv --y 3", { "--no-header": "--no-header" }],
  [
    `fd holes.csv ${long} --y y`,
    { "--irregular": "--irregular", "--drop-incomplete": "--drop-incomplete" },
  ],
  [
    `fd lacking.csv ${long} --y y,z`,
    { "--partial": "--partial", "--drop-incomplete": "--drop-incomplete" },
  ],
  [
    `fd gap-x.csv ${long} --y y --x z`,
    { "--impute": "--impute", "--drop-incomplete": "--drop-incomplete" },
  ],
  [`fd origins.csv ${long} --y y`, { "--irregular": "--irregular", "--steps": "--steps" }],
])("each flag that the refusal of %s advises does help", async (line, advice) => {
  const message = await refusal(`${line} --save out.json`);
  const named = new Set(message.replace(/\(for --\w+\)/, "").match(/--[a-z-]+|conformal fit/g));
  expect([...named].sort()).toEqual(Object.keys(advice).sort());
  for (const [flag, words] of Object.entries(advice)) {
    const kept = flag === "--x" ? line.replace(/ --(x|categorical) \S+/g, "") : line;
    const { status, stderr } = await run(
      `${flag.startsWith("--") ? `${kept} ` : ""}${words} --save out.json`,
    );
    expect(status, stderr).toBe(0);
  }
});
