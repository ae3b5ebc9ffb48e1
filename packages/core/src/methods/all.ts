import type { MethodName } from "../results.js";
import type { Method } from "./predictor.js";
import * as table from "./table.js";

/** A method that is named in `MethodName` and missing from the table does not compile. */
export const METHODS: Record<MethodName, Method> = table;
