// Conditions and actions, as English.
import type { Action, Condition } from "../../analysis/edits/edit.ts";
import { readVerb } from "../../english/verbs.ts";
import { phraseOf, splitWords, wordSet } from "../../english/words.ts";

const ADJECTIVES = wordSet(
  `active ready open valid visible hidden dirty empty busy public private offline online readonly optional complete done
   idle present absent stale mobile secure loading pending running playing editing`,
);
const HELPERS = wordSet("is was has can should needs supports");
/** As a call's first word, these say nothing of what it does. */
const WEAK_VERBS = wordSet(
  "get set handle do run call use make be have go push append add put insert emit dispatch create next find join",
);

function isAdjective(word: string): boolean {
  return ADJECTIVES.has(word) || /^.{3,}(?:ed|[ai]ble)$/.test(word);
}

/** `order.isCancelled` is the order, and "is cancelled". */
function flagOf(subject: string): { owner?: string; helper: string; quality: string } | undefined {
  const [name = "", owner] = subject.split(".").reverse();
  const [first = "", ...rest] = splitWords(name);
  if (HELPERS.has(first) && rest.length > 0) return { owner, helper: first, quality: phraseOf(rest) };
  const words = [first, ...rest];
  const last = words.at(-1) ?? "";
  return isAdjective(last) ? { owner: phraseOf(words.slice(0, -1)) || owner, helper: "is", quality: last } : undefined;
}

function flagClause({ subject, negated }: Condition): string {
  const flag = flagOf(subject);
  if (!flag) return `${subject} is ${negated ? "not set" : "set"}`;
  const { owner, helper, quality } = flag;
  if (helper !== "is" && helper !== "has") return `${subject.split(".").at(-1)} is ${!negated}`;
  if (owner) return `${owner} ${helper}${negated ? (helper === "is" ? " not" : " no") : ""} ${quality}`;
  return helper === "is" && isAdjective(quality) ? `${negated ? "not " : ""}${quality}` : `${subject} is ${!negated}`;
}

/** What follows "when" or "if". */
export function clauseOf(condition: Condition): string {
  const { subject, test, negated, operand } = condition;
  const not = negated ? "not " : "";
  switch (test) {
    case "null":
      return `${subject} is ${negated ? "set" : operand && operand !== "undefined" ? operand : "missing"}`;
    case "empty":
      return `${subject} is ${not}empty`;
    case "error":
      return negated ? "there is no error" : "there is an error";
    case "equals":
      return `${subject} is ${not}${operand}`;
    case "compares":
      return negated ? `not ${subject} ${operand}` : `${subject} ${operand}`;
    case "contains":
      return negated ? `${operand} is not in ${subject}` : `${subject} contains ${operand}`;
    case "starts":
    case "ends":
      return `${subject} ${negated ? `does not ${test.slice(0, -1)}` : test} with ${operand}`;
    case "passes":
      return `${subject} ${negated ? "fails" : "passes"}`;
    default:
      return flagClause(condition);
  }
}

export function inverted(condition: Condition): Condition {
  const opposite: Record<string, string> = { "<": ">=", ">": "<=", "<=": ">", ">=": "<" };
  if (condition.test !== "compares" || condition.negated) return { ...condition, negated: !condition.negated };
  return { ...condition, operand: condition.operand?.replace(/^[<>]=?/, (operator) => opposite[operator] ?? operator) };
}

/** The thing that the condition is true of: "missing order", "empty list", "cancelled orders". */
export function caseOf({ subject, test, negated, operand }: Condition): string | undefined {
  const name = subject.split(".").at(-1) ?? subject;
  if (name.length < 3 || operand === subject) return undefined;
  if (test === "null")
    return negated ? undefined : `${operand === "nil" || operand === "null" ? operand : "missing"} ${name}`;
  if (test === "empty") return negated ? undefined : `empty ${name}`;
  if (test === "equals") return negated ? undefined : `${operand === "0" ? "zero" : operand} ${name}`;
  if (test === "compares") return operand === "< 0" ? `negative ${name}` : undefined;
  if (test !== "holds") return undefined;
  const flag = flagOf(subject);
  if (!flag) return negated ? `missing ${name}` : undefined;
  if (!flag.owner || flag.helper !== "is" || flag.owner.length < 3 || !isAdjective(flag.quality)) return undefined;
  const quality = negated ? (flag.quality === "valid" ? "invalid" : undefined) : flag.quality;
  return quality && `${quality} ${flag.owner}${flag.owner.endsWith("s") ? "" : "s"}`;
}

/** A name that reads as an imperative: `resetScroll` gives "reset scroll", and `form.reset` "reset form". */
export function imperativeOfName(name: string | undefined): string | undefined {
  const [own = "", owner] = name?.split(".").reverse() ?? [];
  const [first = "", ...rest] = splitWords(own);
  if (readVerb(first)?.form !== "base" || WEAK_VERBS.has(first) || rest.length > 4) return undefined;
  if (rest.length > 0)
    return /^(?:if|with|by|to|for|from|on|all|async|sync|impl)$/.test(rest.at(-1) ?? "")
      ? undefined
      : phraseOf([first, ...rest]);
  return owner && /^[a-z]\w{2}/.test(owner) ? `${first} ${owner}` : undefined;
}

/** As an imperative: "return 404", "skip", "reset scroll". */
export function actionPhrase({ verb, object }: Action): string | undefined {
  switch (verb) {
    case "return":
      // A value that is computed does not read as an object.
      return `return ${object === undefined || /[(,]./.test(object.replace("()", "")) ? "early" : object}`;
    case "throw":
    case "raise":
      return `${verb} ${object ?? "an error"}`;
    case "call":
      return imperativeOfName(object) ?? `call ${object}`;
    case "stop":
      return "stop the loop";
    case "skip":
      return undefined;
    default:
      return object ? `${verb} ${object}` : verb;
  }
}
