import { elasticNet, lasso, ridge } from "conformal-multi";
import { assertClose, assertFails, generator, times } from "conformal-test-utils";
import { describe, expect, it } from "vitest";

describe.each([
  ["tall", 40, 4],
  ["wide", 12, 50],
])("the elastic net on awkward %s data", (_, n, p) => {
  const { x, y } = generator(3).linearData(n, p, 1);
  const model = elasticNet({ lambda: [1, 0.1] });

  it("leaves out a constant column, and one that is constant up to rounding, and says so", () => {
    const fit = model.fit(
      x.map((row, i) => [...row, 0.1, i % 2 ? 0.3 : 0.1 + 0.2]),
      y,
    );
    assertClose(fit.coefficients, [[...model.fit(x, y).coefficients[0], 0, 0]]);
    expect(fit.warnings).toEqual([expect.stringContaining(`x[*][${p}], x[*][${p + 1}]: constant`)]);
  });

  it("predicts a constant response exactly, beside one that varies", () => {
    for (const each of [elasticNet(), ridge(), model, lasso({ lambda: 0 })]) {
      const fit = each.fit(
        x,
        y.map(([value]) => [0.1, value]),
      );
      expect(fit.predict(x).map(([first]) => first)).toEqual(times(n, () => 0.1));
      expect(fit.active[0]).toEqual([]);
      assertClose(fit.coefficients[1], each.fit(x, y).coefficients[0]);
    }
  });

  it("fits a Unix time in milliseconds as it fits the time since the start", () => {
    const since = (start) => x.map((row, i) => [start + ((7 * i) % 41), ...row]);
    const trend = y.map(([value], i) => value + ((7 * i) % 41));
    const predictions = (rows) => elasticNet().fit(rows, trend).predict(rows);
    assertClose(predictions(since(1.7e12)), predictions(since(0)));
  });

  it("shares a slope between duplicate columns, or with the lasso predicts as with one", () => {
    const doubled = x.map((row) => [row[0], ...row]);
    const [[, first, second]] = ridge({ lambda: 0.1 }).fit(doubled, y).coefficients;
    expect(first).not.toBe(0);
    assertClose(first, second);
    const sparse = lasso({ lambda: 0.1 });
    assertClose(sparse.fit(doubled, y).predict(doubled), sparse.fit(x, y).predict(x), 1e-7);
  });

  it.each([1e-90, 1e90])("gives the same fit in units of %d", (unit) => {
    const scale = (rows, by) => rows.map((row) => row.map((value) => value * by));
    const plain = elasticNet({ rule: "1se" }).fit(x, y);
    const scaled = elasticNet({ rule: "1se" }).fit(scale(x, 1 / unit), scale(y, unit));
    assertClose(scaled.lambda[0] / unit, plain.lambda[0]);
    assertClose(scale(scaled.predict(scale(x, 1 / unit)), 1 / unit), plain.predict(x), 1e-7);
  });
});

describe("the elastic net on very little data", () => {
  it("leaves out one row at a time where rows are fewer than folds, and says so", () => {
    const { x, y } = generator(4).linearData(6, 2, 1);
    const fit = lasso().fit(x, y);
    const byRow = lasso({ folds: [0, 1, 2, 3, 4, 5] }).fit(x, y);
    assertClose(fit.paths[0].crossValidation.errors, byRow.paths[0].crossValidation.errors);
    expect(fit.warnings).toEqual([expect.stringMatching(/fewer rows than the model's 10 folds/)]);
  });

  it("predicts the mean of one row, of two, and where there are no covariates", () => {
    const one = lasso().fit([[1, 2]], [5]);
    expect(one.predict([[9, 9]])).toEqual([[5]]);
    expect(one.warnings).toContainEqual(expect.stringMatching(/cannot be cross-validated/));
    expect(lasso().fit([1, 2], [4, 8]).predict([9])).toEqual([[6]]);
    expect(ridge().fit([[], [], []], [1, 2, 6]).predict([[]])).toEqual([[3]]);
  });

  it("warns where it does not converge", () => {
    const { normal } = generator(5);
    const x = times(4, (i) => times(1200, () => i + 1e-3 * normal()));
    const fit = ridge({ lambda: 0 }).fit(x, [1, -1, 1, -1]);
    expect(fit.warnings).toEqual([expect.stringMatching(/did not converge/)]);
    expect(fit.predict(x).flat().every(Number.isFinite)).toBe(true);
  });
});

describe("the options of the elastic net", () => {
  it.each([
    [{ mixing: 1.5 }, /mixing is 1.5.*from 0 to 1/],
    [{ mixing: null }, /mixing is null/],
    [{ lambda: -1 }, /lambda is -1.*at least 0/],
    [{ lambda: [1, Number.NaN] }, /lambda\[1\] is NaN/],
    [{ lambda: [] }, /lambda is empty/],
    [{ lambda: 1, rule: "1se" }, /rule helps to choose/],
    [{ lambda: [1], folds: 5 }, /folds helps to choose/],
    [{ rule: "max" }, /"min", "1se"/],
    [{ folds: 1 }, /folds is 1.*at least 2/],
    [{ folds: ["a", "a"] }, /only the label "a"/],
    [{ standardize: 0 }, /standardize is 0/],
    [{ intercept: "no" }, /intercept is "no"/],
    [{ lamda: 1 }, /Did you mean "lambda"/],
    [0.5, /takes an object of options/],
  ])("refuses %j when the model is made", (options, message) =>
    assertFails(() => elasticNet(options), "invalid-option", message),
  );

  it.each([ridge, lasso])("refuses mixing for $name", (make) =>
    assertFails(() => make({ mixing: 0.5 }), "invalid-option", /has no option "mixing"/),
  );

  it("refuses fold labels that do not match the rows", () =>
    assertFails(
      () => lasso({ folds: [0, 1] }).fit([1, 2, 3], [1, 2, 4]),
      "invalid-option",
      /2 labels, but y has 3 rows/,
    ));
});
