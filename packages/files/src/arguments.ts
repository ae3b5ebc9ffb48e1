import { fileURLToPath } from "node:url";
import { describe, option, say } from "conformal-core/internal";
import { badUsage } from "conformal-table/internal";

export const isName = (value: unknown): value is string =>
  typeof value === "string" && value !== "";
export const isNames = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((name) => typeof name === "string");

/** `others` lists what else `owner` takes. */
export function readPath(file: unknown, owner: string, others = ""): string {
  if (file instanceof URL && file.protocol === "file:") return fileURLToPath(file);
  if (isName(file) && !/^[a-z]\w+:\/\//i.test(file)) return file;
  // An address may hold a password.
  const got = file instanceof URL || isName(file) ? "an address" : describe(file);
  throw badUsage(`${owner} takes a path or a URL object of a file${others}, but got ${got}.`);
}

/** Gives an option that is absent or passes `accepts`. `wanted` says in words what does. */
export function optional<Options extends object>(options: Options) {
  return <Name extends keyof Options & string>(
    name: Name,
    wanted: string,
    accepts: (value: unknown) => boolean,
  ) => {
    if (options[name] === undefined || accepts(options[name])) return options[name];
    throw badUsage(say`${option(name)} is ${describe(options[name])}. It must be ${wanted}.`);
  };
}
