import type { Design } from "../../data/design.js";
import {
  byColumn,
  createTable,
  mapTable,
  rowRange,
  spansOf,
  type Table,
} from "../../data/table.js";
import { project } from "../../linear/vectors.js";
import type { Range } from "../../statistics/depth.js";
import { partRanges } from "../../statistics/depth.js";
import { learnFill } from "../imputed/fill.js";
import { lengthsOf } from "../imputed/read.js";
import { joinColumns, pickColumns } from "./columns.js";
import { principalAxes, rounded, type Scaling, scalingOf, standardize } from "./components.js";

/** A new value may lie this share of the training range outside it. */
const REACH = 0.25;
const COMPONENTS = 6;

/** How to make covariates safe for any model: gaps are filled, and wild values drawn in. */
export interface Cleaning {
  readonly median: Float64Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
}

/** For each column, the range of its covariate with `reach` of its width more at each end; 0 if it has none. */
export function widened(ranges: readonly Range[], lengths: readonly number[], reach: number) {
  const [lower, upper] = [-1, 1].map((side) => {
    const ends = ranges.map(([low, high]) =>
      low > high ? 0 : (side < 0 ? low : high) + side * reach * (high - low),
    );
    return Float64Array.from(byColumn(lengths, (a) => ends[a]));
  });
  return { lower, upper };
}

export function clean({ rows, columns, data }: Table, { median, lower, upper }: Cleaning): Table {
  const cleaned = createTable(rows, columns);
  for (let i = 0, at = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++, at++) {
      const value = data[at];
      cleaned.data[at] = Number.isNaN(value)
        ? median[j]
        : Math.min(upper[j], Math.max(lower[j], value));
    }
  }
  return cleaned;
}

/** How covariates, each a number or a curve on any grid, become a row of features. */
export interface Features {
  readonly cleaning: Cleaning;
  readonly scaling: Scaling;
  /** Those that vary on the training rows. */
  readonly covariates: readonly Covariate[];
  /** Those that had gaps there. Each adds a feature: the share of it that is missing. */
  readonly gapped: readonly Covariate[];
}

interface Covariate {
  readonly start: number;
  readonly width: number;
  /** A curve is replaced by its scores on these principal axes. */
  readonly axes?: Table;
}

/** A gap is NaN. */
export function featuresOf(x: Design): Features {
  const widths = lengthsOf(x);
  const { medians, indicators } = learnFill(x, rowRange(0, x.rows));
  const cleaning = { median: medians, ...widened(partRanges(x, widths), widths, REACH) };
  const cleaned = clean(x, cleaning);
  const scaling = { mean: cleaning.median, scale: scalingOf(cleaned, widths).scale };
  const scaled = standardize(cleaned, scaling);
  const covariates: Covariate[] = [];
  const gapped: Covariate[] = [];
  for (const [a, { start, length: width }] of spansOf(widths).entries()) {
    const values = pickColumns(scaled, start, width);
    if (values.data.some((value) => value !== 0)) {
      const axes = width > 1 ? principalAxes(values, COMPONENTS) : undefined;
      covariates.push({ start, width, axes });
    }
    if (indicators.includes(a)) gapped.push({ start, width });
  }
  return { cleaning, scaling, covariates, gapped };
}

/**
 * A number has standard deviation 1 on the training rows. The scores of a curve keep their
 * proportions, and their variances add up to 1 at most.
 */
export function toFeatures(x: Table, { cleaning, scaling, covariates, gapped }: Features): Table {
  const scaled = standardize(clean(x, cleaning), scaling);
  const values = covariates.map(({ start, width, axes }) => {
    const own = pickColumns(scaled, start, width);
    if (!axes) return own;
    return mapTable(project(own, axes), (score) => score / Math.sqrt(width));
  });
  const gaps = gapped.map(({ start, width }) => {
    const shares = createTable(x.rows, 1);
    pickColumns(x, start, width).data.forEach((value, at) => {
      if (Number.isNaN(value)) shares.data[Math.floor(at / width)] += 1 / width;
    });
    return shares;
  });
  return rounded(joinColumns(x.rows, [...values, ...gaps]));
}
