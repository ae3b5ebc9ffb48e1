import type { Design } from "../../data/design.js";
import { createTable, rowRange, type Table } from "../../data/table.js";
import { project } from "../../linear/vectors.js";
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

/** Each covariate has one range over all its points. */
function cleaningOf(x: Design, median: Float64Array): Cleaning {
  const [lower, upper] = [new Float64Array(x.columns), new Float64Array(x.columns)];
  let start = 0;
  for (const width of lengthsOf(x)) {
    const { least, most } = endsOf(x, start, width);
    if (least <= most) {
      lower.fill(least - REACH * (most - least), start, start + width);
      upper.fill(most + REACH * (most - least), start, start + width);
    }
    start += width;
  }
  return { median, lower, upper };
}

/** Of `width` columns from `start`, gaps aside. */
function endsOf({ columns, data }: Table, start: number, width: number) {
  const ends = { least: Infinity, most: -Infinity };
  for (let first = start; first < data.length; first += columns) {
    for (let at = first; at < first + width; at++) {
      if (data[at] < ends.least) ends.least = data[at];
      if (data[at] > ends.most) ends.most = data[at];
    }
  }
  return ends;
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
  const cleaning = cleaningOf(x, medians);
  const cleaned = clean(x, cleaning);
  const scaling = { mean: cleaning.median, scale: scalingOf(cleaned, widths).scale };
  const scaled = standardize(cleaned, scaling);
  const covariates: Covariate[] = [];
  const gapped: Covariate[] = [];
  let start = 0;
  for (const [a, width] of widths.entries()) {
    const values = pickColumns(scaled, start, width);
    if (values.data.some((value) => value !== 0)) {
      const axes = width > 1 ? principalAxes(values, COMPONENTS) : undefined;
      covariates.push({ start, width, axes });
    }
    if (indicators.includes(a)) gapped.push({ start, width });
    start += width;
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
    const scores = project(own, axes);
    return { ...scores, data: scores.data.map((score) => score / Math.sqrt(width)) };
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
