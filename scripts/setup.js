import { setUp } from "./workspace/steps.js";

setUp();
