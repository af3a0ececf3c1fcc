import { fullStopRule } from "../checks/full-stop.ts";
import type { Rule } from "../rule.ts";

export const bodyFullStop: Rule = fullStopRule("body-full-stop", "body", ({ body }) => body.text !== "" && body);
