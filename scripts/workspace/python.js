import { spawnSync } from "node:child_process";

const probe = "from importlib.util import find_spec as f; exit(not (f('pandas') and f('sklearn')))";

/** A Python that has pandas and scikit-learn, if the machine has one. */
export function findPython() {
  return ["python3", "/usr/bin/python3"].find(
    (program) => spawnSync(program, ["-c", probe]).status === 0,
  );
}
