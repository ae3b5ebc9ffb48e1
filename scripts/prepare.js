// npm runs this after `npm install` in a clone, and in its own clone when it installs from git.
import { build, install } from "./workspace/steps.js";

// npm knows nothing of the workspace, and may just have rearranged node_modules.
install();
build();
// Imported late, as it needs the compiler that was just installed.
(await import("./workspace/umbrella.js")).gatherUmbrella();
