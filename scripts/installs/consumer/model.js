import { writeFileSync } from "node:fs";
import { isMainThread } from "node:worker_threads";

export default {
  fit() {
    if (!isMainThread) writeFileSync("fitted-in-a-thread", "");
    return { predict: (rows) => rows.map(([t]) => [2 * t, 5 - t]) };
  },
};
