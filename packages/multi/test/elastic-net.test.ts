import { elasticNet, lasso, linear, ridge } from "conformal-multi";
import { assertClose, deepFreeze, fixture, generator, times } from "conformal-test-utils";
import fc from "fast-check";
import { describe, expect, it } from "vitest";

const average = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
const rootMeanSquare = (values, about = 0) =>
  Math.sqrt(average(values.map((value) => (value - about) ** 2)));
const spread = (values) => rootMeanSquare(values, average(values));
const predictWith = ([intercept, ...slopes], row) =>
  row.reduce((sum, value, a) => sum + value * slopes[a], intercept);

/** Covariates in mixed units with a common factor; the third repeats the second. */
function correlatedData(seed, n, p, correlation) {
  const { normal } = generator(seed);
  const x = times(n, () => {
    const common = Math.sqrt(correlation) * normal();
    const row = times(p, (a) => (1 + (a % 4)) * (1 + common + (1 - correlation) ** 0.5 * normal()));
    return row.map((value, a) => (a === 2 ? row[1] : value));
  });
  return { x, y: x.map((row) => 3 + row[0] - 0.5 * row[p - 1] + normal()) };
}

/** The largest breach of the KKT conditions, as a share of the largest possible gradient. */
function kktBreach({ x, y }, { mixing, standardize, intercept }, lambda, coefficients) {
  const residuals = y.map((value, i) => value - predictWith(coefficients, x[i]));
  const size = intercept ? spread : rootMeanSquare;
  const sigma = size(y);
  const breaches = coefficients.slice(1).map((slope, a) => {
    const column = x.map((row) => row[a]);
    const unit = standardize ? spread(column) : 1;
    const gradient =
      average(column.map((value, i) => value * residuals[i])) -
      (lambda * (1 - mixing) * unit ** 2 * slope) / sigma;
    const limit = lambda * mixing * unit;
    const breach =
      slope === 0 ? Math.abs(gradient) - limit : Math.abs(gradient - Math.sign(slope) * limit);
    return breach / (size(column) * sigma);
  });
  return Math.max(Math.abs(intercept ? average(residuals) / sigma : coefficients[0]), ...breaches);
}

describe.each(fixture("glmnet").sets)("glmnet's results on $x.length rows", (set) => {
  const { x, y, folds, cases } = deepFreeze(set);

  it.each(cases)("mixing $mixing gives its coefficients, on a path and one by one", (expected) => {
    const { mixing, lambda, coefficients } = expected;
    assertClose(elasticNet({ mixing, lambda }).fit(x, y).paths[0].coefficients, coefficients, 1e-5);
    const alone = lambda.map(
      (one) => elasticNet({ mixing, lambda: one }).fit(x, y).coefficients[0],
    );
    assertClose(alone, coefficients, 1e-5);
  });

  it.each(cases)("mixing $mixing gives its errors and both of its lambdas", ({ mixing, cv }) => {
    const fit = (rule) => elasticNet({ mixing, lambda: cv.lambda, folds, rule }).fit(x, y);
    const { errors, standardErrors, lambdaMin, lambda1se } = fit("min").paths[0].crossValidation;
    assertClose([errors, standardErrors], [cv.error, cv.standardError], 1e-5);
    expect([lambdaMin, lambda1se]).toEqual([cv.min, cv.oneSe]);
    expect([fit(undefined).lambda, fit("1se").lambda]).toEqual([[cv.min], [cv.oneSe]]);
  });
});

describe("the elastic net", () => {
  const { x, y } = deepFreeze(generator(1).linearData(60, 6, 2));
  const options = fc.record({
    mixing: fc.constantFrom(0, 0.02, 0.5, 0.99, 1),
    standardize: fc.boolean(),
    intercept: fc.boolean(),
  });
  const data = fc
    .tuple(
      fc.nat(),
      fc.integer({ min: 6, max: 30 }),
      fc.constantFrom(1, 4, 15, 40, 120),
      fc.constantFrom(0, 0.9, 0.999),
    )
    .map((sizes) => correlatedData(...sizes));

  it("meets the KKT conditions at every lambda, on tall, wide and collinear data", () => {
    const property = fc.property(data, options, (sample, given) => {
      const { paths, warnings } = elasticNet({ ...given, folds: 2 }).fit(sample.x, sample.y);
      expect(warnings).toEqual([]);
      const [{ lambdas, coefficients }] = paths;
      const breaches = lambdas.map((value, k) => kktBreach(sample, given, value, coefficients[k]));
      expect(Math.max(...breaches)).toBeLessThan(1e-8);
    });
    fc.assert(property, { seed: 1, numRuns: 120 });
  });

  it("cross-validates as refitting without each fold does, with uneven folds and an outlier", () => {
    const lambda = [1, 0.2, 0.05];
    for (const [p, intercept] of [
      [5, true],
      [5, false],
      [60, true],
    ]) {
      const sample = correlatedData(2, 23, p, 0.5);
      // Column 3 is constant without row 0, whose outcome dwarfs the others.
      for (const [i, row] of sample.x.entries()) row[3] = i === 0 ? 0.7 : 0.1;
      sample.y[0] = 1e4;
      const folds = times(23, (i) => (i < 11 ? "a" : i < 15 ? "b" : "c"));
      const byDefinition = lambda.map((one) =>
        sample.x.map((row, i) => {
          const kept = (_, k) => folds[k] !== folds[i];
          const model = elasticNet({ lambda: one, intercept });
          const [[prediction]] = model
            .fit(sample.x.filter(kept), sample.y.filter(kept))
            .predict([row]);
          return (sample.y[i] - prediction) ** 2;
        }),
      );
      const [path] = elasticNet({ lambda, folds, intercept }).fit(sample.x, sample.y).paths;
      const errors = byDefinition.map(average);
      const standardErrors = byDefinition.map((squares, k) => {
        const ofFold = folds.map((own) => average(squares.filter((_, i) => folds[i] === own)));
        return rootMeanSquare(ofFold, errors[k]) / Math.sqrt(2);
      });
      assertClose(path.crossValidation.errors, errors, 1e-6);
      assertClose(path.crossValidation.standardErrors, standardErrors, 1e-6);
    }
  });

  it("tries 50 log-spaced lambdas, from the least that zeroes every slope to 1e-4 of it", () => {
    const [{ lambdas, coefficients }] = elasticNet().fit(x, y).paths;
    assertClose(
      lambdas.map((value) => Math.log10(value / lambdas[0])),
      times(50, (k) => (-4 * k) / 49),
    );
    expect(coefficients[0].slice(1)).toEqual([0, 0, 0, 0, 0, 0]);
    expect(elasticNet({ lambda: 0.9999 * lambdas[0] }).fit(x, y).active[0]).toHaveLength(1);
    assertClose(ridge().fit(x, y).paths[0].lambdas[0], 500 * lambdas[0]);
  });

  it("is ridge at mixing 0, lasso at mixing 1, and least squares at lambda 0", () => {
    const coefficients = (model) => model.fit(x, y).coefficients;
    expect(coefficients(ridge())).toEqual(coefficients(elasticNet({ mixing: 0 })));
    expect(coefficients(lasso())).toEqual(coefficients(elasticNet({ mixing: 1 })));
    assertClose(coefficients(lasso({ lambda: 0 })), coefficients(linear()));
  });

  it("fits each response as it would alone", () => {
    const both = elasticNet().fit(x, y);
    for (const j of [0, 1]) {
      const alone = elasticNet().fit(
        x,
        y.map((row) => row[j]),
      );
      assertClose([both.lambda[j], both.coefficients[j]], [alone.lambda[0], alone.coefficients[0]]);
    }
  });

  it("predicts with the coefficients that it shows, and lists those that are not zero", () => {
    const fit = lasso({ rule: "1se" }).fit(x, y);
    assertClose(
      fit.predict(x),
      x.map((row) => fit.coefficients.map((line) => predictWith(line, row))),
    );
    for (const [j, { lambdas, coefficients }] of fit.paths.entries()) {
      expect(fit.coefficients[j]).toEqual(coefficients[lambdas.indexOf(fit.lambda[j])]);
      expect(fit.active[j]).toEqual([0, 1, 2, 3, 4, 5].filter((a) => fit.coefficients[j][a + 1]));
    }
    expect(fit.active.flat().length).toBeLessThan(12);
  });

  it("takes lambdas in any order, and does not cross-validate a single one", () => {
    const lambda = Float64Array.of(0.1, 1, 0.1, 0.5);
    expect(lasso({ lambda }).fit(x, y).paths[0].lambdas).toEqual([1, 0.5, 0.1]);
    const single = lasso({ lambda: 0.5 }).fit(x, y);
    expect(single.lambda).toEqual([0.5, 0.5]);
    expect(single.paths[0].crossValidation).toBeUndefined();
  });

  it("gives the same fit, bit for bit, in any order of the rows, repeated rows included", () => {
    const cases = fc.tuple(data, options, fc.array(fc.nat(5), { minLength: 4 }), fc.nat());
    const property = fc.property(cases, ([sample, given, repeats, seed]) => {
      const rows = sample.x.map((row, i) => [row, sample.y[i]]);
      // Whole copies, and rows that share only their covariates.
      rows.push(...repeats.map((i, k) => [rows[i][0], rows[i][1] + (k % 2)]));
      const { uniform } = generator(seed);
      const shuffled = rows.map((row) => [...row, uniform()]).sort((a, b) => a[2] - b[2]);
      const fit = (list) =>
        elasticNet({ ...given, folds: 4 }).fit(
          list.map((row) => row[0]),
          list.map((row) => row[1]),
        );
      expect(JSON.stringify(fit(shuffled))).toBe(JSON.stringify(fit(rows)));
    });
    fc.assert(property, { seed: 2, numRuns: 40 });
  });

  it("does not line its folds up with the levels of a regular design", () => {
    const design = times(100, (i) => [Math.floor(i / 10), ...times(10, (a) => +(i % 10 === a))]);
    const levels = times(100, (i) => (i % 10) ** 2);
    const { errors } = lasso().fit(design, levels).paths[0].crossValidation;
    expect(Math.min(...errors)).toBeLessThan(0.01);
  });
});
