import { readList, type Shape, sum, type Twin } from "conformal-core/internal";
import { type Band, BoxBand } from "./band.js";
import { type GridPoint, readGrid } from "./grid.js";
import { readPointwise, readWholeCurves } from "./read-covariates.js";
import { type Curves, Layout, lengthsOf } from "./read-curves.js";

function curveShape(grid: GridPoint[][]): Shape<Band> {
  const lengths = grid.map((points) => points.length);
  const layout = new Layout(lengths);
  const { size } = layout;
  // Bands and models share a copy, so that nothing they do to it reaches a saved file.
  const shown = readGrid(grid, lengths);
  return {
    size,
    parts: lengths,
    spec: { grid },
    partSpec: (component) => ({ grid: [grid[component]] }),
    readRows: (value, name) => layout.readRows(value, name),
    readOne: (value, name) => layout.readOne(value, name),
    toRows: (table, rows) =>
      Array.from({ length: rows?.length ?? table.rows }, (_, i) =>
        layout.split(table.data, (rows ? rows[i] : i) * size),
      ),
    wrap: (box) => new BoxBand(box, layout, shown),
    form: {
      leastSquares: "concurrent",
      searchesGrid: false,
      defaultSplits: 50,
      defaultDepthShare: 0.5,
      extraDepthPoints: 0,
      fitArguments: () => [{ grid: shown }],
      readCovariates: readWholeCurves,
      readPointwise: (x, name, like) => readPointwise(x, name, lengths, like),
      showCoefficients: (byPoint) => ({
        coefficients: byPoint[0].map((_, a) => layout.split(byPoint.map((point) => point[a]))),
      }),
      sizeMethod: "meanWidth",
      sizeOf: (widths) => sum(widths) / size,
      inspect: (band, y) => ({
        prediction: band.prediction.flat(),
        unbounded: band.unbounded,
        lower: band.lower.flat(),
        upper: band.upper.flat(),
        warnings: band.warnings,
        size: band.meanWidth(),
        covered: band.contains(y as Curves),
      }),
    },
  };
}

/** How core's methods serve curves: all components, laid end to end, are one long vector. */
export const curves: Twin<Band> = {
  name: "fd",
  options: ["grid", "ids"],
  optionalCovariates: true,
  sharesUnits: true,
  shapeOf: (y, name, { grid }) =>
    curveShape(readGrid(grid, lengthsOf(readList(y, name)[0], `${name}[0]`))),
  shape: (spec) => curveShape((spec as { grid: GridPoint[][] }).grid),
};
