// Each package runs this in its own folder before it is packed. It deletes the output of sources
// that have since been renamed or removed.
import { rmSync } from "node:fs";
import { builtFiles, filesUnder } from "./workspace/packages.js";

const current = new Set([...builtFiles("."), "dist/.tsbuildinfo"]);
for (const file of filesUnder("dist")) {
  if (!current.has(`dist/${file}`)) rmSync(`dist/${file}`);
}
