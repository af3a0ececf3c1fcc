// Keeps what is stored under a secret's name out of every edit, whichever kind would have quoted it.
import type { Notation } from "../../syntax/language.ts";
import { fileName } from "../../text/paths.ts";
import { namesSecret } from "../../text/secrets.ts";
import type { Edit } from "./edit.ts";
import { indentOf } from "./lexer.ts";

const PRIVATE_FILE = /^\.env(?!.*\.(?:example|sample|template)$)|\.env$/;
/** A name, the quote or bracket that closes it, a type, and the mark that gives it a value or compares it with one. */
const BINDER = /^["'`\])]{0,2}(?:\s*:\s*[\w&<>[\]?]+(?=\s*=))?\s*(?:[=!]==?|=>|[:?+]?=|\?\?|\|\||\?:|:(?!:))\s*/;
/** What stands before and after a name that is handed its value without such a mark. */
const PASSERS: readonly [before: RegExp, after: RegExp][] = [
  [/\(["']$/, /^["']\s*,\s*(?=["'])/], // set("password", "…")
  [/$/, /^\((?=["'])/], // setPassword("…")
  [/=["']$/, /^["']\s+(?:value|content)=/], // name="password" value="…"
  [/(?:<|(?:name|key)=["'])$/, /^["']?>(?=[^<]+<\/)/], // <password>…</password>
];
/** In `form.get("password")` the string is a name. */
const LOOKUP = /[([]["'][a-z_.-]*(?:password|token|secret|key)["'][)\],]/gi;
const QUOTED = /"([^"]*)"|'([^']*)'|`([^`]*)`/g;
/** A switch, or a reference to where the secret is kept. */
const HARMLESS = /^(?:true|false|null|\$[{(A-Z].*|[A-Z_]*(?:TOKEN|SECRET|PASSWORD|_KEY)[A-Z_]*|\W*)$/;
const ENTRY = /^\s*(?:-\s+)?(?:export )?(?:["']?[\w.-]+["']?\s*(?:=(?!=)|:(?=\s|$)))?\s*/;

type Context = Notation | "prose";

function isSecretName(name: string): boolean {
  return namesSecret(name) || /_KEY$|_auth$|^[Aa]uthorization$/.test(name);
}

/** Most things called a key are a map's or a cache's. One that mixes letters and digits may open something. */
function isKeyLike(value: string): boolean {
  return /^[\w+/=-]{8,}$/.test(value) && /\d/.test(value) && /[a-z]/i.test(value);
}

/** In code only a literal is a value. Elsewhere any word is. */
function valuesIn(text: string, context: Context): string[] {
  const strings = [...text.replace(LOOKUP, "").matchAll(QUOTED)].map((match) => match[1] ?? match[2] ?? match[3] ?? "");
  if (context === "code") return [...strings, ...(/^\d+\b/.exec(text) ?? [])];
  if (/^["'`]/.test(text)) return strings.slice(0, 1);
  if (/^[[{]/.test(text) && strings.length > 0) return strings;
  return [text.split(context === "settings" ? / #/ : /[\s<"'`]/, 1)[0]?.trim() ?? ""];
}

/** What follows a name as its value, if anything does. */
function textGivenTo(name: string, line: string, at: number, context: Context): string | undefined {
  const [lead, rest] = [line.slice(Math.max(0, at - 40), at).replace(/[\w.]*\.$/, ""), line.slice(at + name.length)];
  const passer = PASSERS.find(([before, after]) => before.test(lead) && after.test(rest));
  const mark = BINDER.exec(rest) ?? passer?.[1].exec(rest);
  if (mark) return rest.slice(mark[0].length);
  // `--password value`, `ENV TOKEN value`, `#define TOKEN "value"`, `PASSWORD 'value'`.
  const isSpaced = name.startsWith("--") || (context !== "prose" && name === name.toUpperCase());
  return isSpaced && /^\s+[^\s-]/.test(rest) ? rest.trimStart() : undefined;
}

function secretsOnLine(line: string, context: Context): { values: string[]; opensBlock: boolean } {
  const values: string[] = [];
  let opensBlock = false;
  for (const { 0: name, index } of line.matchAll(/[\w-]+/g)) {
    const isSecret = isSecretName(name);
    const given = isSecret || /keys?$/i.test(name) ? textGivenTo(name, line, index, context) : undefined;
    if (given === undefined) continue;
    values.push(...valuesIn(given, context).filter((value) => isSecret || isKeyLike(value)));
    opensBlock ||= isSecret && /^(?:[[({|>-]*|[[\]\w.]+[({])$/.test(given.trim());
  }
  return { values, opensBlock };
}

/** The values that these lines keep under a secret's name: on its line, below it, or as the `value` of a `name`. */
export function secretsIn(lines: readonly string[], context: Context, path: string): string[] {
  const isPrivateFile = PRIVATE_FILE.test(fileName(path));
  const found: string[] = [];
  let blockIndent = Number.POSITIVE_INFINITY;
  for (const [at, line] of lines.entries()) {
    const indent = indentOf(line, { notation: context === "prose" ? "lines" : context });
    if (indent <= blockIndent && line.trim() !== "") blockIndent = Number.POSITIVE_INFINITY;
    const [, nameAbove = ""] = /\b(?:name|key)"?\s*[:=]\s*(\S+)/.exec(lines[at - 1] ?? "") ?? [];
    const isItsValue = /^\s*"?value\b/.test(line) && isSecretName(nameAbove.replace(/["',]/g, ""));
    if (isPrivateFile || isItsValue || indent > blockIndent) found.push(...valuesIn(line.replace(ENTRY, ""), context));
    const { values, opensBlock } = secretsOnLine(line, context);
    found.push(...values);
    if (opensBlock) blockIndent = Math.min(blockIndent, indent);
  }
  return [...new Set(found)].filter((value) => !HARMLESS.test(value));
}

/** The edit without the parts that quote one of the values, or a piece of one. */
export function withoutSecrets(edit: Edit, secrets: readonly string[]): Edit {
  if (secrets.length === 0) return edit;
  const holds = (text = ""): boolean => secrets.some((secret) => secret.length > 3 && text.includes(secret));
  const quotes = (text = ""): boolean => {
    const bare = text.replace(/^["']|["']$/g, "");
    const isPiece = (secret: string): boolean => secret === bare || (bare.length > 2 && secret.includes(bare));
    return holds(text) || secrets.some(isPiece);
  };
  const { kind, target, container, from, to, condition, action } = edit;
  const isName = kind === "variable-renamed" || kind === "name-replaced" || kind === "call-replaced";
  const safe = { ...edit };
  if ([from, to].some(isName ? holds : quotes)) [safe.from, safe.to] = [undefined, undefined];
  // A command is still known by its program.
  const program = target?.split(" ")[0];
  if (holds(target)) safe.target = holds(program) ? undefined : program;
  if (holds(container)) safe.container = undefined;
  if (quotes(condition?.operand) || holds(condition?.subject)) safe.condition = undefined;
  if (action && holds(action.object)) safe.action = undefined;
  return safe;
}
