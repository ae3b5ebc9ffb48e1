// Draws docs/images/readme.png. After `npm run build`: node examples/readme-picture.js
// Data, through vega-datasets: Palmer penguins (Gorman, Williams and Fraser 2014) and Gapminder.
import { mkdir, readFile } from "node:fs/promises";
import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
import * as fd from "conformal-fd";
import * as multi from "conformal-multi";
import { plotBands, plotRegions, writeFigure } from "conformal-plot/node";

async function records(name) {
  const address = new URL(`../data/${name}`, import.meta.resolve("vega-datasets"));
  return JSON.parse(await readFile(address, "utf8"));
}

/** Regions for the beak of the first penguin, from all the others. */
async function beakFigure() {
  const responses = ["Beak Length (mm)", "Beak Depth (mm)"];
  const penguins = (await records("penguins.json")).filter((p) => p[responses[0]] !== null);
  const [newY, ...y] = penguins.map((penguin) => responses.map((name) => penguin[name]));
  const [newX, ...x] = penguins.map((penguin) => [
    penguin["Flipper Length (mm)"],
    penguin["Body Mass (g)"],
    Number(penguin.Species === "Chinstrap"),
    Number(penguin.Species === "Gentoo"),
  ]);
  const box = await multi.jackknifePlus({ x, y });
  const ellipse = await multi.split({ x, y, score: "mahalanobis", seed: 1 });
  return plotRegions(
    { "Jackknife+": await box.predict([newX]), Split: await ellipse.predict([newX]) },
    {
      title: "Two responses at once",
      subtitle: "90% regions for one penguin's beak, from its species and size",
      responses: ["Beak length (mm)", "Beak depth (mm)"],
      observed: [newY],
      data: y,
      width: 470,
    },
  );
}

/** A band for one country's life expectancy, from all the others. */
async function lifeFigure(country) {
  const columns = { id: "country", time: "year", y: ["life_expect"], x: ["fertility"] };
  const { ids, grid, x, y } = fd.fromLong(await records("gapminder.json"), columns);
  const held = ids.indexOf(country);
  const predictor = await fd.full({ x: x.toSpliced(held, 1), y: y.toSpliced(held, 1), grid });
  return plotBands(await predictor.predict([x[held]]), {
    title: "A whole curve at once",
    subtitle: `A 90% band for life expectancy in ${country}, from its fertility`,
    yLabels: ["Life expectancy (years)"],
    xLabel: "Year",
    observed: [y[held]],
    width: 470,
    aspect: 0.9,
  });
}

function sideBySide(figures) {
  const sheet = figures[0].cloneNode(false);
  const height = Math.max(...figures.map((figure) => Number(figure.getAttribute("height"))));
  let width = 0;
  for (const figure of figures) {
    figure.setAttribute("x", width);
    width += Number(figure.getAttribute("width"));
    sheet.append(figure);
  }
  sheet.setAttribute("width", width);
  sheet.setAttribute("height", height);
  sheet.setAttribute("viewBox", `0 0 ${width} ${height}`);
  return sheet;
}

const path = fileURLToPath(new URL("../docs/images/readme.png", import.meta.url));
await mkdir(dirname(path), { recursive: true });
await writeFigure(path, sideBySide([await beakFigure(), await lifeFigure("Mexico")]), { scale: 2 });
console.log(`Wrote ${path}`);
