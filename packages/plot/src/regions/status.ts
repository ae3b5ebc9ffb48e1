import { isBeyond, type Range, tickFont } from "../axes/axis.js";
import { type Key, keys } from "../figure/legend.js";
import { levelsOf } from "../input/methods.js";
import { shorten } from "../text/wrap.js";
import type { Region } from "./region.js";
import { type Row, reachOf } from "./rows.js";

const conditions: [string, (region: Region) => boolean][] = [
  ["Empty", ({ extent }) => extent === "empty"],
  ["Unbounded", ({ extent }) => extent === "unbounded"],
  [
    "The grid does not show it all",
    ({ extent, grid }) => extent === "bounded" && grid?.isWhole === false,
  ],
  ["Observed outside", ({ misses }) => misses],
];

/** Says in words what is notable about the regions in a panel, naming methods and levels if several. */
function statusOf(regions: readonly Region[]): string[] {
  const all = regions.flatMap(levelsOf);
  const nameOf = ({ method, level }: Region) =>
    [regions.length > 1 && shorten(method, 130, tickFont), level].filter(Boolean).join(" ");
  return conditions.flatMap(([words, applies]) => {
    const names = all.filter(applies).map(nameOf);
    if (names.length === 0) return [];
    if (names.length < all.length) return `${words}: ${names.join(", ")}`;
    return regions.length === 1 ? words : `${words}: all methods`;
  });
}

/** What a panel of these rows says, and does, where `axisLimits` hide part of the given responses. */
export function cutOff(rows: readonly Row[], shown: readonly number[], ranges?: readonly Range[]) {
  const hides =
    ranges &&
    shown.some((j) => rows.some((row) => reachOf(row, j).some((y) => isBeyond(y, ranges[j]))));
  return { isCut: ranges !== undefined, status: hides ? ["Cut off by the axis limits"] : [] };
}

/** The same for a panel of one row, which also says what is notable about its regions. */
export function rowStatus(row: Row, shown: readonly number[], ranges?: readonly Range[]) {
  const { isCut, status } = cutOff([row], shown, ranges);
  return { isCut, status: [...statusOf(row.regions), ...status] };
}

/** The regions of every row, method and level. */
export function allRegions(rows: readonly Row[]): Region[] {
  return rows.flatMap((row) => row.regions.flatMap(levelsOf));
}

/** The limits of response `j` that cut some of these rows' regions. */
export function cutsOf(rows: readonly Row[], j: number): number[] {
  return allRegions(rows).flatMap(({ cuts }) => cuts[j]);
}

/** The legend's entries for the observations, given whether each is missed. */
export function outcomeKeys(misses: readonly boolean[]): (Key | false)[] {
  return [misses.includes(false) && keys.observed(), misses.includes(true) && keys.missed()];
}

/** The legend's entries for limits, and for unbounded and empty regions, where there are any. */
export function extentKeys(rows: readonly Row[]): (Key | false)[] {
  const all = allRegions(rows);
  return [
    all.some(({ cuts }) => cuts.flat().length > 0) && keys.limit(),
    all.some(({ extent }) => extent === "unbounded") && keys.unbounded(),
    all.some(({ extent }) => extent === "empty") && keys.empty(),
  ];
}
