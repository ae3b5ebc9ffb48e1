import { METHODS, type Method } from "conformal-core/internal";
import { dashed } from "conformal-table/internal";
import type { TwinName } from "../cases/layout.js";
import type { Flags } from "../flags.js";

/** The flags that set an option of the library, where that is not just the flag of its name. */
const flagsOf: Record<string, (keyof Flags)[]> = {
  x: ["x", "categorical"],
  y: [],
  times: ["at"],
  models: [],
  folds: ["cvFolds"],
  grid: ["gridPoints", "gridFactor"],
  executor: ["threads", "redis"],
  signal: [],
  onProgress: [],
};

export interface CommandMethod extends Method {
  /** The flags that it takes, beside those of the settings, which all methods take. */
  takes: (keyof Flags)[];
}

function withFlags(method: Method): CommandMethod {
  const takes = method.options.flatMap((option) => flagsOf[option] ?? [option as keyof Flags]);
  // A sequential method gets its predictions one by one, and quantiles always give a box.
  if (method.isSequential) takes.push("predicted");
  if (!takes.includes("lower")) takes.push("score");
  return { ...method, takes };
}

/** The library's methods, each by its name on the command line. */
export const methods: Record<string, CommandMethod> = Object.fromEntries(
  Object.values(METHODS).map((method) => [dashed(method.name), withFlags(method)]),
);

/** The names of the methods of one command. Only curves have times. */
export function methodsOf(command: TwinName): string[] {
  return Object.keys(methods).filter(
    (name) => command === "fd" || !methods[name].takes.includes("at"),
  );
}

/** Whether a method, by either of its names, takes the rows one by one and in their order. */
export function isSequential(name: string): boolean {
  return methods[dashed(name)]?.isSequential === true;
}
