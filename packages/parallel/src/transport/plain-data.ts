import { types } from "node:util";
import { ConformalError, type ErrorCode } from "conformal-core";

const COPIED_WHOLE =
  /^(Date|RegExp|ArrayBuffer|DataView|(Big)?(Int|Uint|Float)\d+(Clamped)?Array)$/;

/** Where in a value, as in `.when[2]`, and what is there. */
type Fault = readonly [path: string, what: string];

/**
 * Refuses what a worker would not receive as it is. Structured cloning rejects a function, but it
 * strips an instance of its class without a word, and the model would then see other data.
 */
export function checkPlain(value: unknown, name: string, code: ErrorCode): void {
  const fault = faultIn(value, new Set());
  if (!fault) return;
  throw new ConformalError(
    code,
    `${name}${fault[0]} is ${fault[1]}, which cannot reach a worker unchanged. Use plain data ` +
      "(numbers, text, lists, records, dates, maps, sets, typed arrays), and build the rest in the model.",
  );
}

function faultIn(value: unknown, seen: Set<object>): Fault | undefined {
  if (typeof value === "function" || typeof value === "symbol") return ["", `a ${typeof value}`];
  if (typeof value !== "object" || value === null || seen.has(value)) return undefined;
  if (types.isProxy(value)) return ["", "a Proxy"];
  seen.add(value);
  const kind = classOf(value);
  if (ArrayBuffer.isView(value) && types.isSharedArrayBuffer(value.buffer)) {
    return ["", "a view of shared memory"];
  }
  if (COPIED_WHOLE.test(kind)) return undefined;
  if (kind === "Array" || kind === "Map" || kind === "Set") {
    const entries = Array.isArray(value) ? value : [...(value as Iterable<unknown>)];
    for (let i = 0; i < entries.length; i++) {
      const fault = faultIn(entries[i], seen);
      if (fault) return [`[${i}]${fault[0]}`, fault[1]];
    }
    return undefined;
  }
  if (kind !== "Object") return ["", `an instance of ${kind || "a class"}`];
  const entries = Object.entries(value);
  if (Reflect.ownKeys(value).length > entries.length) {
    return ["", "a record with a symbol key or a hidden property"];
  }
  for (const [key, entry] of entries) {
    const fault = faultIn(entry, seen);
    if (fault) return [`.${key}${fault[0]}`, fault[1]];
  }
  return undefined;
}

/** By name, since a test runner's sandbox has its own `Object` and `Array`. */
function classOf(value: object): string {
  const prototype = Object.getPrototypeOf(value);
  if (prototype === null) return "Object";
  return Object.hasOwn(prototype, "constructor") ? prototype.constructor.name : "";
}
