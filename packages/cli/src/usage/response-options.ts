import { SIDES, TRANSFORMS } from "conformal-core/internal";
import { group } from "./flag-group.js";
import { eachOf, limitList } from "./values.js";

const transforms = Object.keys(TRANSFORMS);

export const responseFlags = group("The response (one value for all, or one for each of --y):", {
  "--min <numbers>": ["the least possible value, such as 0, or 0,none", limitList],
  "--max <numbers>": ["the greatest possible value", limitList],
  "--transform <names>": [`work on another scale: ${transforms.join(", ")}`, eachOf(transforms)],
  "--side <names>": [
    "upper for at most, lower for at least, or both (the default)",
    eachOf(Object.keys(SIDES)),
  ],
});
