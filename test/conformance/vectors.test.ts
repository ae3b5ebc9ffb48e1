import { describeTwin } from "./suite.js";

describeTwin("vectors");
