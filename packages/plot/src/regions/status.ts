import { tickFont } from "../axes/axis.js";
import type { Key } from "../figure/legend.js";
import { keys } from "../figure/signs.js";
import { shorten } from "../text/wrap.js";
import type { Region, Row } from "./rows.js";

const conditions: [string, (region: Region) => boolean][] = [
  ["Empty", ({ extent }) => extent === "empty"],
  ["Unbounded", ({ extent }) => extent === "unbounded"],
  [
    "The grid does not show it all",
    ({ extent, grid }) => extent === "bounded" && grid?.isWhole === false,
  ],
  ["Observed outside", ({ misses }) => misses],
];

/** Says in words what is notable about the regions in a panel, naming the methods if several. */
export function statusOf(regions: readonly Region[]): string[] {
  return conditions.flatMap(([words, applies]) => {
    const names = regions.filter(applies).map(({ method }) => shorten(method, 130, tickFont));
    if (names.length === 0) return [];
    if (regions.length === 1) return words;
    return `${words}: ${names.length === regions.length ? "all methods" : names.join(", ")}`;
  });
}

/** The legend's entries for unbounded and empty regions, where there are any. */
export function extentKeys(rows: readonly Row[]): Key[] {
  return (["unbounded", "empty"] as const)
    .filter((extent) => rows.some((row) => row.regions.some((region) => region.extent === extent)))
    .map((extent) => keys[extent]());
}
