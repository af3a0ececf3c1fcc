import type { Token } from "../../../syntax/outline.ts";
import { looksSecret, namesSecret } from "../../../text/secrets.ts";
import { sameTexts } from "../normalise.ts";
import { innermost, squeeze } from "../side.ts";
import { commonEnds } from "./align.ts";
import { nullTestsIn, startsCondition } from "./conditions.ts";
import type { CodeLine, Edit, Surroundings } from "./edit.ts";
import {
  calleeBefore,
  calleesOf,
  contentOf,
  declaresOn,
  endOfName,
  isErrorCall,
  isJoiner,
  isLogCall,
  isName,
  isNull,
  lastPartOf,
  leadingTo,
  nameEndingAt,
  openCall,
} from "./names.ts";
import { proseEdits } from "./prose.ts";

/** A line and its new version, with the tokens between their common start and common end. */
interface Revision {
  before: CodeLine;
  after: CodeLine;
  head: number;
  lost: Token[];
  gained: Token[];
  around: Surroundings;
}

/** The first rule that finds something decides. */
const RULES = [typeChange, substitutions, nullChecks, replacedCall, addedOrRemovedCall];

export function editsOfChangedLine(before: CodeLine, after: CodeLine, around: Surroundings): Edit[] {
  const { head, tail } = commonEnds(before.tokens, after.tokens);
  const middleOf = ({ tokens }: CodeLine): Token[] => tokens.slice(head, tokens.length - tail);
  const revision = { before, after, head, lost: middleOf(before), gained: middleOf(after), around };
  let edits: Edit[] = [];
  for (const rule of RULES) if (edits.length === 0) edits = rule(revision);
  const sameMeaning = edits.some(({ kind }) => kind === "name-replaced" || kind === "type-changed");
  return !sameMeaning && changesCondition(revision) ? [...edits, { kind: "condition-changed" }] : edits;
}

function changesCondition({ before, after, lost, gained }: Revision): boolean {
  const opensBlock = ({ tokens }: CodeLine): boolean =>
    startsCondition(tokens) && /^[{:)]$/.test(tokens.at(-1)?.text ?? "");
  const matters = [...lost, ...gained].some((token) => !/^(?:[(){}]|else|if|elif)$/.test(token.text));
  // In Go, `if err := save(); err != nil` mostly changes in its call.
  const initialises = after.tokens.some((token) => token.text === ";");
  return opensBlock(before) && opensBlock(after) && matters && !initialises;
}

function typeChange(revision: Revision): Edit[] {
  const { before, after, lost, gained, around } = revision;
  if (!around.language?.typeAnnotations) return [];
  const [a, b] = [before, after].map(({ side, number }) => innermost(side.outline.declarations, number));
  const inType =
    b?.kind === "type" && a?.name === b.name && after.number === b.lines.end && b.lines.start === b.lines.end;
  const inSignature =
    a !== undefined &&
    b?.name === a.name &&
    a.signature !== b.signature &&
    a.parameters.join() === b.parameters.join() &&
    ![...lost, ...gained].some((token) => token.text === "=") &&
    after.tokens[revision.head - 1]?.text !== "=" &&
    a.signature.includes(joined(lost)) &&
    b.signature.includes(joined(gained));
  const sameWithoutTypes = sameTexts(withoutTypes(before.tokens), withoutTypes(after.tokens));
  return inType || inSignature || sameWithoutTypes ? [{ kind: "type-changed" }] : [];
}

function joined(tokens: Token[]): string {
  return squeeze(tokens.map((token) => token.text).join("")).replace(/^:|^->/, "");
}

/** Without `as T`, and without the annotation of `const x: T = y`. */
function withoutTypes(tokens: Token[]): Token[] {
  const equals = tokens.findIndex((token) => token.text === "=");
  const isAnnotated = /^(?:const|let|var)$/.test(tokens[0]?.text ?? "") && tokens[2]?.text === ":" && equals > 2;
  const plain = isAnnotated ? tokens.toSpliced(2, equals - 2) : tokens;
  if (/^(?:with|except|import|export|from)$/.test(plain[0]?.text ?? "")) return plain;
  return plain.filter((token, index) => token.text !== "as" && plain[index - 1]?.text !== "as");
}

/** Lines of one shape, where one or two names or literals took the place of others. */
function substitutions(revision: Revision): Edit[] {
  const { before, after } = revision;
  if (before.tokens.length !== after.tokens.length) return [];
  const swaps = new Map<string, Edit[]>();
  after.tokens.forEach((token, index) => {
    const old = before.tokens[index];
    if (!old || old.text === token.text || swaps.has(`${old.text} ${token.text}`)) return;
    swaps.set(`${old.text} ${token.text}`, substitution(old, token, index, revision));
  });
  const edits = [...swaps.values()];
  const isSure = edits.length === 1 || (edits.length === 2 && after.tokens.length > 8 && revision.lost.length > 3);
  return isSure && edits.every((found) => found.length > 0) ? edits.flat() : [];
}

function substitution(old: Token, token: Token, index: number, revision: Revision): Edit[] {
  const { before, after } = revision;
  if (isLiteral(old) && isLiteral(token)) return literalChange(old, token, leadingTo(after, index));
  if (!isName(old) || !isName(token) || Math.max(old.text.length, token.text.length) > 40) return [];
  const declares = after.side.outline.declarations.some((it) => it.nameLine === token.line && it.name === token.text);
  const { lostWords, gainedWords } = revision.around;
  // Where both names live on, the code around them was rearranged.
  if (declares || gainedWords.has(old.text) || lostWords.has(token.text)) return [];
  // In `io.Read(x)` the module is part of what is called; in `list.push(x)` the variable is not.
  const last = isImported(before, old.text) || isImported(after, token.text) ? endOfName(after.tokens, index) : index;
  const [from, to] = [before, after].map(({ tokens }) => calleeBefore(tokens, last + 1));
  return [from && to ? { kind: "call-replaced", from, to } : { kind: "name-replaced", from: old.text, to: token.text }];
}

function isImported({ side }: CodeLine, name: string): boolean {
  return side.outline.imports.some(({ module, names }) => names.includes(name) || lastPartOf(module) === name);
}

function isLiteral(token: Token): boolean {
  return token.kind === "number" || token.kind === "string" || isNull(token) || /^(?:true|false)$/i.test(token.text);
}

function literalChange(old: Token, token: Token, leading: Token[]): Edit[] {
  const prose = token.kind === "string" && /\s|:\/\//.test(token.text) ? proseEdits(old.text, token.text) : [];
  if (prose.length > 0) return prose;
  const callee = openCall(leading);
  if (token.kind === "string" && (isErrorCall(callee) || isLogCall(callee))) return [{ kind: "message-changed" }];
  const assigns = /^(?:=|:|:=)$/.test(leading.at(-1)?.text ?? "") && !leading.some((it) => it.text === "?");
  const target = assigns ? assignedName(leading) : undefined;
  const [from, to] = [shownValue(old), shownValue(token)];
  const values =
    from !== undefined && to !== undefined && from !== to && !(token.kind === "string" && namesSecret(joined(leading)));
  if (target === undefined && !values) return [];
  return [{ kind: "value-changed", ...(target && { target }), ...(values && { from, to }) }];
}

/** The name before the `=` or `:` that ends these tokens, passing over a type: `MAX: u32 =`, `var max int =`. */
function assignedName(leading: Token[]): string | undefined {
  const last = leading.length - 2;
  const textAt = (index: number): string => leading[index]?.text ?? "";
  if (textAt(last + 1) === ":")
    return /^(?:case|if|else)$/.test(textAt(last - 1)) ? undefined : nameEndingAt(leading, last);
  const colon = [last - 1, last - 2].find(
    (index) => textAt(index) === ":" && leading[index]?.line === leading[last]?.line,
  );
  if (colon !== undefined) return nameEndingAt(leading, colon - 1);
  if (/^(?:string|bool|u?int\d*|float\d*)$/.test(textAt(last))) return nameEndingAt(leading, last - 1);
  return nameEndingAt(leading, last);
}

function shownValue(token: Token): string | undefined {
  const value = token.kind === "string" ? contentOf(token) : token.text;
  return value !== undefined && /^[\w@.][\w./@:+-]{0,29}$/.test(value) && !looksSecret(value) ? value : undefined;
}

function nullChecks({ before, after, around }: Revision): Edit[] {
  if (["null", "nil", "None", "undefined"].some((word) => around.lostWords.has(word))) return [];
  const known = new Set(nullTestsIn(before.tokens).map((test) => test.subject));
  const fresh = nullTestsIn(after.tokens).filter(({ subject }) => !known.has(subject));
  // `a && a.b` to `a?.b` and `!a` to `a == null` only put an old check in other words.
  const onlyGains = isWithin(before.tokens, after.tokens);
  return onlyGains ? fresh.slice(0, 1).map(({ subject }) => ({ kind: "null-check-added", to: subject })) : [];
}

/** Whether the longer line has all of the shorter one's tokens, in order. */
function isWithin(shorter: Token[], longer: Token[]): boolean {
  let found = 0;
  for (const { text } of longer) {
    if (text === shorter[found]?.text || (text === "?." && shorter[found]?.text === ".")) found++;
  }
  return found === shorter.length;
}

/** `a.b(x)` to `c(x)`: the difference starts in the name of a call, and no other call comes or goes. */
function replacedCall({ before, after, head, lost, gained, around }: Revision): Edit[] {
  const [from, to] = [before, after].map(({ tokens }) => {
    const start = isJoiner(tokens[head]) || tokens[head]?.text === "(" ? head - 1 : head;
    return calleeBefore(tokens, endOfName(tokens, start) + 1);
  });
  if (!from || !to || from === to || declaresOn(after.side, after.number)) return [];
  if (lastPartOf(from) === lastPartOf(to) && !isImported(before, from.split(/\W/)[0] ?? "")) return [];
  const onlyTheName = [...lost, ...gained].every((token) => isName(token) || isJoiner(token));
  const others = (line: CodeLine, callee: string): string =>
    calleesOf(line.tokens)
      .filter((it) => it !== callee)
      .join();
  const takesItsPlace =
    head > 1 &&
    others(before, from) === others(after, to) &&
    !around.gainedWords.has(lastPartOf(from)) &&
    !around.lostWords.has(lastPartOf(to));
  return onlyTheName || takesItsPlace ? [{ kind: "call-replaced", from, to }] : [];
}

/** A call that was wrapped around a value or chained to it, or taken off it. */
function addedOrRemovedCall({ before, after, around }: Revision): Edit[] {
  if (declaresOn(after.side, after.number) && after.tokens.every((token) => token.text !== "=")) return [];
  const only = (line: CodeLine, other: CodeLine, elsewhere: ReadonlySet<string>): string | undefined => {
    const callees = calleesOf(line.tokens).filter((callee) => !elsewhere.has(lastPartOf(callee)));
    return callees.length === 1 && isWithin(other.tokens, line.tokens) ? callees[0] : undefined;
  };
  const to = only(after, before, around.lostWords);
  const from = only(before, after, around.gainedWords);
  return to ? [{ kind: "call-added", to }] : from ? [{ kind: "call-removed", from }] : [];
}
