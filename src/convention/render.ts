import { capitalised } from "../english/words.ts";
import { lengthOf, wrapText } from "../text/width.ts";
import { layoutOf, type Node } from "./format.ts";
import {
  type Answers,
  answerOf,
  type Convention,
  confirmText,
  DEFAULT_JOIN,
  type Field,
  fieldNamed,
  itemsOf,
  originOf,
} from "./model.ts";

function withoutTrailingBlanks(line: string): string {
  let end = line.length;
  while (end > 0 && " \t\r".includes(line.charAt(end - 1))) end--;
  return line.slice(0, end);
}

/** As git cleans a message: no trailing spaces, no doubled blank lines, and nothing blank at either end. */
export function cleaned(message: string): string {
  const lines = message.split("\n").map(withoutTrailingBlanks);
  while (lines.at(-1) === "") lines.pop();
  return lines.filter((line, position) => line !== "" || lines[position - 1]).join("\n");
}

function padded(text: string, width = 0): string {
  const padding = " ".repeat(Math.max(0, Math.abs(width) - lengthOf(text)));
  return width < 0 ? padding + text : text + padding;
}

function textOf(convention: Convention, field: Field, answers: Answers): string {
  const answer = answerOf(convention, field, answers);
  const { bullet, join = DEFAULT_JOIN, wrap } = field;
  if (typeof answer === "boolean") {
    return confirmText({ ...originOf(convention, field), ...field }, answer);
  }
  const items = itemsOf(answer);
  if (bullet !== undefined) return items.map((item) => padded(bullet + item, field.pad)).join("\n");
  return wrap ? wrapText(items.join(join), wrap) : items.join(join);
}

/** Undefined for a field that is left out. `depth` stops a ring of `unless`. */
function renderField(convention: Convention, field: Field, answers: Answers, depth = 0): string | undefined {
  const rival = depth < convention.fields.length && field.unless && fieldNamed(convention, field.unless);
  if (rival && renderField(convention, rival, answers, depth + 1) !== undefined) return undefined;
  const text = textOf(convention, field, answers) || (field.whenEmpty ?? "");
  if (text === "" && !field.includeEmpty) return undefined;
  return padded(`${field.prefix ?? ""}${text}${field.suffix ?? ""}`, field.bullet === undefined ? field.pad : 0);
}

function renderNode(convention: Convention, node: Node, answers: Answers): string | undefined {
  if (typeof node === "string") return node;
  if (!Array.isArray(node)) return renderField(convention, node, answers);
  const texts = node.map((child) => renderNode(convention, child, answers));
  const hasValue = texts.some((text, position) => text !== undefined && typeof node[position] !== "string");
  return hasValue ? texts.join("") : undefined;
}

/** The last paragraph, unless that is the header's. */
function closingLines(text: string): string[] {
  return cleaned(text).split("\n\n").slice(1).at(-1)?.split("\n") ?? [];
}

export function render(convention: Convention, answers: Answers): string {
  // A line without a value is left out, but for the second: a blank one there keeps the rest off the header.
  const text = layoutOf(convention).map((line, at) => renderNode(convention, line, answers) ?? (at === 1 ? "\n" : ""));
  const footers = convention.footers.flatMap((name) => {
    const field = fieldNamed(convention, name);
    return (field && renderField(convention, field, answers)?.trim()) || [];
  });
  const above = text.join("");
  // A body may end in the very trailer that the branch name gives.
  const written = footers.length > 0 ? closingLines(above) : [];
  return cleaned(`${above}\n\n${footers.filter((footer) => !written.includes(footer)).join("\n")}`).trimStart();
}

export function headerOf(message: string): string {
  return message.split("\n", 1)[0] ?? "";
}

type LetterCase = "upper" | "lower";

/** Not `parseBody`, `README`, `list.ts`, `snake_case`, `git-cliff` or `init()`. */
const ORDINARY_WORD = /^(?:(?:[Rr]e|[Uu]n|[Dd]e|[Pp]re|[Aa]uto)-)?[A-Za-zÀ-ÿ][a-zß-ÿ]+(?:'[a-z]+)?,?(?: |$)/;

/** Undefined for a text that starts with a name, whose case is not a matter of style. */
export function firstLetterOf(text: string): LetterCase | undefined {
  if (!ORDINARY_WORD.test(text)) return undefined;
  return text.charAt(0) === text.charAt(0).toLowerCase() ? "lower" : "upper";
}

export function withFirstLetter(text: string, wanted: LetterCase): string {
  if (firstLetterOf(text) === undefined) return text;
  return wanted === "upper" ? capitalised(text) : text.charAt(0).toLowerCase() + text.slice(1);
}
