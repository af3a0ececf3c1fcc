import type { Token } from "../../../syntax/outline.ts";
import { depthChange } from "../normalise.ts";
import { codeAt, indentOf, lineAt, numbersIn } from "../side.ts";
import { isErrorName, nullTestsIn, splitIf, subjectOf } from "./conditions.ts";
import type { CodeLine, Edit, Surroundings } from "./edit.ts";
import {
  calleeBefore,
  calleesOf,
  contentOf,
  declaresOn,
  endOfName,
  isLogCall,
  lastPartOf,
  nameEndingAt,
} from "./names.ts";

const EXIT = /^(?:return|throw|raise|continue|break|next|bail|panic)$/;
const LONGEST_GUARD = 8;
const LONGEST_TRY = 40;

/** Edits that a wholly new line makes to the code around it. */
export function editsOfNewLine(line: CodeLine, around: Surroundings): Edit[] {
  const first = line.tokens.find((token) => token.text !== "}")?.text ?? "";
  if (first === "if") return newIf(line, around);
  if (/^(?:catch|except|rescue)$/.test(first)) return newCatch(line, around);
  if (first === "let" && line.tokens.at(-2)?.text === "else")
    return exits(line, [], around) ? [{ kind: "guard-added" }] : [];
  const label = labelOf(line.tokens, around.language?.matchArms === true);
  if (label !== undefined) return around.lostWords.has(lastPartOf(label)) ? [] : [{ kind: "case-added", to: label }];
  const callee = statementCall(line);
  if (callee === undefined || around.lostWords.has(lastPartOf(callee))) return [];
  return [isLogCall(callee) ? { kind: "log-added" } : { kind: "call-added", to: callee }];
}

export function editsOfGoneLine(line: CodeLine, around: Surroundings): Edit[] {
  const callee = statementCall(line);
  if (callee === undefined || around.gainedWords.has(lastPartOf(callee))) return [];
  return [isLogCall(callee) ? { kind: "log-removed" } : { kind: "call-removed", from: callee }];
}

/** What is called, when the line starts a statement that is a call. */
function statementCall({ side, number, tokens }: CodeLine): string | undefined {
  const continues = /^[,([=+?|&]/.test(codeAt(side, number - 1).at(-1)?.text ?? "") || tokens.at(-1)?.text === ",";
  const defines =
    tokens.at(-1)?.text === "{" && tokens.at(-2)?.text === ")" && !tokens.some((it) => it.text === "func");
  if (continues || defines || isChain(tokens) || declaresOn(side, number)) return undefined;
  const last = endOfName(tokens, /^(?:await|defer|go|void)$/.test(tokens[0]?.text ?? "") ? 1 : 0);
  return calleeBefore(tokens, last + (tokens[last + 1]?.text === "!" ? 2 : 1));
}

/** In `out.writer().flush()`, the first call is not the one that matters. */
function isChain(tokens: Token[]): boolean {
  let depth = 0;
  const end = tokens.findIndex((token) => {
    depth += depthChange(token);
    return depth === 0 && token.text === ")";
  });
  return end >= 0 && tokens[end + 1]?.text === "." && !/^(?:await|unwrap|ok|catch)$/.test(tokens[end + 2]?.text ?? "");
}

function labelOf(tokens: Token[], hasArms: boolean): string | undefined {
  const isArm = hasArms && tokens.some((token) => token.text === "=>");
  if (!isArm && tokens[0]?.text !== "case" && tokens[0]?.text !== "when") return undefined;
  const first = isArm ? 0 : 1;
  const last = endOfName(tokens, first);
  const token = tokens[last];
  const next = tokens[last + 1]?.text ?? "";
  if (!token || !(isArm ? /^(?:[({|]|=>)$/ : /^(?:[:,|]|->|)$/).test(next)) return undefined;
  const label = contentOf(token) ?? nameEndingAt(tokens, last);
  return label !== undefined && /^(?!Some$|Ok$|Err$)[\w.:+/-]{2,40}$/.test(label) ? label : undefined;
}

function newIf(line: CodeLine, around: Surroundings): Edit[] {
  const { condition, rest } = splitIf(line.tokens, around.language?.condition);
  if (checksError(condition)) return newErrorCheck(line, condition, around);
  // Beside an `if` that went away, this one may be the same check in other words.
  if (condition.length === 0 || around.lostWords.has("if")) return [];
  const subject = subjectOf(condition);
  const isGuard = exits(line, rest, around);
  const wrapsOldCode = rest.length === 0 && around.isOld(line.number + 1);
  const test = nullTestsIn(condition).find(({ whenNull }) => (whenNull ? isGuard : wrapsOldCode));
  return [
    ...(isGuard ? [{ kind: "guard-added" as const, ...(subject && { to: subject }) }] : []),
    ...(test ? [{ kind: "null-check-added" as const, to: test.subject }] : []),
  ];
}

function checksError(condition: Token[]): boolean {
  const [name, operator, value] = condition.slice(-3).map((token) => token.text);
  const inRust = condition[0]?.text === "let" && condition[1]?.text === "Err";
  return inRust || (isErrorName(name ?? "") && operator === "!=" && value === "nil");
}

/** Only the check of a call that was there before is news: new code comes with its checks. */
function newErrorCheck({ side, number }: CodeLine, condition: Token[], around: Surroundings): Edit[] {
  const own = calleesOf(condition)[0];
  const callee = own ?? calleesOf(codeAt(side, number - 1))[0];
  if (callee === undefined || around.lostWords.has("if") || around.lostWords.has("?")) return [];
  const wasThere = around.lostWords.has(lastPartOf(callee)) || (own === undefined && around.isOld(number - 1));
  return wasThere ? [{ kind: "error-handled", to: callee }] : [];
}

/** Whether the block that this line opens is new, short and ends by leaving. */
function exits({ side, number }: CodeLine, rest: Token[], around: Surroundings): boolean {
  if (rest.length > 0) return EXIT.test(rest[0]?.text ?? "");
  const indent = indentOf(lineAt(side, number));
  const bodyIndent = indentOf(lineAt(side, number + 1));
  let leaves = false;
  for (let line = number + 1; line <= number + LONGEST_GUARD; line++) {
    const tokens = codeAt(side, line);
    const depth = indentOf(lineAt(side, line));
    if (tokens.length === 0) continue;
    if (depth <= indent) break;
    if (depth === bodyIndent && EXIT.test(tokens[0]?.text ?? ""))
      leaves = side.changed.has(line) && !around.isOld(line);
  }
  return leaves;
}

function newCatch({ side, number }: CodeLine, around: Surroundings): Edit[] {
  if (["catch", "except", "rescue"].some((word) => around.lostWords.has(word))) return [];
  const indent = indentOf(lineAt(side, number));
  let start = number - 1;
  const opensTry = (line: number): boolean =>
    /^\s*(?:try|begin)\b/.test(lineAt(side, line)) && indentOf(lineAt(side, line)) === indent;
  while (start > number - LONGEST_TRY && !opensTry(start)) start--;
  if (!opensTry(start)) return [];
  const covered = numbersIn({ start: start + 1, end: number - 1 });
  const callees = covered.flatMap((line) => calleesOf(codeAt(side, line)));
  const wasThere = covered.some(around.isOld) || callees.some((callee) => around.lostWords.has(lastPartOf(callee)));
  return wasThere ? [{ kind: "error-handled", ...(callees.length === 1 && { to: callees[0] }) }] : [];
}
