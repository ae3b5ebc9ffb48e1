// Every built-in model, under the name that saved files and jobs give it.
export { elasticNetKind as elasticNet } from "./elastic-net/learner.js";
export {
  concurrentKind as concurrent,
  linearKind as linear,
  meanKind as mean,
} from "./least-squares/learner.js";
