import { fit, jackknifePlus, linear, type Region } from "conformal-multi";

const x = Array.from({ length: 50 }, (_, i) => [i / 10]);
const y = x.map(([t], i) => [2 * t + Math.sin(i), 5 - t + Math.cos(3 * i)]);

jackknifePlus({ x, y, model: linear() }).then(async (predictor) => {
  const [region]: Region[] = await predictor.predict([[2.5]]);
  // @ts-expect-error If the types were missing, this would pass.
  region.lower satisfies string;
  const records = x.map(([t], i) => ({ t, a: y[i][0] }));
  const [named] = await (await fit(records, { y: "a" })).predict([{ t: 2.5 }]);
  if (named.contains({ a: 5 }) && region.contains([5, 2.5]) && !region.contains([50, 2.5]))
    console.log("works");
});
