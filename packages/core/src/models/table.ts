// Every built-in model, under the name that saved files and jobs give it.

export {
  boostingKind as boosting,
  racedBoostingKind as racedBoosting,
} from "./boosting/learner.js";
export { elasticNetKind as elasticNet } from "./elastic-net/learner.js";
export { codedForestKind as codedForest, forestKind as forest } from "./forest/learner.js";
export {
  kernelRidgeKind as kernelRidge,
  responseKernelsKind as responseKernels,
} from "./kernel-ridge/learner.js";
export {
  concurrentKind as concurrent,
  linearKind as linear,
  meanKind as mean,
} from "./least-squares/learner.js";
export {
  concurrentRidgeKind as concurrentRidge,
  featureRidgeKind as featureRidge,
} from "./ridge/learner.js";
export { splineKind as spline, timeSplineKind as timeSpline } from "./spline/learner.js";
