import type { DesignReader } from "./data/design.js";
import { inOneRow, relocating } from "./data/places.js";
import { invalidData, readNumbers, readRows, widthOf } from "./data/read.js";
import { toLists } from "./data/table.js";
import type { Region } from "./scores/metric.js";
import type { Shape, Twin } from "./twin.js";

/** The covariates of a built-in model: rows of numbers, as wide as the training rows. */
const readDesign: DesignReader = (x, name, like) => ({
  ...readRows(x, name, like?.columns),
  blocks: 1,
});

function vectorShape(size: number): Shape<Region> {
  return {
    size,
    parts: new Array<number>(size).fill(1),
    spec: { size },
    partSpec: () => ({ size: 1 }),
    fitArguments: () => [],
    readRows: (value, name) => readRows(value, name, size),
    readOne: (value, name) => relocating(inOneRow, () => readNumbers(value, name, size)),
    readCovariates: readDesign,
    readPointwise: readDesign,
    showCoefficients: (coefficients, active) => ({ coefficients, active }),
    toRows: toLists,
    wrap: (region) => region,
    sizeOf: (widths) => widths.reduce((volume, width) => volume * width, 1),
    inspect: (region, y) => ({
      ...region,
      size: region.volume(),
      covered: region.contains(y as number[]),
    }),
  };
}

/** How the methods serve vector responses. It lives here since the visits of `irregular` are vectors too. */
export const vectors: Twin<Region> = {
  name: "multi",
  options: ["score"],
  optionalCovariates: false,
  searchesGrid: true,
  sharesUnits: false,
  sizeMethod: "volume",
  defaultSplits: 100,
  defaultDepthShare: 0.1,
  extraDepthPoints: 1,
  shapeOf(y, name) {
    const size = widthOf(y);
    if (size === 0) throw invalidData(`${name}[0]`, "is empty. It needs at least one response.");
    return vectorShape(size);
  },
  shape: (spec) => vectorShape((spec as { size: number }).size),
  leastSquares: "linear",
};
