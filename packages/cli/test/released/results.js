// What is kept of a run of the command, and how two runs are compared.
import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { extname, join } from "node:path";
import { inputs } from "./inputs.js";

export const recordingPath = new URL("fixtures/recording.json", import.meta.url);

export function inputsChecksum() {
  const hash = createHash("sha256");
  for (const [name, content] of Object.entries(inputs())) hash.update(name).update(content);
  return hash.digest("hex");
}

export const valueOfFlag = ({ words }, flag) =>
  words.includes(flag) ? words[words.indexOf(flag) + 1] : undefined;

/** A cell is a number only if it is written as one is printed. Text keeps its quotes. */
function parseCsv(text) {
  const rows = [[]];
  for (const [, cell, end] of text.matchAll(/((?:"[^"]*"|[^,\n])*)(,|\n|$)/g)) {
    rows.at(-1).push(Number.isFinite(+cell) && String(+cell) === cell ? +cell : cell);
    if (end === "\n") rows.push([]);
    if (end === "") break;
  }
  // The last row is what follows the final line break.
  return { columns: rows[0], rows: rows.slice(1, -1), tail: rows.at(-1) };
}

/** Tables, pictures and Parquet may change, so of those we keep only that there is one. */
function parse(text, format) {
  if (text === "") return "nothing";
  if (format === "json") return { json: JSON.parse(text) };
  return format === "csv" ? { csv: parseCsv(text) } : "something";
}

/** The status of a run, what it printed, and the files that it wrote in `folder`. */
export function resultOf(entry, { status, stdout }, folder) {
  const format = valueOfFlag(entry, "--format");
  const result = { status, stdout: parse(stdout, format) };
  if (entry.isRefused) return result;
  for (const flag of ["--out", "--plot", "--save"]) {
    const name = valueOfFlag(entry, flag);
    if (name === undefined) continue;
    const text = existsSync(join(folder, name)) ? readFileSync(join(folder, name), "utf8") : "";
    result[flag] = parse(text, flag === "--out" ? (format ?? extname(name).slice(1)) : undefined);
  }
  return result;
}

/** The fields and CSV columns whose numbers depend on what `auto` or `forecast` has learnt. */
const learntName =
  /(^|_)(prediction|lower|upper)$|^(shape|backtest|bySize|byResponse|covered|meanSize|medianSize)$|coverage/i;

/** Whole numbers, such as labels and counts, must be equal. */
function isClose(now, then) {
  if (Number.isInteger(now) && Number.isInteger(then)) return now === then;
  return Math.abs(now - then) <= 1e-9 * Math.max(Math.abs(now), Math.abs(then));
}

const isObject = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
const byColumn = ({ columns, rows, tail }) => ({
  columns,
  tail,
  widths: rows.map((row) => row.length),
  cells: Object.fromEntries(columns.map((name, at) => [name, rows.map((row) => row[at])])),
});

/** A sentence for each way in which a result departs from the recorded one. It may gain JSON fields. */
export function differences(result, recorded, isLearnt = false) {
  const found = [];
  const compare = (now, then, path, isFree) => {
    const check = (holds) => {
      if (!holds) found.push(`${path} is ${JSON.stringify(now)}, and was ${JSON.stringify(then)}`);
      return holds;
    };
    if (path.endsWith(".warnings")) {
      check(Array.isArray(now) && now.every((warning) => typeof warning === "string"));
    } else if (Array.isArray(then)) {
      if (!check(Array.isArray(now) && now.length === then.length)) return;
      for (const [at, item] of then.entries()) compare(now[at], item, `${path}[${at}]`, isFree);
    } else if (isObject(then)) {
      if (!check(isObject(now))) return;
      for (const [key, value] of Object.entries(then)) {
        const frees = isFree || key === "seconds" || (isLearnt && learntName.test(key));
        const pair = key === "csv" && now.csv ? [now.csv, value].map(byColumn) : [now[key], value];
        compare(...pair, `${path}.${key}`, frees);
      }
    } else if (typeof then === "number") {
      check(typeof now === "number" && (isFree || isClose(now, then)));
    } else check(now === then);
  };
  compare(result, recorded, "result", false);
  return found;
}
