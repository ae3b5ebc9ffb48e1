import { generator, times } from "conformal-test-utils";
import { expect, test } from "vitest";
import { finish } from "../dist/data/steps.js";
import { withCodes } from "../dist/models/features/codes.js";

const column = (values) => ({ rows: values.length, columns: 1, data: Float64Array.from(values) });

test("a value that is no level of a code takes the effect of the nearest", () => {
  const random = generator(1);
  const effects = times(20, random.normal);
  const x = times(200, (i) => i % 20);
  const y = x.map((level) => effects[level] + random.normal() / 10);
  const showsFeatures = withCodes({
    *fit() {
      yield 1;
      return { state: {} };
    },
    predict: (_, features) => features,
  });
  const { state } = finish(showsFeatures.fit({ x: column(x), y: column(y), parts: [1], seed: 1 }));
  const effectAt = (value) => showsFeatures.predict(state, column([value])).data[1];
  expect(new Set(x.map(effectAt)).size).toBe(20);
  expect([-5, 3.4, 3.6, 99].map(effectAt)).toEqual([0, 3, 4, 19].map(effectAt));
});
