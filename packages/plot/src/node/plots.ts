import { parseHTML } from "linkedom";
import * as plots from "../index.js";
import { type FigureOptions, isRecord } from "../input/options.js";

/** Gives a plot a document where its options have none. Malformed options pass, to be refused by the plot. */
function withDocument<Input, Options extends FigureOptions>(
  plot: (input: Input, options?: Options) => SVGSVGElement,
): typeof plot {
  return (input, options = {} as Options) => {
    if (!isRecord(options) || options.document) return plot(input, options);
    const { document } = parseHTML("<!doctype html><html></html>");
    return plot(input, { ...options, document });
  };
}

/** Draws prediction regions, as `plotRegions` of the main entry does, with no need for a browser. @function */
export const plotRegions = withDocument(plots.plotRegions);

/** Draws prediction bands, as `plotBands` of the main entry does, with no need for a browser. @function */
export const plotBands = withDocument(plots.plotBands);

/** Draws a series and its next band, as `plotForecast` of the main entry does, with no need for a browser. @function */
export const plotForecast = withDocument(plots.plotForecast);

/** Draws coverage against size, as `plotEvaluation` of the main entry does, with no need for a browser. @function */
export const plotEvaluation = withDocument(plots.plotEvaluation);

/** Draws the distribution of an outcome, as `plotDistribution` of the main entry does, with no need for a browser. @function */
export const plotDistribution = withDocument(plots.plotDistribution);

/** Draws the importance of each column, as `plotImportance` of the main entry does, with no need for a browser. @function */
export const plotImportance = withDocument(plots.plotImportance);
