import { fileURLToPath } from "node:url";
import * as fd from "conformal-fd";
import * as multi from "conformal-multi";
import { generator, times } from "conformal-test-utils";
import { describe, expect, it } from "vitest";
import { corners, workspace } from "./harness.js";

const { write, read, json, succeed, refusal } = workspace();
const fixture = (name) => fileURLToPath(new URL(`fixtures/${name}`, import.meta.url));
const on = (command, name, flags) => [command, fixture(`files/${name}`), ...flags.split("|")];
const csv = (header, rows) => [header, ...rows.map((row) => row.join(","))].join("\n");
const random = generator(1);
const draw = () => Math.round(100 * random.normal()) / 100;

describe("without a flag, the message counts the gaps and names it:", () => {
  it("--partial, which is finite", async () => {
    const line = on("multi", "partial-targets.csv", "--y|a,b,c|--predicted|a_hat,b_hat,c_hat");
    expect((await succeed(line)).stderr).toMatch(/Dropped 84 rows .* --partial/);
    const { regions } = await json([...line, "--partial"]);
    expect([...regions[0].lower, ...regions[0].upper].every(Number.isFinite)).toBe(true);
    const { stderr } = await succeed([...line, "--partial"]);
    expect(stderr).toMatch(/Data: +90 rows.*Guarantee:.*missing for reasons unrelated/s);
  });

  it.each([
    ["missing-visit.csv", "--id|id|--time|week|--y|score", 30],
    ["wb-gaps.csv", "--wide|--id|Country Code", 24],
  ])("--irregular and --drop-incomplete for %s", async (name, flags, curves) => {
    const line = on("fd", name, flags);
    expect(await refusal(line)).toMatch(
      new RegExp(`3 of the ${curves} curves.*--irregular.*--drop-incomplete`),
    );
    expect((await succeed([...line, "--irregular"])).stderr).toContain(`${curves} curves of`);
    const { stderr } = await succeed([...line, "--drop-incomplete"]);
    expect(stderr).toMatch(new RegExp(`Data: +${curves - 3} curves.*Dropped 3 of the`, "s"));
  });

  it("only --irregular where no curve would be left", async () => {
    const line = on("fd", "irregular-times.csv", "--id|id|--time|hour|--y|level");
    for (const more of [[], ["--drop-incomplete"]]) {
      expect(await refusal([...line, ...more])).toMatch(/30 of the 30 .*--irregular takes [^;]*$/);
    }
  });
});

describe("--impute", () => {
  const rows = times(60, (i) => [i % 4 ? draw() : "", i % 5 ? "ab"[i % 2] : "", draw()]);
  write("rows.csv", csv("size,kind,y", rows));
  write("new.csv", "size,kind\n,a\n1,\n1,b\n");
  const line = "multi rows.csv --y y --new new.csv";
  const encode = ([size, kind]) => [
    size === "" ? null : size,
    kind === "" ? null : Number(kind === "b"),
  ];
  const given = { x: rows.map(encode), y: rows.map((row) => row[2]), seed: 1 };
  const fresh = [
    ["", "a"],
    [1, ""],
    [1, "b"],
  ].map(encode);

  it("gives every new row the library's region, also from a saved file", async () => {
    const predictor = await multi.split({ ...given, model: multi.imputed() });
    const direct = await json(`${line} --impute --save rows.json --plot rows.svg`);
    expect(corners(direct.regions)).toEqual(corners(await predictor.predict(fresh)));
    expect((await json("predict rows.json --new new.csv")).regions).toEqual(direct.regions);
    expect(JSON.parse(read("rows.json")).version).toBe(2);
  });

  it("is named where rows are dropped, and auto does without it", async () => {
    expect((await succeed(line)).stderr).toMatch(
      /Dropped 24 rows.* --impute.*Dropped 2 rows.*with --impute/s,
    );
    const { regions } = await json(`${line} --method auto --seed 1`);
    expect(corners(regions)).toEqual(corners(await (await multi.auto(given)).predict(fresh)));
  });

  it("is evaluated on all the rows", async () => {
    const { stdout } = await succeed(
      "multi rows.csv --y y --impute --evaluate --folds 3 --method split,cv-plus",
    );
    expect(stdout).toMatch(/split .*\/60\n.*cv-plus .*\/60\n/);
  });
});

describe("--irregular", () => {
  const subjects = times(40, (i) => {
    const own = times(1 + (i % 4), (visit) => 3 * visit + (i % 7) / 4);
    return {
      dose: i % 2,
      own,
      a: own.map((t) => t + draw()),
      b: own.map((_, v) => (v === 1 ? null : draw())),
    };
  });
  const long = subjects.flatMap(({ dose, own, a, b }, i) =>
    own.map((t, v) => [i, t, dose, a[v], b[v]]),
  );
  write("visits.csv", csv("id,t,dose,a,b", long.toReversed()));
  write(
    "later.csv",
    "id,t,dose,a,b\nin,0.1,1,0,0\nin,6,1,6,\nout,0.1,0,0,0\nout,4.4,0,99,0\nnext,0,1,,\n",
  );
  const line = "fd visits.csv --id id --time t --y a,b --x dose --irregular";
  const given = {
    times: subjects.map(({ own }) => own),
    y: subjects.map(({ a, b }) => [a, b]),
    x: subjects.map(({ dose }) => [dose]),
  };

  it("gives the library's bands at --at, and tests each new curve at its own visits", async () => {
    const predictor = await fd.irregular({ ...given, seed: 1 });
    const run = `${line} --new later.csv --at 6,0`;
    const { grid, regions } = await json(run);
    expect(grid).toEqual([
      [0, 6],
      [0, 6],
    ]);
    expect(corners(regions)).toEqual(
      corners(await predictor.predict([1, 1, 0], { times: [0, 6] })),
    );
    const { stderr } = await succeed(`${run} --plot bands.html --alpha 0.1,0.2`);
    expect(stderr).toMatch(/all the visits of a new curve.*Covered: +1 and 1 of 2/s);
  });

  it("is saved, and predicts at other times", async () => {
    await succeed(`${line} --save visits.json`);
    const saved = await json("predict visits.json --new later.csv --at 2,50");
    expect(saved).toEqual(await json(`${line} --new later.csv --at 2,50`));
    expect(saved.warnings).toEqual([expect.stringMatching(/outside those at which any subject/)]);
  });

  it("still opens the file that an earlier release saved", async () => {
    const line = [
      "predict",
      fixture("saved-version-2-irregular.json"),
      "--new",
      "later.csv",
      "--at",
      "2",
    ];
    const { regions } = await json(line);
    expect(regions[0].upper[0][0]).toBeCloseTo(3.170156617766198, 10);
  });

  it("is evaluated by subject", async () => {
    const methods = { irregular: (fold) => fd.irregular({ ...fold, seed: 1 }) };
    const expected = (await fd.evaluate({ ...given, methods, folds: 4, seed: 1 })).irregular;
    const found = JSON.stringify(await json(`${line} --evaluate --folds 4`));
    expect(found).toContain(`"meanSize":${expected.meanSize}`);
  });

  it("names the visit of a value outside the limits", async () => {
    expect(await refusal(`${line} --new later.csv --max 50`)).toMatch(/"a" at 4.4 in curve "out"/);
  });

  it.each([
    ["--method full", /full needs a common grid/],
    ["--drop-incomplete", /--drop-incomplete is for curves on a common grid/],
    ["--at soon", /--at is "soon", but the times .* are numbers/],
    ["--at 1 --evaluate", /--at does not apply/],
    ["--x t", /"t" is the time/],
    ["--modulation alpha-max", /--modulation is "alpha-max", which needs a common grid/],
  ])("refuses %s", async (flags, message) => {
    expect(await refusal(`${line} ${flags}`)).toMatch(message);
  });
});

describe("curves on a grid", () => {
  const rows = times(150, (at) => {
    const [id, t] = [Math.floor(at / 3), at % 3];
    return [id, t, id === 4 && t === 1 ? "" : draw(), draw(), id % 10 ? draw() : ""];
  });
  write("curves.csv", csv("id,t,load,hip,knee", rows));
  const line = "fd curves.csv --id id --time t --y hip,knee --x load";

  it("take --partial for a missing response, and --impute for a point of a covariate", async () => {
    expect(await refusal(line)).toMatch(
      /6 of the 50 curves.*--partial.*--impute.*--drop-incomplete/,
    );
    const { stderr } = await succeed(`${line} --partial --impute --plot curves.svg`);
    expect(stderr).toMatch(/Data: +50 curves/);
    const { stdout } = await succeed(`${line} --partial --impute --evaluate --folds 2`);
    expect(stdout).toContain("/50");
  });

  it.each([
    ["--at 1", /Add --irregular/],
    ["--partial --method full", /--partial does not apply to full/],
  ])("refuse %s", async (flags, message) => {
    expect(await refusal(`${line} ${flags}`)).toMatch(message);
  });
});
