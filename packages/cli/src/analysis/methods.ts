import type { MethodName } from "conformal-core";
import type { Flags } from "../flags.js";

interface Method {
  /** The library's function. */
  call: MethodName;
  /** The flags that it takes beside --alpha and --modulation. */
  takes: (keyof Flags)[];
  rules?: string[];
}

const model: (keyof Flags)[] = [
  "x",
  "categorical",
  "model",
  "scaleModel",
  "score",
  "threads",
  "redis",
];
const randomized: (keyof Flags)[] = ["seed", "trainFraction", "randomized", "randomizedSeed"];
const split: (keyof Flags)[] = [...randomized, "train", "strata", "weights", "groups"];

/** Each method by its name on the command line. */
export const methods: Record<string, Method> = {
  split: { call: "split", takes: [...model, ...split] },
  jackknife: { call: "jackknife", takes: model },
  "jackknife-plus": {
    call: "jackknifePlus",
    takes: [...model, "rule", "keep"],
    rules: ["quantile", "depth"],
  },
  "cv-plus": { call: "cvPlus", takes: [...model, "seed", "cvFolds", "groups"] },
  "multi-split": {
    call: "multiSplit",
    takes: [...model, ...randomized, "rule", "splits", "tau", "lambda"],
    rules: ["vote", "depth"],
  },
  full: { call: "full", takes: [...model, "gridPoints", "gridFactor"] },
  calibrate: { call: "calibrate", takes: ["predicted", "scale", "score", ...split] },
  "calibrate-quantiles": { call: "calibrateQuantiles", takes: ["lower", "upper", ...split] },
  online: { call: "online", takes: ["predicted", "score", "gamma", "window"] },
};

/** The name on the command line of a library function. */
export function nameOfCall(call: string): string {
  return Object.keys(methods).find((name) => methods[name].call === call) ?? call;
}
