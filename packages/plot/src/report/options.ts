import { ConformalError } from "conformal-core";
import { checkLength } from "../input/lists.js";
import {
  between,
  checkOptions,
  isRecord,
  list,
  type Rule,
  record,
  text,
  texts,
} from "../input/options.js";

/** What a report reads of a method. Every predictor is one, and so is every entry of an evaluation. */
export interface ReportedMethod {
  /** The miscoverage level. */
  readonly alpha: number;
  /** The proven lower bound on coverage, or `null` if there is none. */
  readonly guarantee: number | null;
  /** The guarantee as a sentence of your own, with its conditions, in place of the general one. */
  readonly statement?: string;
  /** Of a forecast: what is proven of it, though it has no guarantee. */
  readonly proven?: string;
  /** What the method warned of. */
  readonly warnings?: readonly (string | object)[];
  /** For an online predictor, how far its miss rate so far can lie from `alpha`. */
  readonly missRateBound?: number;
}

/** The table at the end of a report. */
export interface ReportTable {
  /** The column headings. */
  readonly columns: readonly string[];
  /** A list of cells for each row. Numbers are rounded for reading. The first 1,000 rows are shown. */
  readonly rows: readonly (readonly (string | number | boolean | null)[])[];
  /** The indices of the rows to mark as missed by their region. */
  readonly missed?: readonly number[];
  /** How many rows the whole table has, if `rows` is only its start. */
  readonly total?: number;
  /** The indices of the columns that label a row. The page can then find any of the rows by them. */
  readonly findBy?: readonly number[];
}

/** The parts of a report. A part that is not given is left out. */
export interface ReportOptions {
  /** The heading of the page. */
  title?: string;
  /** What was fitted, as labelled facts: `{ Data: "penguins.json", Model: "linear" }`. */
  fitted?: Readonly<Record<string, string | number>>;
  /** The predictor of each method by name, or what `evaluate` returned. Gives the guarantees. */
  methods?: Readonly<Record<string, ReportedMethod>>;
  /** Warnings beyond those of the methods, such as those of regions. Repeats are shown once. */
  warnings?: readonly string[];
  /** Figures from `plotRegions`, `plotBands` and `plotEvaluation`. */
  figures?: readonly SVGSVGElement[];
  /** The numbers behind the figures. */
  table?: ReportTable;
}

const rules: Record<keyof ReportOptions, Rule> = {
  title: text,
  fitted: record,
  methods: record,
  warnings: texts,
  figures: list,
  table: record,
};

/** Refuses a report whose parts are malformed, above all a guarantee that is not stated. */
export function checkReport(options: ReportOptions): void {
  checkOptions("toReport", options, rules);
  const [isShare] = between(0, 1);
  for (const [name, method] of Object.entries(options.methods ?? {})) {
    const [isBound] = between(-1, 1);
    if (
      isRecord(method) &&
      isShare(method.alpha) &&
      (method.guarantee === null || isBound(method.guarantee))
    )
      continue;
    throw new ConformalError(
      "invalid-data",
      `methods["${name}"] needs an alpha and a guarantee. Give a predictor for each name: { split: predictor }.`,
    );
  }
  if (options.table === undefined) return;
  const { columns = [], rows = [] } = options.table;
  checkOptions("a report's table", options.table, {
    columns: texts,
    rows: list,
    missed: list,
    findBy: list,
    total: between(rows?.length, Infinity),
  });
  if (columns.length === 0 || options.table.rows === undefined) {
    throw new ConformalError(
      "invalid-data",
      "table needs columns and rows. Give both, or leave it out.",
    );
  }
  for (const [index, row] of rows.entries())
    checkLength(`table.rows[${index}]`, row, columns.length, "column");
}
