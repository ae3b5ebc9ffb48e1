// The command, straight from a clone: npm run -s conformal -- multi days.csv --y start,end
import { build } from "./workspace/steps.js";

build();
// npm runs scripts in the project's root, but paths should count from where the user stands.
process.chdir(process.env.INIT_CWD ?? ".");
await import("../packages/cli/dist/index.js");
