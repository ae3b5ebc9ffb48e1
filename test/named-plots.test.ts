import { expect, it } from "vitest";
import { countries, newCountries, newPenguins, penguins } from "../examples/data/tables.mjs";
import * as fd from "../packages/fd/dist/index.js";
import * as multi from "../packages/multi/dist/index.js";
import { plotBands, plotRegions, toReport, toSvg } from "../packages/plot/dist/node.js";

const y = ["beak_length", "beak_depth"];
const beak = (penguin) => y.map((name) => penguin[name]);
const predictor = await multi.fit(penguins, { y, id: "species", x: "mass", method: "split" });
const named = await predictor.predict(newPenguins);
const numeric = (results) => results.map(({ region }) => region);
/** Each figure numbers its clipping paths anew. */
const drawn = (figure) => toSvg(figure).replace(/clip-?\w*-\d+/g, "");

it("named regions label themselves, and take records", () => {
  const labels = {
    responses: y,
    ids: newPenguins.map(({ species }) => species),
    observed: newPenguins.map(beak),
  };
  expect(drawn(plotRegions(named, { data: penguins }))).toBe(
    drawn(plotRegions(numeric(named), { ...labels, data: penguins.map(beak) })),
  );

  const others = penguins.slice(0, 3);
  const alongMass = {
    view: "intervals",
    x: newPenguins.map(({ mass }) => [mass]),
    covariates: ["mass"],
  };
  expect(
    drawn(
      plotRegions(
        { a: named, b: named },
        { view: "intervals", observed: others, responses: ["L", "D"] },
      ),
    ),
  ).toBe(
    drawn(
      plotRegions(
        { a: numeric(named), b: numeric(named) },
        { ...labels, ...alongMass, observed: others.map(beak), responses: ["L", "D"] },
      ),
    ),
  );
});

it("a record that was not predicted is not drawn", async () => {
  const withGap = await predictor.predict([...newPenguins, { species: "None", mass: null }]);
  expect(drawn(plotRegions(withGap))).toBe(drawn(plotRegions(named)));
});

it("named bands do the same", async () => {
  const columns = { id: "country", time: "year", y: "life_expectancy" };
  const bands = await (await fd.fit(countries, { ...columns, method: "split" })).predict(
    newCountries,
  );
  const [past, fresh] = [countries, newCountries].map((records) => fd.fromLong(records, columns));
  const labels = {
    ids: fresh.ids,
    observed: fresh.y,
    data: past.y,
    xLabel: "year",
    yLabels: [columns.y],
  };
  expect(drawn(plotBands(bands, { data: countries }))).toBe(
    drawn(plotBands(numeric(bands), labels)),
  );
});

it("a report shows the warnings of a fit", async () => {
  const warned = await multi.fit(penguins.slice(0, 9), { y, x: "mass", method: "split" });
  expect(toReport({ title: "Beaks", methods: { split: warned }, figures: [] })).toContain(
    "unbounded",
  );
});
