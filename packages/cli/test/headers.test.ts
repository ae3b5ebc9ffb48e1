import { showTime } from "conformal-table/internal";
import { describe, expect, test } from "vitest";
import { reader } from "./reading.js";

const { read, said } = reader();

/** Five curves whose value in column j is about 100 (j + 1). */
const body = (width) =>
  [3, 1, 4, 0, 2].map((shift, row) =>
    [`c${row}`, ...Array.from({ length: width }, (_, j) => 100 * (j + 1) + shift + 0.5)].join(),
  );

async function readWide(header, flags = {}) {
  const width = header.split("\n")[0].split(",").length - 1;
  const content = [header, ...body(width)].join("\n");
  const { layout, cases, warnings } = await read(content, { wide: true, id: "id", ...flags }, "fd");
  const { grid, kind } = layout.curves;
  return {
    responses: layout.responses,
    times: grid[0].map((time) => showTime(time, kind)),
    columns: cases.y[0].map((curve) => curve.map((value) => Math.floor(value / 100))),
    count: cases.y.length,
    warnings,
  };
}

const winter = ["2022-11-01", "2022-12-01", "2023-01-01", "2023-02-01"];
const quarters = ["2022-07-01", "2022-10-01", "2023-01-01", "2023-04-01"];

describe("columns headed by times are one curve, in order", () => {
  test.each([
    ["Nov-22,Dec-22,Jan-23,Feb-23", winter],
    ["Nov22,Dec22,Jan23,Feb23", winter],
    ["Nov.22,Dec.22,Jan.23,Feb.23", winter],
    ["Nov 2022,Dez 2022,Jan 2023,Feb 2023", winter],
    ["NOV2022,DEC2022,JAN2023,FEB2023", winter],
    ["2022 NOV,2022 DEC,2023 JAN,2023 FEB", winter],
    ["2022M11,2022M12,2023M01,2023M02", winter],
    ["2022m11,2022m12,2023m1,2023m2", winter],
    ["11/2022,12/2022,1/2023,2/2023", winter],
    ["2022_11,2022_12,2023_01,2023_02", winter],
    ["01NOV2022,01DEC2022,01JAN2023,01FEB2023", winter],
    ["2022-Q3,2022-Q4,2023-Q1,2023-Q2", quarters],
    ["Q3 2022,Q4 2022,Q1 2023,Q2 2023", quarters],
    ["Q3-22,Q4-22,Q1-23,Q2-23", quarters],
    ["3Q22,4Q22,1Q23,2Q23", quarters],
    ["2022Q3 [YR2022Q3],2022Q4 [YR2022Q4],2023Q1 [YR2023Q1],2023Q2 [YR2023Q2]", quarters],
    [
      "2020-W52,2020-W53,2021-W01,2021-W02",
      ["2020-12-21", "2020-12-28", "2021-01-04", "2021-01-11"],
    ],
    ["2018 [YR2018],2019 [YR2019],2020 [YR2020],2021 [YR2021]", [2018, 2019, 2020, 2021]],
    ["2010-11,2011-12,2012-13,2013-14", [2010, 2011, 2012, 2013]],
    ["jan30,jan31,feb01,feb02", [30, 31, 32, 33]],
    ["30-Dec,31-Dec,1-Jan,2-Jan", [364, 365, 366, 367]],
    ["Jan,Feb,March,April", [1, 2, 3, 4]],
    ["Nov,Dec,Jan,Feb", [11, 12, 13, 14]],
    ["Mon,Tue,Wed,Thu", [1, 2, 3, 4]],
    ["400 nm,402.5 nm,405nm,1000 nm", [400, 402.5, 405, 1000]],
    ["0 min,30 min,1 h,2 hours", [0, 30, 60, 120]],
    ["1M,6M,1Y,10Y", [1, 6, 12, 120]],
    ["0-4,5-9,10-14,15+", [0, 5, 10, 15]],
    ["11am,12pm,1pm,2 PM", ["11:00:00", "12:00:00", "13:00:00", "14:00:00"]],
  ])("%s", async (header, times) => {
    expect(await readWide(`id,${header}`)).toEqual({
      ...{ responses: ["y"], times, columns: [[1, 2, 3, 4]] },
      ...{ count: 5, warnings: [] },
    });
  });

  test("whatever their order in the file", async () => {
    const { times, columns } = await readWide("id,Dec-22,Feb-23,Jan-23,Nov-22");
    expect([times, columns]).toEqual([winter, [[4, 1, 3, 2]]]);
  });

  test.each([
    ["X.20,X.10,X0,X5", [-20, -10, 0, 5]],
    ["X.4,X.3,X.2,X.1", [-4, -3, -2, -1]],
    ["X.1,X.2,X.3,X.4", [1, 2, 3, 4]],
    ["t-2,t-1,t0,t1", [-2, -1, 0, 1]],
    ["X2022.Q3,X2022.Q4,X2023.Q1,X2023.Q2", quarters],
    ["t=0,t=5,t=10,t=20", [0, 5, 10, 20]],
  ])("after a prefix: %s", async (header, times) => {
    expect(await readWide(`id,${header}`)).toMatchObject({ times, columns: [[1, 2, 3, 4]] });
  });

  test("in the time column of a long table too", async () => {
    const flags = { id: "id", time: "t", y: "v" };
    const { cases } = await read("id,t,v\na,Q1 2023,2\na,Q4 2022,1\n", flags, "fd");
    expect(cases.y).toEqual([[[1, 2]]]);
    await expect(read("id,t,v\na,Jan,2\na,Feb,1\na,Mra,1\n", flags, "fd")).rejects.toThrow(
      '"Mra" on line 4 is not one',
    );
  });

  test("the summary says how Jan-23 was read, and --date-order takes the other reading", async () => {
    await readWide("id,Jan-23,Feb-23,Mar-23,Apr-23");
    expect(said.join()).toMatch(/"Jan-23" as a month of 2023.*--date-order month-first/);
    const { times } = await readWide("id,Jan-23,Feb-23,Mar-23", { dateOrder: "month-first" });
    expect(times).toEqual([23, 54, 82]);
  });
});

describe("several responses", () => {
  const both = [
    [1, 2],
    [3, 4],
  ];

  test.each([
    "id,hip_Jan,hip_Feb,knee_Jan,knee_Feb",
    "id,hip (1 min),hip (2 min),knee (1 min),knee (2 min)",
    "id,hip[1],hip[2],knee[1],knee[2]",
    "id,1 hip,2 hip,1 knee,2 knee",
    ",hip,,knee,\nid,1,2,1,2",
    "id,hip,,knee,\n,1,2,1,2",
    ",hip,hip,knee,knee\nt,1,2,1,2\nid,,,,",
    ",hip,hip,knee,knee\n,Jan,Feb,Jan,Feb\nid,,,,",
  ])("are headed %j", async (header) => {
    for (const y of [undefined, "hip,knee"]) {
      expect(await readWide(header, { y })).toEqual({
        ...{ responses: ["hip", "knee"], times: [1, 2], columns: both },
        ...{ count: 5, warnings: [] },
      });
    }
  });

  test("may stand below their times, and quarters below their years", async () => {
    expect((await readWide(",1,,2,\nid,hip,knee,hip,knee")).columns).toEqual([
      [1, 3],
      [2, 4],
    ]);
    expect((await readWide(",2022,,2023,\nid,Q3,Q4,Q1,Q2")).times).toEqual(quarters);
  });

  test("that --y names are not merged into one", async () => {
    const header = "id,Q1_2022,Q1_2023,Q2_2022,Q2_2023";
    expect((await readWide(header)).columns).toEqual([[1, 3, 2, 4]]);
    expect((await readWide(header, { y: "Q1,Q2" })).columns).toEqual(both);
  });

  test("that look like pieces of one curve bring a warning", async () => {
    const { warnings } = await readWide("id,2022P12,2022P13,2023P1,2023P2");
    expect(warnings).toEqual([expect.stringMatching(/2 responses: "2022P", "2023P".*--y/)]);
  });

  test("do not gain a column that only happens to be named like a time", async () => {
    expect((await readWide("id,1,2,3,May,10 kg")).columns).toEqual([[1, 2, 3]]);
    expect((await readWide("id,t1,t2,t3,5 km,10 km")).responses).toEqual(["t"]);
  });
});
