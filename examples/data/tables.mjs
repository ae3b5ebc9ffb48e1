// The tables of this folder as lists of records, for the manual's examples. README.md describes them.
import { readFileSync } from "node:fs";

/** No cell of these files is quoted or empty, so splitting at commas is enough. */
function read(name) {
  const text = readFileSync(new URL(name, import.meta.url), "utf8");
  const lines = text.trim().split(/\r?\n/);
  const [columns, ...rows] = lines.map((line) => line.split(","));
  const value = (cell) => (Number.isNaN(Number(cell)) ? cell : Number(cell));
  return rows.map((row) => Object.fromEntries(row.map((cell, j) => [columns[j], value(cell)])));
}

export const penguins = read("penguins.csv");
export const newPenguins = read("new-penguins.csv");
export const countries = read("life-expectancy.csv");
export const newCountries = read("new-countries.csv");
export const storms = read("storms.csv");
export const weather = read("seattle-weather.csv");
