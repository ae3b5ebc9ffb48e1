import type { Accuracy } from "conformal-core";
import { invalidData } from "conformal-core/internal";
import type { PlottableImportance } from "../answers/plot-importance.js";
import { checkLength } from "../input/lists.js";
import { checkOptions, type FigureOptions, is, isRecord, type Rules } from "../input/options.js";

/** What a report reads of a method. Every predictor is one, and so is every entry of an evaluation. */
export interface ReportedMethod {
  /** The miscoverage level. */
  readonly alpha: number;
  /** The proven lower bound on coverage, or `null` if there is none. */
  readonly guarantee: number | null;
  /** The guarantee as a sentence of your own, with its conditions, in place of the general one. */
  readonly statement?: string;
  /** Whether it holds each response or point on its own. */
  readonly pointwise?: boolean | undefined;
  /** Of a forecast: what is proven of it, though it has no guarantee. */
  readonly proven?: string;
  /** What the method warned of. */
  readonly warnings?: readonly (string | object)[];
  /** For an online predictor, how far its miss rate so far can lie from `alpha`. */
  readonly missRateBound?: number;
}

export type Methods = [name: string, method: ReportedMethod][];

/** The table at the end of a report. */
export interface ReportTable {
  /** The column headings. */
  readonly columns: readonly string[];
  /** A list of cells for each row. Numbers are rounded for reading, and saved in full. */
  readonly rows: readonly (readonly (string | number | boolean | null)[])[];
  /** The indices of the rows to mark as missed by their region. */
  readonly missed?: readonly number[];
  /** How many rows the whole table has, if `rows` is only its start. */
  readonly total?: number;
  /** The indices of the columns that a search looks in. The default is all. */
  readonly findBy?: readonly number[];
}

/** The parts of a report. A part that is not given is left out. */
export interface ReportOptions {
  /** The heading of the page. */
  title?: string;
  /** The answer, as a clause with no full stop. The first method's guarantee completes the sentence. */
  answer?: string;
  /** The errors of each response, as `accuracy` of a predictor has them. */
  accuracy?: Readonly<Record<string, Omit<Accuracy, "rmse"> & Partial<Accuracy>>> | undefined;
  /** What the baseline of `accuracy` is. The default is `"always predicting the mean"`. */
  baseline?: string;
  /** What `importance()` of a predictor gave. */
  importance?: readonly PlottableImportance[];
  /** Pictures of single rows, curves or series, which the reader picks from a list. They are drawn until they fill 8 MB. */
  cases?: {
    /** The entries of the list. */
    readonly names: readonly string[];
    /** Draws one of them, with these options among its own. */
    draw(index: number, options: FigureOptions): SVGSVGElement;
  };
  /** What was fitted, as labelled facts: `{ Data: "penguins.json", Model: "linear" }`. */
  fitted?: Readonly<Record<string, string | number>>;
  /** The predictor of each method by name, or what `evaluate` returned. Gives the guarantees. */
  methods?: Readonly<Record<string, ReportedMethod>>;
  /** Warnings beyond those of the methods, such as those of regions. Repeats are shown once. */
  warnings?: readonly string[];
  /** Figures from the `plot` functions. The first one opens the page. */
  figures?: readonly SVGSVGElement[];
  /** The numbers behind the figures. */
  table?: ReportTable;
}

const rules: Rules<ReportOptions> = {
  title: is.text,
  answer: is.text,
  accuracy: [
    (value) =>
      isRecord(value) &&
      Object.values(value).every(
        (each) => isRecord(each) && [each.mae, each.baselineMae].every(is.between(0, Infinity)[0]),
      ),
    "an object with the mae and baselineMae of each response",
  ],
  baseline: is.text,
  importance: is.list,
  cases: [
    (value) => isRecord(value) && is.texts[0](value.names) && typeof value.draw === "function",
    "an object with a list of names and a function draw",
  ],
  fitted: is.record,
  methods: is.record,
  warnings: is.texts,
  figures: is.list,
  table: is.record,
};

/** Refuses a report whose parts are malformed, above all a guarantee that is not stated. */
export function checkReport(options: ReportOptions): void {
  checkOptions("toReport", options, rules);
  const [[isShare], [isBound]] = [is.between(0, 1), is.between(-1, 1)];
  for (const [name, method] of Object.entries(options.methods ?? {})) {
    const isStated = method?.guarantee === null || isBound(method?.guarantee);
    if (isStated && isShare(method.alpha)) continue;
    throw invalidData(
      `methods["${name}"] needs an alpha and a guarantee. Give a predictor for each name: { split: predictor }.`,
    );
  }
  if (options.table === undefined) return;
  const { columns = [], rows = [] } = options.table;
  checkOptions("a report's table", options.table, {
    columns: is.texts,
    rows: is.list,
    missed: is.list,
    findBy: is.list,
    total: is.between(rows?.length, Infinity),
  });
  if (columns.length === 0 || options.table.rows === undefined) {
    throw invalidData("table needs columns and rows. Give both, or leave it out.");
  }
  for (const [index, row] of rows.entries())
    checkLength(`table.rows[${index}]`, row, columns.length, "column");
}
