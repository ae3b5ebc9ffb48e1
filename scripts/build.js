import { build } from "./workspace/steps.js";

build();
