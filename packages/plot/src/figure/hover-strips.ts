import * as Plot from "@observablehq/plot";
import { clamp, type Range } from "../axes/axis.js";
import { cellEdges } from "./heat-map.js";

/** No pointer picks out a narrower strip than a panel's share of this many. */
const mostStrips = 150;

/** Invisible strips across a `span` of a panel, each with the hover text of one of the rising `positions`. */
export function hoverStrips(
  positions: readonly number[],
  span: Range,
  describe: (index: number) => string,
): Plot.Markish {
  const stride = Math.ceil(positions.length / mostStrips);
  const indices = [...positions.keys()].filter((index) => index % stride === 0);
  const edges = cellEdges(indices.map((index) => positions[index])).map((x) => clamp(x, span));
  return Plot.rect(indices, {
    x1: edges.slice(0, -1),
    x2: edges.slice(1),

    fill: "#000000",
    fillOpacity: 0,
    title: describe,
    className: "conformal-hover",
  });
}
