// npm runs this after `npm install` in a clone, and in its own clone when it installs from git.
import { build } from "./workspace/steps.js";

build();
// Imported late, as it needs the compiler that the build may just have installed.
(await import("./workspace/umbrella.js")).gatherUmbrella();
