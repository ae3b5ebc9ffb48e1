// For the workers of conformal-parallel. It is not public, and changes without notice.
export { curves } from "./twin.js";
