/** The option of every model that draws random numbers. */
export interface SeedOptions {
  /** The same seed and rows, in any order, give the same fit. Default 1. */
  seed?: number;
}

/** The options of `forest`. */
export interface ForestOptions extends SeedOptions {
  /** How many trees, 4 or more. Default 100. */
  trees?: number;
  /** The fewest rows in a leaf. Default 2. */
  leafSize?: number;
}

/** The options of `kernelRidge`. */
export interface KernelRidgeOptions extends SeedOptions {
  /** How many steps tune the length scales and the penalty. Default 12. */
  iterations?: number;
}

/** The options of `boosting`. */
export interface BoostingOptions extends SeedOptions {
  /** The most trees for one response. Default 400. */
  rounds?: number;
  /** The most leaves of a tree, from 2 to 256. Default 16. */
  leaves?: number;
  /** The share of each tree that is added. Default 0.1. */
  learningRate?: number;
  /**
   * The model is the average of this many fits. Each leaves out one fold, which tells when to stop.
   * With 1, a single fit on all rows runs for all its `rounds`. Default 3.
   */
  folds?: number;
}
