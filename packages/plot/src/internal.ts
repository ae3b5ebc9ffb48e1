// What conformal-cli shares with this package. It is not public, and loads nothing that draws.
export { descriptorOf, realPath, writeWhole } from "./node/whole-files.js";
