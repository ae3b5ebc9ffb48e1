import { readNumber } from "conformal-table/internal";
import { describe, expect, test } from "vitest";
import { reader } from "./reading.js";

const { read, said } = reader();
const valuesOf = async (content, flags = {}) =>
  (await read(content, { y: "y", x: "", ...flags })).cases.y.flat();

describe("numbers", () => {
  test.each([
    ["+5", 5],
    [".5", 0.5],
    ["5.", 5],
    [",5", 0.5],
    ["−1,5e−3", -0.0015],
    ["0,125", 0.125],
    ["12.3%", 0.123],
    ["7 %", 0.07],
    ["$1,234.50", 1234.5],
    ["-$5", -5],
    ["$-5", -5],
    ["1.234,50 €", 1234.5],
    ["EUR 3", 3],
    ["(1,200.50)", -1200.5],
    ["1 234 567", 1234567],
  ])("%s is %d", (text, value) => expect(readNumber(text)?.value).toBe(value));

  test.each([
    "0x10",
    "1e999",
    "1.2.3",
    "1,23,4",
    "12 34",
    "1-2",
    "--5",
    "(-5)",
    "$",
    "5 kg",
    "<0.1",
    "e5",
    "$5%",
    "01.02.2024",
  ])("%s is no number", (text) => expect(readNumber(text)).toBeUndefined());

  test.each([
    ["other cells of the column", "a;y\n1;1.234\n2;2,5\n3;3,5\n", [1234, 2.5, 3.5]],
    ["other columns", "a;y\n0,5;1.234\n1,5;987\n", [1234, 987]],
    ["other columns, the other way", 'a,y\n0.5,"1,234"\n1.5,987\n', [1234, 987]],
    ["a comma as the delimiter", "a,y\n1,1.234\n2,987\n", [1.234, 987]],
  ])("a separator before three digits is settled by %s", async (_, content, values) => {
    expect(await valuesOf(content)).toEqual(values);
  });

  test.each([
    ["a;y\n1;1.234\n2;987\n", 1.234, 1234],
    ["a\ty\n1\t1.234\n2\t987\n", 1.234, 1234],
    ['a,y\n1,"1,234"\n2,987\n', 1234, 1.234],
    ['a,y\n"1,2",1.234\n"3,4",2.345\n', 1.234, 1234],
  ])("where nothing settles it, --decimal does: %j", async (content, byPoint, byComma) => {
    await expect(valuesOf(content)).rejects.toThrow(
      /on line 2, which could be 1.234 or 1234.*--decimal/,
    );
    expect((await valuesOf(content, { decimal: "point" }))[0]).toBe(byPoint);
    expect((await valuesOf(content, { decimal: "comma" }))[0]).toBe(byComma);
  });

  test("one mistyped mark does not turn a column of fractions into thousands", async () => {
    await expect(valuesOf("a\ty\n1\t1.234\n2\t2,5\n3\t3.456\n")).rejects.toThrow('"2,5" on line 3');
  });

  test("a single column may have decimal commas", async () => {
    expect(await valuesOf("y\n1,5\n2,25\n")).toEqual([1.5, 2.25]);
  });

  test.each([
    ["a;y\n1;1,5\n2;2.5\n", /mixes decimal marks: "2.5" on line 3 and "1,5" on line 2/],
    ["a,y\n1,12%\n2,15\n", /mixes units/],
    ["a,y\n1,$12\n2,€15\n", /mixes units/],
    ["a,y\n1,Inf\n2,15\n", /"Inf" on line 2, which is not a finite number/],
  ])("%j is refused", (content, message) => expect(valuesOf(content)).rejects.toThrow(message));
});

describe("gaps", () => {
  test("every spelling of a gap drops its row, and one warning counts them", async () => {
    const gaps = ["", "NA", "NaN", "null", "N/A", ".", "#N/A"];
    const { cases, warnings } = await read(
      `x,y\n1,1\n${gaps.map((gap) => `${gap},5\n`).join("")}`,
      { y: "y" },
    );
    expect(cases.y).toEqual([[1]]);
    expect(warnings).toEqual([expect.stringMatching(/Dropped 7 rows .*lines 3, 4.*"x": 7/)]);
  });

  test("a row with no response is to be predicted, and one with some is dropped", async () => {
    const { cases } = await read("x,a,b\n1,2,3\n4,,NA\n5,6,\n", { y: "a,b" });
    expect(cases).toMatchObject({ ids: [1, 2], y: [[2, 3], null] });
  });

  test("in JSON, a gap is null, Python's NaN or a missing key", async () => {
    const content =
      '[{"y": 1}, {"x": 1, "y": 2}, {"x": NaN, "y": 3}, {"y": 4, "x": null}, {"y": 5, "x": 6}]';
    expect((await read(content, { y: "y" })).cases.y).toEqual([[2], [5]]);
  });
});

describe("columns", () => {
  test("a stray word in a number column is an error with its line, past blank and broken lines", async () => {
    const content = 'note,x,y\n"two\nlines",1,1\n\nb,2,2\nc,abc,3\nd,4,4\n';
    await expect(read(content, { y: "y" })).rejects.toThrow(/Column "x" .* has "abc" on line 6/);
  });

  test("--categorical makes categories of numbers, as they are written", async () => {
    const { layout } = await read("x,y\n01,1\n1,2\n3+,3\n", { y: "y", categorical: "x" });
    expect(layout.covariates[0].levels).toEqual(["01", "1", "3+"]);
  });

  test("a text column that differs in nearly every row is no default covariate", async () => {
    const content = `name,x,y\n${[..."abcdefghia"].map((name, row) => `${name},${row},1\n`).join("")}`;
    expect((await read(content, { y: "y" })).layout.covariates).toMatchObject([{ name: "x" }]);
    expect(said.join()).toMatch(/"name" is not used/);
    await expect(read(content, { y: "y", x: "name" })).rejects.toThrow("--categorical");
  });

  test("columns with another role are no default covariates", async () => {
    const flags = { y: "y", id: "i", strata: "s", weights: "w", groups: "g" };
    const { layout } = await read("i,s,w,g,x,y\n1,1,1,1,1,1\n", flags);
    expect(layout.covariates).toMatchObject([{ name: "x" }]);
  });

  test("the design does not depend on which row comes first", async () => {
    const first = await read("k,y\nb,1\na,2\nb,3\na,4\n", { y: "y" });
    const second = await read("k,y\na,2\nb,1\nb,3\na,4\n", { y: "y" });
    expect(first.layout).toEqual(second.layout);
  });

  test("a date covariate counts days", async () => {
    const { cases } = await read("d,y\n1970-01-03,1\n1970-02-01T12:00,2\n", { y: "y", x: "d" });
    expect(cases.x).toEqual([[2], [31.5]]);
  });

  test("a label keeps its zeros and all its digits", async () => {
    expect((await read("i,y\n007,1\nNA,2\n", { y: "y", id: "i" })).cases.ids).toEqual([
      "007",
      "NA",
    ]);
    const { cases } = await read('[{"i": 12345678901234567891, "y": 1}]', { y: "y", id: "i" });
    expect(cases.ids).toEqual(["12345678901234567891"]);
  });

  test("a flag finds a name in another case or spacing, or with commas", async () => {
    const content = 'Beak  Length,"mass, in g",mass,x\n1,2,3,4\n';
    const { layout } = await read(content, { y: "beak_length,Mass,in g,mass" });
    expect(layout.responses).toEqual(["Beak  Length", "mass, in g", "mass"]);
  });

  test.each([
    [{ y: "strat" }, /no column "strat" \(for --y\). Did you mean "start"\?/],
    [{ y: "start,START" }, /names "start" twice/],
    [{ y: "RAIN" }, /could be "rain" or "Rain"/],
    [{ y: "start", x: "rain,start" }, /"start" is in both --y and --x/],
    [{ y: "start", predicted: "rain,Rain" }, /2 columns for 1 response/],
  ])("%j is refused", (flags, message) =>
    expect(read("start,rain,Rain\n1,2,3\n", flags)).rejects.toThrow(message),
  );
});
