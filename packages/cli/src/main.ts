import { CommanderError } from "commander";
import { ConformalError } from "conformal-core";
import { messageOf } from "conformal-core/internal";
import { log } from "./terminal/log.js";
import { inFlags } from "./terminal/terms.js";
import { hidePasswords } from "./usage/passwords.js";
import { makeProgram } from "./usage/program.js";

/** Runs a command line and gives its exit status. Only a fault of the program itself is thrown. */
export async function main(words: readonly string[]): Promise<number> {
  const hide = (message: string) => hidePasswords(message, words);
  try {
    await makeProgram(hide).parseAsync(words, { from: "user" });
    return 0;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    if (!(error instanceof ConformalError)) throw error;
    log(`Error: ${hide(inFlags(messageOf(error)))}`);
    return 2;
  }
}
