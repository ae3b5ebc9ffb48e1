import * as fd from "conformal-fd";
import {
  auto,
  type Data,
  evaluate,
  fit,
  jackknifePlus,
  loadFit,
  save,
  split,
  toRecords,
} from "conformal-multi";

interface House {
  town: string;
  built: Date;
  area: number;
  price: number;
}

const houses = Array.from({ length: 60 }, (_, at): House => {
  const area = 40 + ((at * 37) % 101);
  return {
    town: at % 3 ? "Leeds" : "York",
    built: new Date(2000, at % 7),
    area,
    price: 3 * area + (at % 11),
  };
});

const predictor = await fit(houses, { y: ["price", "area"], limits: { lower: { price: 0 } } });
const [first] = await (await loadFit<"price">(save(predictor))).predict(houses.slice(0, 1));
const price: number = first.upper.price;
console.log(price, first.contains(houses[0]), toRecords([first]));

/** Never called. Each line that is marked must fail to compile, and every other must compile. */
export async function onlyTyped() {
  const [region] = await predictor.predict([{ town: "York", built: new Date() }]);
  // @ts-expect-error It is no response.
  region.lower.town;
  // @ts-expect-error It is no column.
  await fit(houses, { y: "prize" });
  // @ts-expect-error It is no response.
  await fit(houses, { y: "price", transform: { area: "log" } });
  (await evaluate(houses, { y: "price", methods: ["split", "auto"] })).split.coverage;
  (await fit({ a: [1], b: new Float64Array(1) }, { y: "b" })).responses satisfies readonly "b"[];
  const [band] = await (await fd.fit(houses, { id: "town", time: "built", y: "price" })).predict();
  band.lower.price satisfies number[];

  const y = houses.map((house) => house.price);
  // @ts-expect-error Records go to fit.
  await split({ x: houses, y });
  // @ts-expect-error Records go to fit.
  await auto({ x: houses, y });
  // @ts-expect-error Records go to fit.
  await fd.split({ x: houses, y: [y] });
  // @ts-expect-error Records go to fit.
  await split(houses, { y: "price" });

  // With a model of the user's own, rows may be anything.
  const model = {
    fit: () => ({ size: 1, predict: (rows: House[]) => rows.map(({ area }) => area) }),
  };
  (await split({ x: houses, y, model })).fit?.size;
  await split<House>({ x: houses, y, model });
  const data: Data<House> = { x: houses, y, model };
  await jackknifePlus(data);
}

export function splitRowsOfAnyType<X>(data: Data<X>) {
  return split(data);
}
