import { density } from "./density.js";
import { l2 } from "./l2.js";
import { mahalanobis } from "./mahalanobis.js";
import { max } from "./max.js";

/** Every score, under its public name. */
export const table = { density, l2, mahalanobis, max };
