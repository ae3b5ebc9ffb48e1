import { invalidData } from "../data/read.js";
import { rowOf, type Table, transpose } from "../data/table.js";
import { grouped, plural } from "../data/wording.js";
import { refusal } from "../error.js";
import { responseShape } from "../fitting/response-shape.js";
import type { Settings } from "../fitting/settings.js";
import { option, place, say } from "../message.js";
import type { Twin } from "../twin.js";
import { type History, RESPONSES_A_RIDGE, type Recipe, regressionStart } from "./centres.js";
import type { PanelSeries } from "./panel.js";
import { termsFor } from "./terms.js";
import { OPENING, setWildAside } from "./wild-values.js";
import { featureCount } from "./windows.js";

/** A level, a slope, and two errors to measure the noise by. */
const FEWEST_VALUES = 4;
const MOST_FEATURES = 2000;
/** Steps times horizon times responses: every past prediction is kept. */
const MOST_PREDICTIONS = 100_000_000;

/** Even an empty typed array takes some 200 bytes, so thousands of series share one. */
const NOTHING = new Float64Array();
const noColumns = (rows: number): Table => ({ rows, columns: 0, data: NOTHING });

/** A series that can be forecast. */
export interface Admitted {
  readonly given: PanelSeries;
  readonly history: History;
  /** The values as they are scored: transformed, with the wild ones in place. A row for each response. */
  readonly outcomes: Table;
  readonly gaps: number;
  readonly wild: { row: number; column: number }[];
}

/** The first origin by which each row of `responses` has `count` values, or Infinity. */
export function originWith(responses: Table, count: number): number {
  let origin = 0;
  for (let c = 0; c < responses.rows; c++) {
    let left = count;
    const last = rowOf(responses, c).findIndex((value) => !Number.isNaN(value) && --left === 0);
    origin = Math.max(origin, last < 0 ? Infinity : last + 1);
  }
  return origin;
}

/** A series of a panel, or its total. */
type Member = { series: PanelSeries; settings: Settings; hasModel: boolean };

/** Throws whatever would stop a series, before any fit is made. */
export function admit(twin: Twin, { series: given, settings, hasModel }: Member, recipe: Recipe) {
  const { values, periods } = given;
  const { rows } = values;
  const { horizon } = recipe;
  const { known = noColumns(rows + horizon), past = noColumns(rows) } = given;
  if (known.rows !== rows + horizon || past.rows !== rows) {
    const [table, ahead] = past.rows === rows ? [known, horizon] : [past, 0];
    throw invalidData(
      "x",
      say`has ${plural(table.rows, "row")}, but needs ${grouped(rows + ahead)}: one for each step of
        the series${ahead ? `, and ${grouped(ahead)} for the steps to come` : ""}.`,
    );
  }
  const outcomes = transpose(transformed(twin, values, settings));
  const responses = { ...outcomes, data: outcomes.data.slice() as Float64Array };
  const wild = Array.from({ length: responses.rows }, (_, column) => {
    const y = rowOf(responses, column);
    checkCount(y, responses.rows > 1 ? column : undefined);
    return setWildAside(y, periods ?? []).map((row) => ({ row, column }));
  }).flat();
  // The first fit waits for the values that the search for wild ones takes together.
  const first = Math.min(rows + 1, originWith(outcomes, OPENING));
  const gaps = gapsIn(outcomes);
  // Most series have nothing to set aside, and need no second copy.
  if (gapsIn(responses) === gaps) responses.data = outcomes.data;
  const history = { responses, known, past, periods, first, usesModel: hasModel };
  const needed = regressionStart(history, recipe);
  if (hasModel && rows < needed) {
    throw invalidData(
      "series",
      say`has ${plural(rows, "step")}, and ${option("model")} needs at least ${grouped(needed)} to
        be fitted with these ${option("lags")} and this ${option("horizon")}. Add data, or leave
        the model out.`,
    );
  }
  if (rows >= needed) checkSize(history, values, recipe);
  return { given, history, outcomes, wild, gaps };
}

const gapsIn = ({ data }: Table) => data.filter(Number.isNaN).length;

function checkCount(y: Float64Array, column: number | undefined): void {
  const count = y.reduce((sum, value) => sum + Number(!Number.isNaN(value)), 0);
  if (count >= FEWEST_VALUES) return;
  const words = `has ${plural(count, "value")}, and a forecast needs at least ${FEWEST_VALUES}.`;
  throw refusal("invalid-data", say`${place({ argument: "series", column })} ${words} Add data.`, {
    place: { argument: "series", column },
  });
}

/** The values on the scale of their transform, once they are known to keep to the limits. */
function transformed(twin: Twin, values: Table, settings: Settings): Table {
  if (!settings.transform && !settings.limits) return values;
  const onePoint = twin.shape({ grid: new Array(values.columns).fill([0]) });
  const copy = { ...values, data: values.data.slice() };
  return responseShape(onePoint, settings).admit(copy, "series", true);
}

function checkSize(history: History, values: Table, { horizon, lags }: Recipe): void {
  const columns = Math.min(values.columns, history.usesModel ? Infinity : RESPONSES_A_RIDGE);
  const terms = termsFor(lags, horizon, history)(values.rows);
  const features = featureCount({ values: { ...values, columns }, horizon }, terms);
  if (features > MOST_FEATURES) {
    throw refusal(
      "too-large",
      say`The lags and covariates make ${plural(features, "term")}, over the limit of
        ${grouped(MOST_FEATURES)}. Use fewer ${option("lags")}, responses or covariates, or lower
        ${option("horizon")}.`,
    );
  }
  if (values.data.length * horizon > MOST_PREDICTIONS) {
    throw refusal(
      "too-large",
      say`The backtest would hold ${plural(values.data.length * horizon, "prediction")}, over the
        limit of ${grouped(MOST_PREDICTIONS)}. Keep only the latest steps, or lower
        ${option("horizon")}.`,
    );
  }
}
