#!/usr/bin/env node
import { reasonOf } from "conformal-files/internal";
import { main } from "./main.js";
import { log } from "./terminal/log.js";

process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  // A reader such as `head` closes the pipe once it has seen enough.
  if (error.code === "EPIPE") process.exit(0);
  log(`Error: Cannot write the results: ${reasonOf(error)}.`);
  process.exit(2);
});
// The results are worth finishing even if nobody reads the summary.
process.stderr.on("error", () => {});

// Node would otherwise end without a word once nothing is left that could settle a promise.
const stalled = () => {
  log("Error: The model returned a promise that never settles. Check its fit and predict.");
  process.exitCode = 2;
};
process.once("beforeExit", stalled);
process.exitCode = await main(process.argv.slice(2));
process.off("beforeExit", stalled);
