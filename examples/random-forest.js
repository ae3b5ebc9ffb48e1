// Joint regions for a penguin's beak length and depth, around a learner from another library.
// After `npm run build`: node examples/random-forest.js
import { readFileSync } from "node:fs";
import { evaluate, perResponse, split } from "conformal-multi";
import { RandomForestRegression } from "ml-random-forest";

// The Palmer penguins (Gorman, Williams and Fraser 2014), as shipped in vega-datasets.
const file = new URL("../data/penguins.json", import.meta.resolve("vega-datasets"));
const penguins = JSON.parse(readFileSync(file, "utf8")).filter((penguin) =>
  ["MALE", "FEMALE"].includes(penguin.Sex),
);
const y = penguins.map((penguin) => [penguin["Beak Length (mm)"], penguin["Beak Depth (mm)"]]);

// Your own model gets the rows of x untouched, so they can stay records.
const features = (penguin) => [
  penguin["Flipper Length (mm)"],
  penguin["Body Mass (g)"],
  Number(penguin.Sex === "MALE"),
  Number(penguin.Species === "Adelie"),
  Number(penguin.Species === "Gentoo"),
];

// The forest predicts one number, so perResponse trains one for each response.
const forest = perResponse((rows, values) => {
  const trees = new RandomForestRegression({ nEstimators: 10, seed: 1, noOOB: true });
  trees.train(rows.map(features), values);
  return { predict: (newRows) => trees.predict(newRows.map(features)) };
});
const method = (data) => split({ ...data, model: forest, alpha: 0.1, seed: 1 });

const predictor = await method({ x: penguins, y });
const [region] = await predictor.predict([
  { Species: "Gentoo", Sex: "FEMALE", "Flipper Length (mm)": 212, "Body Mass (g)": 4700 },
]);
for (const [j, name] of ["Beak length", "Beak depth"].entries()) {
  console.log(`${name}: ${region.lower[j].toFixed(1)} to ${region.upper[j].toFixed(1)} mm`);
}

const { result } = await evaluate({
  x: penguins,
  y,
  methods: { result: method },
  folds: 5,
  seed: 1,
});
console.log(`Covered ${result.covered} of ${result.total} held-out penguins, aiming at 90%.`);
