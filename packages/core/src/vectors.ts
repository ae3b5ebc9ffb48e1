import type { DesignReader } from "./data/design.js";
import { inOneRow, relocating } from "./data/places.js";
import { invalidData, readNumbers, readRows, widthOf } from "./data/read.js";
import { toLists } from "./data/table.js";
import type { Region } from "./scores/metric.js";
import type { Form, Shape, Twin } from "./twin.js";

/** The covariates of a built-in model: rows of numbers, as wide as the training rows. */
const readDesign: DesignReader = (x, name, like) => ({
  ...readRows(x, name, like?.columns),
  blocks: 1,
});

/** It stands apart from their shape, so that a bundle of `calibrate` does not carry it. */
const VECTOR_FORM: Form<Region> = {
  leastSquares: "linear",
  searchesGrid: true,
  defaultSplits: 100,
  defaultDepthShare: 0.1,
  extraDepthPoints: 1,
  fitArguments: () => [],
  readCovariates: readDesign,
  readPointwise: readDesign,
  showCoefficients: (coefficients, active) => ({ coefficients, active }),
  sizeMethod: "volume",
  sizeOf: (widths) => widths.reduce((volume, width) => volume * width, 1),
  inspect: (region, y) => ({
    ...region,
    size: region.volume(),
    covered: region.contains(y as number[]),
  }),
};

export const formOf = ({ form }: Shape): Form => form ?? VECTOR_FORM;

function vectorShape(size: number): Shape<Region> {
  return {
    size,
    parts: new Array<number>(size).fill(1),
    spec: { size },
    partSpec: () => ({ size: 1 }),
    readRows: (value, name) => readRows(value, name, size),
    readOne: (value, name) => relocating(inOneRow, () => readNumbers(value, name, size)),
    toRows: toLists,
    wrap: (region) => region,
  };
}

/** How the methods serve vector responses. It lives here since the visits of `irregular` are vectors too. */
export const vectors: Twin<Region> = {
  name: "multi",
  options: ["score"],
  optionalCovariates: false,
  sharesUnits: false,
  shapeOf(y, name) {
    const size = widthOf(y);
    if (size === 0) throw invalidData(`${name}[0]`, "is empty. It needs at least one response.");
    return vectorShape(size);
  },
  shape: (spec) => vectorShape((spec as { size: number }).size),
};
