import { type Band, full } from "conformal-fd";

const grid = Array.from({ length: 24 }, (_, hour) => hour);
const level = (height: number) => grid.map(() => height);
const y = Array.from({ length: 40 }, (_, day) => grid.map((hour) => Math.cos(day * (hour + 1))));

full({ y, grid }).then(async (predictor) => {
  const [band]: Band[] = await predictor.predict([[]]);
  // @ts-expect-error If the types were missing, this would pass.
  band.lower satisfies string;
  if (band.contains(level(0)) && !band.contains(level(50))) console.log("works");
});
