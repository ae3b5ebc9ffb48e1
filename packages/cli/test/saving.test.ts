import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { save, split } from "conformal-multi";
import { describe, expect, test } from "vitest";
import { corners, workspace } from "./harness.js";
import { days, design, longRecords, responses, toCsv, walkers } from "./samples.js";

const { json, refusal, succeed, write } = workspace();
const [past, future] = [days(60), days(3, 999)];
write("days.csv", toCsv(past));
write("new-days.csv", toCsv(future, ["zone", "temp", "day", "rain"]));
write("walks.csv", toCsv(longRecords(walkers(30))));
write("new-walks.csv", toCsv(longRecords(walkers(2, 777))));

test.each([
  "multi days.csv --y start,end --id day --score mahalanobis --model ridge",
  "multi days.csv --y start,end --method jackknife-plus --alpha 0.01",
  "multi days.csv --y start --predicted temp --strata zone",
  "multi days.csv --y start --predicted temp --method online",
  "fd walks.csv --id child --time t --y hip,knee --x sex,load --method full",
])("a saved predictor gives identical output: %s", async (line) => {
  const rows = `--new new-${line.split(" ")[1]}`;
  expect((await succeed(`${line} --save saved.json`)).stderr).toContain("Wrote saved.json");
  expect(await json(`predict saved.json ${rows}`)).toEqual(await json(`${line} ${rows}`));
});

test("new rows are read in the notation of the fitted ones", async () => {
  const german = toCsv(past.map(({ rain, start }) => ({ rain, start })))
    .replaceAll(",", ";")
    .replaceAll(".", ",");
  await succeed("multi - --y start --save german.json", { input: german });
  const { regions } = await json("predict german.json --new -", {
    input: "a;rain\nu;1.234\nv;1234\n",
  });
  expect(regions[0].prediction).toEqual(regions[1].prediction);
});

test("a percentage where plain numbers were fitted gets a warning", async () => {
  const { warnings } = await json("multi days.csv --y start --x rain --new -", {
    input: "rain\n12%\n",
  });
  expect(warnings).toEqual([
    expect.stringMatching(/"12%" on line 2, but was fitted as plain numbers/),
  ]);
});

describe("a file of version 1", () => {
  const fixture = fileURLToPath(new URL("fixtures/saved-version-1.json", import.meta.url));
  const text = readFileSync(fixture, "utf8");
  const fitted = () => split({ x: design(past), y: responses(past), seed: 1 });

  test("still gives the regions of its data, however it is indented", async () => {
    const expected = corners(await (await fitted()).predict(design(future)));
    const input = JSON.stringify(JSON.parse(text), null, 2);
    const { regions } = await json("predict - --new new-days.csv", { input });
    const near = (values) => values.map((value) => expect.closeTo(value, 9));
    expect(regions).toEqual(
      expected.map(({ prediction, lower, upper }, index) => ({
        id: future[index].day,
        prediction: near(prediction),
        lower: near(lower),
        upper: near(upper),
      })),
    );
  });

  test("gives no bounds for a category that it never saw, and refuses a missing column", async () => {
    const line = ["predict", fixture, "--new", "-"];
    const { regions, warnings } = await json(line, {
      input: "rain,temp,zone\n1,2,North\n1,2,north\n",
    });
    expect(regions.map(({ upper }) => upper[0])).toEqual(["Infinity", expect.any(Number)]);
    expect(warnings.join()).toMatch(/row 1: .*"North".* Did you mean "north"/);
    expect(await refusal(line, { input: "rain,zone\n1,north\n" })).toMatch(/no column "temp"/);
  });

  test.each([
    ["cut short", () => text.slice(0, -50), /damaged: it is cut short/],
    ["edited", () => text.replace('"east"', '"west"'), /damaged: .* checksum/],
    ["newer", () => text.replace('"version":1', '"version":4'), /version 4, which is newer/],
    ["other JSON", () => '{"a": 1}', /not a saved predictor/],
    ["a table", () => toCsv(past), /not a saved predictor/],
    ["the library's", async () => save(await fitted()), /saved by the library/],
  ])("is told from one that is %s", async (_, content, message) => {
    expect(await refusal("predict - --new new-days.csv", { input: await content() })).toMatch(
      message,
    );
  });
});
