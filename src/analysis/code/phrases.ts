import type { Token } from "../../syntax/outline.ts";
import { looksSecret } from "../../text/secrets.ts";
import type { PhraseFact } from "../facts.ts";
import { commentWords, wordsOf } from "./normalise.ts";
import { codeAt, innermost, inTestCode, lineAt, type Reading, type Side } from "./side.ts";

type Phrase = Pick<PhraseFact, "kind" | "text">;

const MOST_PHRASES_IN_A_FILE = 30;
const LONGEST_LINE = 300;

const FLAGS = [
  /(?:[oO]ption|add_argument|[aA]rgument|Flag|\.on)\(\s*(?:names = \{?)?(?:["']-\w["'],\s*)?["'](?:-\w,? )?--([a-z][\w-]+)/,
  /(?:\b(?:p?flags?|fs|[fF]lagSet)|Flags\(\))\.(?:String|Bool|U?[iI]nt|Float|Duration|Count|Var)\w*\((?:&[\w.]+, )?"([a-z][\w-]+)"/,
  /(?:\.long\(|\blong = )"([a-z][\w-]+)"/,
  /#\[(?:arg|clap|structopt)\((?:[^\]]*, )?long[,)][^\n]*\n\s*(?:pub )?(\w+):/,
];
const VARIABLE =
  /(?:(?:process|Bun|import\.meta)\.env(?:\.|\[["'])|(?:[gG]et[eE]nv|LookupEnv|environ\.get|env::var(?:_os)?|ENV\.fetch|GetEnvironmentVariable)\(["']|(?:environ|ENV)\[["'])([A-Z][A-Z\d_]+)\b(?!["']?\]? ?=[^=])/;
const ROUTE =
  /(?:\b(?:app|router|server|routes?|mux|group|r|e|g|bp|Route)(?:\.|::)|@|#\[)(get|post|put|patch|delete)(?:Mapping)?\(\s*["'`](\/[\w/:{}<>*.-]{0,50})["'`]|\.Handle(?:Func)?\("(GET|POST|PUT|PATCH|DELETE) (\/[\w/{}.-]{0,50})"/i;
/** A call that makes an error, up to its first argument. */
const ERROR_CALL =
  /(?:[a-z]Error|\bError|Exception|Warning|\berrors\.(?:New|Errorf|Wrapf?)|\b(?:fmt|status)\.Errorf|\bpanic!?|\b(?:bail|anyhow)!|\bwarnings\.warn|#\[error)\($/;
const PLACEHOLDER = /["'`]?(?:%[#+\d.]*[a-zA-Z]|[$#]?\{[^}]*\})["'`]?/;
const DANGLING =
  /\b(?:a|an|the|to|of|for|in|on|at|by|from|with|as|is|be|or|and|but|got|than|not|was|found|use|expected)$/i;

/** The words that a change adds. Those that it only moves, even between files, do not count. */
export function findPhrases(readings: readonly Reading[]): PhraseFact[] {
  const oldComments = readings.map(({ before }) => commentWords([...before.tokens.values()].flat())).join("\n");
  const known = new Set(readings.flatMap(({ before }) => codePhrases(before).map(({ text }) => text)));
  return readings.flatMap((reading) => {
    const { file, after } = reading;
    const comments = newComments(reading, oldComments).map((comment) => ({ kind: "comment" as const, ...comment }));
    const found = [...(file.role === "test" ? [] : codePhrases(after)), ...comments];
    const fresh = found.filter(({ text, line }) => {
      const wanted = after.changed.has(line) && !known.has(text) && !looksSecret(text);
      return wanted && (file.role === "test" || !inTestCode(after, line)) && known.add(text);
    });
    return fresh.slice(0, MOST_PHRASES_IN_A_FILE).map(({ kind, text, line }) => {
      const inside = innermost(after.outline.declarations, line)?.name;
      return { kind, text, path: file.path, ...(inside && { inside }) };
    });
  });
}

function codePhrases(side: Side): (Phrase & { line: number })[] {
  return [...side.changed].flatMap((line) => {
    const text = lineAt(side, line);
    if (text.length > LONGEST_LINE || !/["'`]|env|long/.test(text) || codeAt(side, line).length === 0) return [];
    const phrase = errorMessage(side, line) ?? flag(side, line) ?? variable(text) ?? route(text);
    return phrase ? [{ ...phrase, line }] : [];
  });
}

function errorMessage(side: Side, number: number): Phrase | undefined {
  const tokens = codeAt(side, number);
  const index = tokens.findIndex((token) => token.kind === "string");
  const token = tokens[index];
  const leading = [...codeAt(side, number - 1), ...tokens.slice(0, index)].slice(-5);
  if (
    !token ||
    !ERROR_CALL.test(
      leading
        .map(({ kind, text }, at) => (kind === leading[at - 1]?.kind && kind === "word" ? ` ${text}` : text))
        .join(""),
    )
  )
    return undefined;
  const next = tokens[index + 1] ?? codeAt(side, number + 1)[0];
  const goesOn = next?.kind === "string" || next?.text === "+";
  const text = wholeClause(`${/^\w{0,2}(["'`])(.*)\1$/.exec(token.text)?.[2] ?? ""}${goesOn ? "{}" : ""}`, goesOn);
  return text === undefined ? undefined : { kind: "error-message", text };
}

/** The first clause of a message, if it reads well without the values that are put into it. */
function wholeClause(message: string, goesOn: boolean): string | undefined {
  const [clause = ""] = message.replace(/^\[[^\]]*\]:? |^[\w.]+: /, "").split(/[.:;!](?:\s|$)|\\n/);
  const [start = "", ...rest] = clause.split(PLACEHOLDER);
  const text = start.trim().replace(/,? (?:but )?(?:got|found|received)$/, "");
  if (rest.length > 0 && (goesOn || rest.join("").trim() !== "" || DANGLING.test(text))) return undefined;
  return /^[A-Za-z`'"][^\\]* .*[\w`'")]$/.test(text) && text.length <= 100 ? text : undefined;
}

function flag(side: Side, line: number): Phrase | undefined {
  const text = lineAt(side, line);
  // A definition may start on the line above, and a derived one takes its name from the line below.
  const opened = lineAt(side, line - 1).endsWith("(") ? lineAt(side, line - 1).slice(-LONGEST_LINE) : "";
  const wrapped = `${opened}${text}\n${text.includes("#[") ? lineAt(side, line + 1) : ""}`;
  const names = /--|long|[fF]lag|fs\./.test(text) ? FLAGS.map((pattern) => pattern.exec(wrapped)?.[1]) : [];
  const name = names.find(Boolean);
  return name ? { kind: "flag", text: `--${name === names.at(-1) ? name.replaceAll("_", "-") : name}` } : undefined;
}

function variable(text: string): Phrase | undefined {
  const name = VARIABLE.exec(text)?.[1];
  return name === undefined ? undefined : { kind: "variable", text: name };
}

function route(text: string): Phrase | undefined {
  const [method, path] = (text.includes("/") ? ROUTE.exec(text) : null)?.slice(1).filter(Boolean) ?? [];
  return method && path ? { kind: "route", text: `${method.toUpperCase()} ${path}` } : undefined;
}

const MARKERS = /^\s*(?:\/\/[/!]?|\/\*+!?|\*(?!\/)|#+|--|r?"""|''')|(?:\*\/|"""|''')\s*$/g;
const BOILERPLATE = /copyright|licen[sc]ed?\b|spdx|generated by|do not edit/i;
const NOT_PROSE =
  /^(?:todo|fixme|hack|xxx|see|eslint|biome|prettier|tslint|noqa|nolint|pylint|pragma|ruff|fmt|istanbul|c8|v8|noinspection|(?:end)?region|import|const|let|var|export)\b|^(?:type|go|safety|arrange|act|assert):|^(?:if|for) \(|\b(?:TODO|FIXME)\b|[;{}=|]|->|:\/\/|^[^A-Za-z`]|\w\([^)]/i;
const LONGEST_SENTENCE = 140;

/** The first sentences of the comments that a change writes, with their lines. Doc comments belong to symbols. */
function newComments({ after }: Reading, oldComments: string): { text: string; line: number }[] {
  const docs = after.outline.declarations.map((declaration) => wordsOf([declaration.doc]));
  const blocks: Token[][] = [];
  for (const token of [...after.tokens.values()].flat()) {
    if (token.kind !== "comment") continue;
    const block = blocks.at(-1);
    const continues = block?.at(-1)?.line === token.line - 1 && codeAt(after, token.line).length === 0;
    if (continues) block.push(token);
    else blocks.push([token]);
  }
  return blocks.flatMap((block) => {
    const line = block.find((token) => commentWords([token]) !== "")?.line ?? 0;
    const text = after.changed.has(line) ? firstSentence(block) : undefined;
    if (text === undefined) return [];
    const words = wordsOf([text]);
    return oldComments.includes(words) || docs.some((doc) => doc.includes(words)) ? [] : [{ text, line }];
  });
}

function firstSentence(block: Token[]): string | undefined {
  const lines = block.slice(0, 8).map((token) => token.text.slice(0, 400).replace(MARKERS, "").trim());
  if (BOILERPLATE.test(lines.join(" "))) return undefined;
  const [paragraph = ""] = lines
    .join("\n")
    .trim()
    .split(/\n(?:\n|[@*-]|https?:|[Ss]ee\b)|(?<=^.{0,60})\n(?=[A-Z])/);
  const [sentence = ""] = paragraph
    .replaceAll("\n", " ")
    .replace(/^note:\s*/i, "")
    .split(
      /(?<!\b(?:e\.g|i\.e|etc|vs))[.!](?:\s|$)|(?<=\w \w+ \w+)(?:[:;] | [—–-]+ |, (?:so|since|because|otherwise|which) )/,
    );
  const text = sentence.replace(/[\s:,]+$/, "");
  return text.length <= LONGEST_SENTENCE && text.includes(" ") && !NOT_PROSE.test(text) ? text : undefined;
}
