import { ConformalError } from "conformal-core";
import { reasonOf } from "conformal-core/internal";
import { type Forecast, type ForecastOptions, forecast } from "conformal-fd";
import { quote } from "conformal-table/internal";
import { settingsOf } from "../analysis/fit.js";
import { translate } from "../analysis/translate.js";
import { Refusal } from "../refusal.js";
import { progressBar } from "../terminal/progress.js";
import type { ForecastFlags } from "./flags.js";
import type { Series, SeriesTable } from "./read-series.js";

/** A series with its forecast at each --alpha. */
export interface Outlook extends Series {
  levels: Forecast[];
}

export async function forecastEach(
  data: SeriesTable,
  flags: ForecastFlags,
  model: object | undefined,
): Promise<Outlook[]> {
  const { horizon, lags, alpha = [0.1] } = flags;
  const bar = progressBar("Forecasting");
  const outlooks: Outlook[] = [];
  for (const [index, series] of data.series.entries()) {
    const options = {
      ...settingsOf(flags),
      ...{ series: series.values, x: series.x, horizon, lags, model },
      times: data.clock.timesOf(series.rows),
      onProgress:
        bar &&
        (({ done, total }) => bar({ done: index + done / total, total: data.series.length })),
    } as ForecastOptions;
    const levels = await forecast({ ...options, alpha }).catch((error: unknown) => {
      throw error instanceof ConformalError ? explained(error, data, series) : error;
    });
    outlooks.push({ ...series, levels });
  }
  return outlooks;
}

/** The library's error in terms of the table's lines and the command's flags. */
function explained(error: ConformalError, data: SeriesTable, series: Series): Refusal {
  const { table, layout, clock } = data;
  const { argument, row, column = 0 } = error;
  const place = row === undefined ? "" : ` on ${table.place(series.rows[row])}`;
  const subjects: Partial<Record<string, string>> = {
    times: `${quote(clock.name)}${place}`,
    series: row === undefined ? series.subject : `${quote(layout.responses[column])}${place}`,
  };
  const subject = subjects[argument ?? ""];
  const option = argument && row === undefined ? `\`${argument}\` ${reasonOf(error)}` : undefined;
  const message = subject
    ? `${subject} ${translate(reasonOf(error))}`
    : translate(option ?? error.message);
  return new Refusal(error.code, message, { cause: error });
}
