// Runs the conformal command on two real tables from vega-datasets: the Palmer penguins (Gorman,
// Williams and Fraser, Palmer Station LTER) and life expectancy from the Gapminder Foundation.
import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const bin = here("node_modules/conformal-cli/dist/index.js");
const out = here("../out");

/** Writes a data set as two files: the records to fit on, and those held back to be predicted. */
function divide(name, isNew) {
  const records = JSON.parse(
    readFileSync(here(`node_modules/vega-datasets/data/${name}.json`), "utf8"),
  );
  const write = (file, wanted) =>
    writeFileSync(
      join(out, file),
      JSON.stringify(records.filter((record, index) => isNew(record, index) === wanted)),
    );
  write(`${name}.json`, false);
  write(`new-${name}.json`, true);
}

function conformal(heading, ...lists) {
  const words = lists.flat();
  const typed = words.map((word) => (/[ ()]/.test(word) ? `"${word}"` : word));
  console.log(`\n== ${heading}\n\n$ conformal ${typed.join(" ")}`);
  const { status } = spawnSync(process.execPath, [bin, ...words], { cwd: out, stdio: "inherit" });
  if (status !== 0) process.exit(status ?? 1);
}

mkdirSync(out, { recursive: true });
divide("penguins", (_, index) => index % 60 === 20);
divide("gapminder", ({ country }) => country === "Mexico" || country === "Italy");

const beaks = ["multi", "penguins.json", "--y", "Beak Length (mm),Beak Depth (mm)"];
conformal("Beak length and depth together, for six penguins that the model has not seen", beaks, [
  ...[
    "--new",
    "new-penguins.json",
    "--id",
    "Species",
    "--x",
    "Species,Sex,Flipper Length (mm),Body Mass (g)",
  ],
  ...["--plot", "penguins.html"],
]);
conformal("The methods compared, each on held-out penguins", beaks, [
  ...["--evaluate", "--folds", "10", "--method", "split,jackknife-plus,cv-plus,multi-split,full"],
]);
conformal(
  "Fifty years of life expectancy, from fertility, for two countries that the model has not seen",
  ["fd", "gapminder.json", "--id", "country", "--time", "year", "--y", "life_expect"],
  ["--x", "fertility", "--method", "jackknife-plus", "--new", "new-gapminder.json"],
  ["--plot", "life-expectancy.html"],
);

console.log("\nOpen the reports in a browser:");
for (const report of ["penguins.html", "life-expectancy.html"])
  console.log(`  ${join(out, report)}`);
