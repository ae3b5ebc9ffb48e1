import * as fd from "../packages/fd/dist/index.js";
import * as multi from "../packages/multi/dist/index.js";

/** Both twins take a flat list of numbers as an outcome: a vector, or one curve. */
export const twins = [
  {
    name: "vectors",
    twin: multi,
    size: 2,
    linear: multi.linear,
    sizeOf: (region) => region.volume(),
  },
  { name: "curves", twin: fd, size: 8, linear: fd.concurrent, sizeOf: (band) => band.meanWidth() },
];
