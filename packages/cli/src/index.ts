#!/usr/bin/env node
import { CommanderError } from "commander";
import { ConformalError } from "conformal-core";
import { reasonOf } from "./refusal.js";
import { say } from "./terminal/log.js";
import { makeProgram } from "./usage/program.js";

process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  // A reader such as `head` closes the pipe once it has seen enough.
  if (error.code === "EPIPE") process.exit(0);
  say(`Error: Cannot write the results: ${reasonOf(error)}.`);
  process.exit(2);
});
// The results are worth finishing even if nobody reads the summary.
process.stderr.on("error", () => {});

try {
  await makeProgram().parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2;
  else if (error instanceof ConformalError) {
    say(`Error: ${error.message}`);
    process.exitCode = 2;
  } else throw error;
}
