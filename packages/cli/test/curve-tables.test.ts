import { showTime } from "conformal-table/internal";
import { describe, expect, test } from "vitest";
import writeWorkbook from "write-excel-file/node";
import { reader } from "./reading.js";
import { longRecords, times, toCsv, walkers } from "./samples.js";

const { read } = reader();
const long = { id: "child", time: "t", y: "hip,knee" };
const curves = walkers(12);
const records = longRecords(curves);

describe("times", () => {
  const readTimes = async (content, flags = {}) => {
    const { layout, cases } = await read(content, { id: "id", time: "t", y: "v", ...flags }, "fd");
    const { grid, kind } = layout.curves;
    return { grid: grid[0].map((time) => showTime(time, kind)), values: cases.y[0][0] };
  };
  const table = (texts) => `id;t;v\n${texts.map((text, index) => `a;${text};${index}\n`).join("")}`;
  const dates = ["2024-02-13", "2024-11-02"];

  test.each([
    [
      ["10", "9,5"],
      [9.5, 10],
    ],
    [["2024-11-02", "2024-02-13"], dates],
    [["2024/11/2", "2024/2/13"], dates],
    [["02/11/2024", "13/02/2024"], dates],
    [["11/2/24", "2/13/24"], dates],
    [
      ["02.11.2024", "03.02.2024"],
      ["2024-02-03", "2024-11-02"],
    ],
    [["2 Nov 2024", "February 13, 2024"], dates],
    [
      ["10:00", "9:30:15"],
      ["09:30:15", "10:00:00"],
    ],
    [
      ["1:00 PM", "12:30 AM"],
      ["00:30:00", "13:00:00"],
    ],
    [
      ["2024-03-31T01:30Z", "2024-03-31 03:00+02:00"],
      ["2024-03-31T01:00:00Z", "2024-03-31T01:30:00Z"],
    ],
  ])("%j sort as times", async (texts, grid) => {
    expect(await readTimes(table(texts))).toEqual({ grid, values: [1, 0] });
  });

  test("dates that fit both orders need --date-order", async () => {
    const content = table(["01/02/2024", "02/01/2024"]);
    await expect(readTimes(content)).rejects.toThrow(/"01\/02\/2024" on line 2.*--date-order/);
    expect((await readTimes(content, { dateOrder: "day-first" })).values).toEqual([1, 0]);
    expect((await readTimes(content, { dateOrder: "month-first" })).values).toEqual([0, 1]);
  });

  test("--date-order settles dates with points, and two-digit years that could be days", async () => {
    const dotted = await readTimes(table(["01.02.2024", "02.01.2024"]), {
      dateOrder: "month-first",
    });
    expect(dotted.grid).toEqual(["2024-01-02", "2024-02-01"]);
    const yearly = await readTimes(table(["24-03-10", "24-03-11"]), { dateOrder: "day-first" });
    expect(yearly.grid).toEqual(["2010-03-24", "2011-03-24"]);
    expect((await readTimes(table(["13-03-24", "14-03-24"]))).grid).toEqual([
      "2024-03-13",
      "2024-03-14",
    ]);
  });

  test.each([
    [["24-03-31", "24-04-01"], /"24-03-31" on line 2 could have the year first/],
    [["2024-02-28", "2024-02-29", "2024-02-30"], /"2024-02-30" on line 4 is not one/],
    [["13/01/2024", "01/14/2024"], /not day-first, and .* not month-first/],
    [["2024-01-01T10:00Z", "2024-01-01T11:00"], /mixes/],
  ])("%j are refused", (texts, message) =>
    expect(readTimes(table(texts))).rejects.toThrow(message),
  );

  test("a workbook's dates and clock times keep their value", async () => {
    const sheet = (isos, format) =>
      writeWorkbook([
        ["id", "t", "v"],
        ...isos.map((iso) => ["a", { value: new Date(iso), type: Date, format }, 1]),
      ]).toBuffer();
    expect((await readTimes(await sheet(dates, "dd/mm/yyyy"))).grid).toEqual(dates);
    const clock = await sheet(["1899-12-30T07:01:30Z", "1899-12-30T07:13:00Z"], "hh:mm:ss");
    expect((await readTimes(clock)).grid).toEqual(["07:01:30", "07:13:00"]);
    const night = await sheet(
      ["1899-12-30T23:00Z", "1899-12-31T00:00Z", "1899-12-31T01:30Z"],
      "[h]:mm",
    );
    expect((await readTimes(night)).grid).toEqual(["23:00:00", "24:00:00", "25:30:00"]);
  });
});

describe("a long table", () => {
  test("gives the same curves in any order of its rows", async () => {
    const shuffled = records.toSorted((a, b) => a.load - b.load);
    const { cases, layout } = await read(toCsv(shuffled), { ...long, x: "age,load,sex" }, "fd");
    expect(layout.curves.grid).toEqual([times, times]);
    expect(cases.ids).toEqual(curves.map(({ child }) => child));
    expect(cases.y).toEqual(curves.map(({ hip, knee }) => [hip, knee]));
    expect(cases.x).toEqual(
      curves.map(({ age, load, sex }) => [age, load, Number(sex === "girl")]),
    );
  });

  test("may measure its responses at different times", async () => {
    const sparse = records.map((record) => (record.t === 2 ? { ...record, knee: "" } : record));
    expect((await read(toCsv(sparse), long, "fd")).layout.curves.grid).toEqual([
      times,
      [0, 0.5, 10],
    ]);
  });

  const changed = (change) => records.with(6, { ...records[6], ...change });
  test.each([
    ["a missing row", records.toSpliced(6, 1), {}, /Curve "c2" has no "hip" at t 2 /],
    [
      "a repeated row",
      [...records, records[6]],
      {},
      /Curve "c2" has t 2 twice, on line 8 and line 50/,
    ],
    ["an empty cell", changed({ knee: "NA" }), {}, /Curve "c2" has no "knee" at t 2 \(line 8/],
    ["a point off the grid", changed({ t: 2.1 }), {}, /Curve "c2" has "hip" at t 2.1 \(line 8/],
    [
      "a covariate with a gap",
      changed({ load: "" }),
      { x: "load" },
      /Curve "c2" has no "load" at t 2/,
    ],
    [
      "a covariate on another grid",
      [...records, { child: "c2", t: 7, load: 1 }],
      { x: "load" },
      /Curve "c2" has "load" at t 7/,
    ],
    [
      "a stratum that changes",
      changed({ sex: "girl" }),
      { strata: "sex" },
      /curve "c2" it differs between line 6 and line 8/,
    ],
  ])("with %s is refused, naming the curve and the point", (_, rows, flags, message) =>
    expect(read(toCsv(rows), { ...long, ...flags }, "fd")).rejects.toThrow(message),
  );
});

describe("a wide table", () => {
  const wide = { id: "id", wide: true };

  test.each([
    ["numbers", "10,1.5,2"],
    ["R's names", "X10,X1.5,X2"],
    ["a prefix", "age_10,age_1.5,age_2"],
  ])("takes its times from a header of %s, in order", async (_, header) => {
    const { layout, cases } = await read(`id,sex,${header}\na,f,3,1,2\n`, wide, "fd");
    expect(layout.curves.grid).toEqual([[1.5, 2, 10]]);
    expect(cases.y).toEqual([[[1, 2, 3]]]);
  });

  test("takes a name for its bare columns from --y", async () => {
    const { layout, cases } = await read("id,1,2\na,3,4\n", { ...wide, y: "height" }, "fd");
    expect([layout.responses, cases.y]).toEqual([["height"], [[[3, 4]]]]);
  });

  test("has a response, or a covariate, for each prefix", async () => {
    const content = "id,hip_1,hip_2,knee_1,knee_2,load_1,load_2\na,1,2,3,4,5,6\n";
    const { layout, cases } = await read(content, { ...wide, x: "load" }, "fd");
    expect(layout.responses).toEqual(["hip", "knee"]);
    expect(cases).toMatchObject({
      y: [
        [
          [1, 2],
          [3, 4],
        ],
      ],
      x: [[[5, 6]]],
    });
  });

  test("whose columns are not times takes them from --y", async () => {
    const content = "id,dusk,dawn,noon\na,3,1,2\n";
    await expect(read(content, wide, "fd")).rejects.toThrow("in --y");
    expect((await read(content, { ...wide, y: "dawn,noon,dusk" }, "fd")).cases.y).toEqual([
      [[1, 2, 3]],
    ]);
  });

  test.each([
    ["id,1,2,3\na,1,2,3\nb,1,2,\nc,1,2,3\n", /Curve "b" has no "y" at time 3 \(line 3/],
    ["id,1,2\na,1,2\na,3,4\n", /Curve "a" is on both line 2 and line 3/],
    ["id,1,1.0\na,1,2\n", /"1" and "1.0" .* are the same time/],
  ])("%j is refused", (content, message) =>
    expect(read(content, wide, "fd")).rejects.toThrow(message),
  );
});
