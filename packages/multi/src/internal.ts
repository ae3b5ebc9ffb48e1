// For the workers of conformal-parallel. It is not public, and changes without notice.
export { vectors } from "conformal-core/internal";
