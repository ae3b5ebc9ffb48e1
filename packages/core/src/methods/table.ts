// Every method, under its public name. `load` and the command read this table.

export { autoMethod as auto } from "./auto/auto.js";
export { calibrateMethod as calibrate } from "./calibrate.js";
export { calibrateQuantilesMethod as calibrateQuantiles } from "./calibrate-quantiles.js";
export { cvPlusMethod as cvPlus } from "./cv-plus.js";
export { fullMethod as full } from "./full/full.js";
export { irregularMethod as irregular } from "./irregular/irregular.js";
export { jackknifeMethod as jackknife } from "./jackknife.js";
export { jackknifePlusMethod as jackknifePlus } from "./jackknife-plus.js";
export { multiSplitMethod as multiSplit } from "./multi-split.js";
export { onlineMethod as online } from "./online/online.js";
export { splitMethod as split } from "./split.js";
