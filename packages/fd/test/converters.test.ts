import { tableFromJSON } from "apache-arrow";
import { from } from "arquero";
import { fromBasis, fromLong, fromMatrices, fromWide, split } from "conformal-fd";
import { assertClose, assertFails, deepFreeze, times } from "conformal-test-utils";
import { describe, expect, it } from "vitest";

describe("fromLong", () => {
  const records = deepFreeze(
    ["b", "a"].flatMap((day, i) =>
      [10, 2, 1].map((hour) => ({
        day,
        hour,
        up: hour + i,
        down: -hour,
        weekend: i === 1,
        rain: hour * i,
      })),
    ),
  );
  const columns = { id: "day", time: "hour", y: ["up", "down"], x: ["weekend", "rain"] };

  it("sorts times as numbers, and makes a covariate that never changes a number", () => {
    expect(fromLong(records, columns)).toEqual({
      ids: ["b", "a"],
      grid: [
        [1, 2, 10],
        [1, 2, 10],
      ],
      y: [
        [
          [1, 2, 10],
          [-1, -2, -10],
        ],
        [
          [2, 3, 11],
          [-1, -2, -10],
        ],
      ],
      x: [
        [0, [0, 0, 0]],
        [1, [1, 2, 10]],
      ],
    });
  });

  it("takes dates, surfaces, and components on different grids", () => {
    const dated = records.map((record) => ({ ...record, hour: new Date(record.hour * 3.6e6) }));
    expect(fromLong(dated, columns).grid[0]).toEqual(
      [1, 2, 10].map((hour) => new Date(hour * 3.6e6)),
    );
    expect(fromLong(records, { id: "day", time: ["down", "hour"], y: "up" }).grid).toEqual([
      [
        [-10, 10],
        [-2, 2],
        [-1, 1],
      ],
    ]);
    const sparse = records.map((record) =>
      record.hour === 2 ? { ...record, down: null } : record,
    );
    expect(fromLong(sparse, { ...columns, x: "weekend" }).grid).toEqual([
      [1, 2, 10],
      [1, 10],
    ]);
    return assertFails(
      () => fromLong(sparse, columns),
      "invalid-data",
      /"rain" is a curve on another grid than "down".* at 2/,
    );
  });

  it.each([
    [/"up" of curve "a" at 2 is missing/, records.toSpliced(4, 1)],
    [/Curve "a" has the time 2 twice/, [...records, records[4]]],
    [/"up" of the records has "high" on record 5/, records.with(4, { ...records[4], up: "high" })],
    [/"up" of curve "a" at 2 is 1e\+300/, records.with(4, { ...records[4], up: 1e300 })],
    [
      /"hour" of the records has "noon" on record 5/,
      records.with(4, { ...records[4], hour: "noon" }),
    ],
    [/records\[4\] has null as its "day"/, records.with(4, { ...records[4], day: null })],
  ])("names the curve and the point: %s", (message, faulty) =>
    assertFails(() => fromLong(faulty, columns), "invalid-data", message),
  );

  it("keeps ids apart that differ only by their type or a space", () => {
    const ids = [1, "1", "1 ", "", "NA", true];
    const rows = ids.map((day, up) => ({ day, hour: 0, "...1": up || -0 }));
    const found = fromLong(rows, { id: "day", time: "hour", y: "...1" });
    expect(found.ids).toEqual(ids);
    expect(found.y.flat(2)).toEqual([-0, 1, 2, 3, 4, 5]);
  });

  it("takes text cells, and tables of Arquero and Arrow", () => {
    const expected = fromLong(records, columns);
    const texts = records.map((record) =>
      Object.fromEntries(Object.entries(record).map(([name, value]) => [name, `${value}`])),
    );
    const whole = records.map((record) => ({
      ...record,
      hour: BigInt(record.hour),
      up: BigInt(record.up),
    }));
    for (const data of [texts, from(records), tableFromJSON(whole)])
      expect(fromLong(data, columns)).toEqual(expected);
    const dated = texts.map((record) => ({ ...record, hour: `${record.hour}/03/2024` }));
    expect(fromLong(dated, { ...columns, dateOrder: "day-first" }).grid[0]).toEqual(
      [1, 2, 10].map((day) => new Date(Date.UTC(2024, 2, day))),
    );
  });

  it("gives options that a method takes whole", async () => {
    expect(await (await split(fromLong(records, columns))).predict()).toHaveLength(1);
  });

  it("refuses several columns as the id", () =>
    assertFails(
      () => fromLong(records, { ...columns, id: ["day", "rain"] }),
      "invalid-option",
      /must name one column/,
    ));

  it("suggests the column that was meant", () =>
    assertFails(
      () => fromLong(records, { ...columns, time: "Hour" }),
      "invalid-option",
      /Did you mean "hour"/,
    ));
});

describe("fromWide", () => {
  const records = [
    { child: "a", tall: 0, 1: 70, 1.5: 80, 2: 85 },
    { child: "b", tall: 1, 1: 75, 1.5: 84, 2: 90 },
  ];

  it("orders columns by the numbers that name them", () => {
    expect(fromWide(records, { id: "child", x: "tall" })).toEqual({
      ids: ["a", "b"],
      grid: [[1, 1.5, 2]],
      y: [[[70, 80, 85]], [[75, 84, 90]]],
      x: [[0], [1]],
    });
  });

  it("takes a list of columns for each component", () => {
    expect(fromWide(records, { columns: [["2", "1"], ["tall"]] })).toMatchObject({
      ids: [0, 1],
      grid: [[0, 1], [0]],
      y: [
        [[85, 70], [0]],
        [[90, 75], [1]],
      ],
    });
  });

  it("takes text cells, and more points than a table has columns", () => {
    const wide = Object.fromEntries(times(20_001, (t) => [t, `${t},5`]));
    expect(fromWide([wide], { decimal: "comma" }).y[0][0].at(-1)).toBe(20_000.5);
  });

  it("refuses a stray column, a gap and a repeated label", async () => {
    await assertFails(
      () => fromWide(records, { id: "child" }),
      "invalid-option",
      /"tall" is not named by a number/,
    );
    await assertFails(
      () => fromWide([records[0], { ...records[1], 1.5: null }], { id: "child", x: "tall" }),
      "invalid-data",
      /"1.5" of curve "b" is missing/,
    );
    await assertFails(
      () => fromWide([records[0], records[0]], { id: "child", x: "tall" }),
      "invalid-data",
      /Curve "a" is in records 0 and 1/,
    );
  });
});

describe("fromMatrices", () => {
  const [hip, knee] = [
    [
      [1, 2],
      [3, 4],
      [5, 6],
    ],
    [[7], [8], [9]],
  ];

  it("takes one matrix, or one for each component", () => {
    expect(fromMatrices(hip, { grid: [0, 0.5] })).toEqual({
      grid: [[0, 0.5]],
      y: [[[1, 2]], [[3, 4]], [[5, 6]]],
    });
    expect(fromMatrices([{ to2DArray: () => hip }, knee]).y[1]).toEqual([[3, 4], [8]]);
  });

  it("refuses components with different numbers of curves", () =>
    assertFails(
      () => fromMatrices([hip, knee.slice(1)]),
      "invalid-data",
      /values\[1\] has 2 rows/,
    ));
});

describe("fromBasis", () => {
  const unit = (size) => times(size, (k) => times(size, (i) => Number(k === i)));
  const grid = times(11, (t) => t / 10);

  it("gives the Bernstein polynomials for cubic B-splines with no inner knot", () => {
    const { y } = fromBasis({
      basis: { type: "bspline", range: [0, 1] },
      coefficients: unit(4),
      grid,
    });
    assertClose(
      y,
      [1, 3, 3, 1].map((ways, k) => [grid.map((t) => ways * t ** k * (1 - t) ** (3 - k))]),
    );
  });

  it("reproduces a straight line from the averages of uneven, repeated knots", () => {
    const breaks = [0, 0.2, 0.2, 0.7, 1];
    const knots = [0, 0, 0, ...breaks, 1, 1, 1];
    const coefficients = times(7, (k) => [(knots[k + 1] + knots[k + 2] + knots[k + 3]) / 3]);
    assertClose(
      fromBasis({
        basis: { type: "bspline", range: [0, 1], breaks },
        coefficients: [coefficients, coefficients],
        grid,
      }).y,
      [[grid, grid]],
    );
  });

  it("gives an orthonormal Fourier basis, with the sine before the cosine", () => {
    const curves = fromBasis({
      basis: { type: "fourier", range: [0, 4] },
      coefficients: unit(5),
      grid: times(16, (t) => t / 4),
    }).y.flat();
    assertClose(
      curves.map((f) =>
        curves.map((g) => f.reduce((sum, value, t) => sum + (value * g[t]) / 4, 0)),
      ),
      unit(5),
      1e-8,
      1,
    );
    assertClose([curves[0][0], curves[1][4], curves[2][0]], [0.5, Math.SQRT1_2, Math.SQRT1_2]);
  });

  it("refuses a point outside the range, and coefficients that do not fit the basis", async () => {
    const range = [0, 1];
    await assertFails(
      () => fromBasis({ basis: { type: "bspline", range }, coefficients: unit(4), grid: [1.1] }),
      "invalid-data",
      /1.1 lies outside/,
    );
    await assertFails(
      () =>
        fromBasis({
          basis: { type: "bspline", range, breaks: [0, 0.5, 1] },
          coefficients: unit(4),
          grid,
        }),
      "invalid-data",
      /breaks has 3 values, but must have 2/,
    );
    await assertFails(
      () => fromBasis({ basis: { type: "fourier", range }, coefficients: unit(4), grid }),
      "invalid-data",
      /odd number/,
    );
  });
});
