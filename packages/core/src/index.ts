export { ConformalError, type ErrorCode } from "./error.js";
