import { isList, option, say } from "conformal-core/internal";
import { badUsage } from "../refusal.js";
import { quote, suggestion } from "../wording.js";

/** A list in the order of the responses, by their names. */
export const byName = <T>(responses: readonly string[], values: readonly T[]) =>
  Object.fromEntries(responses.map((name, at) => [name, values[at]]));

/** An option that goes by the responses' names, as a list in their order. Any other stays as it is. */
export function inResponseOrder(
  value: unknown,
  name: string,
  responses: readonly string[],
  usual: unknown,
): unknown {
  if (typeof value !== "object" || value === null || isList(value)) return value;
  const stray = Object.keys(value).find((key) => !responses.includes(key));
  if (stray === undefined)
    return responses.map(
      (key) => (Object.hasOwn(value, key) ? Reflect.get(value, key) : undefined) ?? usual,
    );
  throw badUsage(
    say`${option(name)} names ${quote(stray)}, which is not a response.${suggestion(stray, responses)}`,
  );
}
