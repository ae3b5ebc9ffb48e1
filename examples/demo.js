// Runs the conformal command on three real tables. data/README.md has their sources.
import { spawnSync } from "node:child_process";
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const bin = join(root, "examples/node_modules/conformal-cli/dist/index.js");

function conformal(heading, ...parts) {
  const line = parts.join(" ");
  console.log(`\n== ${heading}\n\n$ conformal ${line}`);
  const options = { cwd: root, stdio: "inherit" };
  const { status } = spawnSync(process.execPath, [bin, ...line.split(" ")], options);
  if (status !== 0) process.exit(status ?? 1);
}

mkdirSync(join(root, "out"), { recursive: true });

const beaks = "multi examples/data/penguins.csv --y beak_length,beak_depth";
conformal(
  "Beak length and depth together, for three penguins that the models have not seen",
  beaks,
  "--new examples/data/new-penguins.csv --method auto --plot out/penguins.html",
);
conformal(
  "Three methods compared on held-out penguins, from their size alone",
  beaks,
  "--x flipper,mass --evaluate --folds 5 --method auto,split,jackknife-plus",
);
conformal(
  "Fifty years of life expectancy, from fertility, for two countries that the model has not seen",
  "fd examples/data/life-expectancy.csv --id country --time year --y life_expectancy --x fertility",
  "--new examples/data/new-countries.csv --method full --plot out/life-expectancy.html",
);
conformal(
  "One band for Seattle's highest and lowest temperatures over the next week",
  "forecast examples/data/seattle-weather.csv --time date --y high,low --horizon 7",
  "--plot out/forecast.html",
);

console.log("\nOpen the reports in a browser:");
for (const report of ["penguins", "life-expectancy", "forecast"])
  console.log(`  ${join(root, "out", `${report}.html`)}`);
