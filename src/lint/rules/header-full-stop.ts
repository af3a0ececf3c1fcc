import { fullStopRule } from "../checks/full-stop.ts";
import type { Rule } from "../rule.ts";

export const headerFullStop: Rule = fullStopRule("header-full-stop", "header", ({ header }) => header);
