export { vectors } from "conformal-core/internal";
