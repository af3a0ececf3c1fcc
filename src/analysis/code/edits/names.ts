import { wordSet } from "../../../english/words.ts";
import type { Token } from "../../../syntax/outline.ts";
import { codeAt, type Side } from "../side.ts";
import type { CodeLine } from "./edit.ts";

const LONGEST_NAME = 40;
const JOINERS = new Set([".", "?.", "::", "->", "&."]);
const KEYWORDS = wordSet(
  `if elif elsif else unless while for in of is not and or return throw raise catch except rescue try switch match case
  when default function func fn def class struct enum interface type const let var val mut pub new await async defer go
  yield typeof instanceof as import export from use public private protected static final readonly with break continue
  super this self assert lambda void sizeof select range impl where do end then true false True False null nil None
  undefined crate extends implements keyof satisfies _`,
);
/** They look like calls, but only convert or wrap a value. */
const CONVERSIONS = /^(?:Some|Ok|Err|string|str|u?int\d*|float\d*|bool|byte|len|derive|cfg|allow)$/;
const LOG_CALL =
  /(?:^|[.:_>])(?:console|log|logger|logging|slog|klog|tracing)(?:\.|::|->)(?:log|trace|debug|info|warn|warning|error|exception|print|fine|severe)(?:f|ln|w|Context)?!?$|^(?:trace|debug|info|warn|error|dbg)!$/i;
const ERROR_CALL =
  /(?:[a-z]Error|^Error|Exception|Warning)$|^(?:errors\.(?:New|Errorf|Wrapf?)|(?:fmt|status)\.Errorf|panic!?|(?:anyhow::)?(?:bail|anyhow)!|warnings\.warn)$/;

export function isName(token: Token | undefined): token is Token {
  return token?.kind === "word" && !KEYWORDS.has(token.text);
}

export function isJoiner(token: Token | undefined): boolean {
  return JOINERS.has(token?.text ?? "");
}

export function isNull(token: Token | undefined): boolean {
  return token?.kind !== "string" && /^(?:null|nil|None|undefined|NULL|nullptr)$/.test(token?.text ?? "");
}

/** The dotted name that ends at `last`, without `this` or `self`. Of a long one, only its last part. */
export function nameEndingAt(tokens: readonly Token[], last: number): string | undefined {
  const final = tokens[last];
  if (final?.kind !== "word" || (!isName(final) && !isJoiner(tokens[last - 1]))) return undefined;
  let first = last;
  while (isJoiner(tokens[first - 1]) && tokens[first - 2]?.kind === "word") first -= 2;
  const parts = tokens.slice(first, last + 1).map((token) => (token.text === "?." ? "." : token.text));
  const name = parts.join("").replace(/^\$?(?:this|self|Self)(?:\.|->|::)/, "");
  return [name, final.text].find((candidate) => candidate.length <= LONGEST_NAME);
}

/** The index of the last part of the dotted name that starts at `first`. */
export function endOfName(tokens: readonly Token[], first: number): number {
  let last = first;
  while (isJoiner(tokens[last + 1]) && tokens[last + 2]?.kind === "word") last += 2;
  return last;
}

/** What is called by the parenthesis at `open`. A macro keeps its `!`. */
export function calleeBefore(tokens: readonly Token[], open: number): string | undefined {
  if (tokens[open]?.text !== "(") return undefined;
  const isMacro = tokens[open - 1]?.text === "!" && isName(tokens[open - 2]);
  const name = nameEndingAt(tokens, open - (isMacro ? 2 : 1));
  if (name === undefined || CONVERSIONS.test(name)) return undefined;
  return isMacro ? `${name}!` : name;
}

export function calleesOf(tokens: readonly Token[]): string[] {
  return tokens.flatMap((_, index) => calleeBefore(tokens, index) ?? []);
}

export function lastPartOf(name: string): string {
  return /([\w$]+)!?$/.exec(name.slice(-2 * LONGEST_NAME))?.[1] ?? name;
}

export function isLogCall(callee: string | undefined): boolean {
  return callee !== undefined && LOG_CALL.test(callee);
}

export function isErrorCall(callee: string | undefined): boolean {
  return callee !== undefined && ERROR_CALL.test(callee);
}

/** A line's tokens up to `index`, after those of the line above, where a wrapped call or assignment begins. */
export function leadingTo({ side, number, tokens }: CodeLine, index: number): Token[] {
  return [...codeAt(side, number - 1), ...tokens.slice(0, index)];
}

/** The call whose first argument follows these tokens. */
export function openCall(leading: readonly Token[]): string | undefined {
  return calleeBefore(leading, leading.length - 1);
}

export function declaresOn(side: Side, line: number): boolean {
  return side.outline.declarations.some((declaration) => declaration.nameLine === line);
}

/** What a string token holds, when it is a whole literal on one line. */
export function contentOf(token: Token): string | undefined {
  return token.kind === "string" ? /^\w{0,2}(["'`])(.*)\1$/.exec(token.text)?.[2] : undefined;
}
