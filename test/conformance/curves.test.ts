import { describeTwin } from "./suite.js";

describeTwin("curves");
