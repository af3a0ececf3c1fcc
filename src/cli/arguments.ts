import { Failure } from "../failure.ts";
import { printableLine } from "../text/printable.ts";
import type { Command, Flag, Flags, FlagValues } from "./command.ts";

interface Spelling {
  name: string;
  flag: Flag;
  negated: boolean;
}

type Value = string | boolean | string[];

export const COMMON_FLAGS = {
  directory: { short: "C", value: "DIR", repeatable: true, help: "Run as if started in DIR" },
  help: { short: "h", help: "Show this help" },
} as const satisfies Flags;

interface ParsedArguments {
  flags: FlagValues<Flags>;
  operands: string[];
  directories: string[];
  help: boolean;
}

export async function parseArguments(name: string, command: Command, args: string[]): Promise<ParsedArguments> {
  const spellings = spellingsOf({ ...command.flags, ...COMMON_FLAGS });
  // `-amend` would be read as `-a -m end`.
  const slip = args.find((arg) => arg === "--" || (arg.length > 3 && arg[0] === "-" && spellings.has(arg.slice(1))));
  if (slip && slip !== "--") throw usageFailure(`Unknown flag ${slip}. Did you mean -${slip}?`);
  // A config can name a flag `constructor`.
  const values: Record<string, Value> = Object.create(null);
  const operands: string[] = [];
  for (const token of tokenise(args, spellings)) {
    if (token.kind === "positional") operands.push(token.value);
    if (token.kind !== "option") continue;
    const spelling = spellings.get(token.name);
    if (!spelling) {
      throw await unknownName(
        "flag",
        token.rawName,
        [...spellings.keys(), "version"].map((key) => `--${key}`),
        `gitmit ${name}`,
      );
    }
    if (spelling.flag.joinsOperand && token.value) {
      values[spelling.name] = true;
      operands.push(token.value);
      continue;
    }
    // `--scope --auto` is a forgotten value, not a scope.
    const forgotten = !token.inlineValue && /^--[a-z][a-z-]*$/.test(token.value ?? "");
    values[spelling.name] = readValue(
      spelling,
      token.rawName,
      forgotten ? undefined : token.value,
      values[spelling.name],
    );
  }
  const extra = operands[command.operands?.most ?? 0];
  if (extra !== undefined && !values.help)
    throw usageFailure(`Unexpected argument "${extra}". See gitmit ${name} --help.`);
  return parsedFrom(values, operands);
}

/**
 * What can be read before a command's `moreFlags` are known: the flags with a value that it declares itself.
 * Undefined when there is no call for more.
 */
export function previewArguments(command: Command, args: string[]): ParsedArguments | undefined {
  const spellings = spellingsOf({ ...command.flags, ...COMMON_FLAGS });
  // After a flag that is not known yet, a value such as "- Cache it" would be read as short flags.
  const plain = args.map((arg) => (/^-\s/.test(arg) ? "" : arg));
  const options = tokenise(plain, spellings).filter((token) => token.kind === "option");
  if (options.every(({ name }) => name !== "help" && spellings.has(name))) return undefined;
  const values: Record<string, Value> = {};
  for (const { name, rawName, value } of options) {
    const spelling = spellings.get(name);
    if (spelling?.flag.value && value)
      values[spelling.name] = readValue(spelling, rawName, value, values[spelling.name]);
  }
  return parsedFrom(values, []);
}

function parsedFrom({ directory, help, ...flags }: Record<string, Value>, operands: string[]): ParsedArguments {
  return {
    flags: flags as FlagValues<Flags>,
    operands,
    directories: Array.isArray(directory) ? directory : [],
    help: help === true,
  };
}

export function usageFailure(summary: string, ...hints: string[]): Failure {
  return new Failure("cannot-start", summary, { hints });
}

export async function unknownName(what: string, typed: string, known: string[], helpOf: string): Promise<Failure> {
  const { nearest } = await import("../text/nearest.ts");
  const meant = nearest(typed, known);
  return usageFailure(`Unknown ${what} ${typed}. ${meant ? `Did you mean ${meant}?` : `See ${helpOf} --help.`}`);
}

export function positiveInteger(flag: string, text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (!/^[1-9]\d{0,8}$/.test(text)) throw usageFailure(`--${flag} takes a whole number from 1, not "${text}".`);
  return Number(text);
}

export function spellingsOf(flags: Flags): Map<string, Spelling> {
  const spellings = new Map<string, Spelling>();
  for (const [name, flag] of Object.entries(flags)) {
    for (const spelling of [name, ...(flag.aliases ?? [])]) spellings.set(spelling, { name, flag, negated: false });
    if (flag.negatable) spellings.set(`no-${name}`, { name, flag, negated: true });
  }
  return spellings;
}

function tokenise(args: string[], spellings: Map<string, Spelling>): Token[] {
  const options = Object.fromEntries(
    [...spellings].map(([spelling, { name, flag }]) => [
      spelling,
      {
        type: flag.value ? ("string" as const) : ("boolean" as const),
        ...(flag.short && spelling === name ? { short: flag.short } : {}),
      },
    ]),
  );
  return tokensOf(args, options);
}

function readValue({ flag, negated }: Spelling, typed: string, text: string | undefined, earlier?: Value): Value {
  if (!flag.value) {
    if (text !== undefined) throw usageFailure(`${typed} takes no value.`);
    return !negated;
  }
  if (text === undefined) throw usageFailure(`${typed} needs a value: ${typed} ${flag.value}.`);
  if (flag.choices && !flag.choices.includes(text)) {
    throw usageFailure(`${typed} takes one of ${flag.choices.join(", ")}, not "${text}".`);
  }
  return flag.repeatable ? [...(Array.isArray(earlier) ? earlier : []), text] : text;
}

type Token =
  | { kind: "positional"; value: string }
  | { kind: "option"; name: string; rawName: string; value?: string; inlineValue?: boolean }
  | { kind: "option-terminator" };

type TokenRules = Record<string, { type: "string" | "boolean"; short?: string }>;

/** Hooks and scripts mostly pass only switches, and loading the parser takes longer than a millisecond. */
function plainToken(arg: string, rules: TokenRules): Token | undefined {
  if (!arg.startsWith("-")) return { kind: "positional", value: arg };
  const name = arg.slice(2);
  return arg.startsWith("--") && rules[name]?.type === "boolean" ? { kind: "option", name, rawName: arg } : undefined;
}

function tokensOf(args: string[], options: TokenRules): Token[] {
  const plain = args.flatMap((arg) => plainToken(arg, options) ?? []);
  if (plain.length === args.length) return plain;
  const { parseArgs }: typeof import("node:util") = require("node:util");
  return parseArgs({ args, options, strict: false, allowPositionals: true, tokens: true }).tokens;
}

/** `NAME=VALUE`, as `--field` takes it. */
export function splitPair(pair: string): [string, string] {
  const equals = pair.indexOf("=");
  if (equals < 1) throw usageFailure(`--field takes NAME=VALUE, not "${printableLine(pair)}".`);
  return [pair.slice(0, equals), pair.slice(equals + 1)];
}

/** Stops if there are any, and lists them all. */
export function refuseProblems(problems: readonly string[]): void {
  const lines = problems.map(printableLine);
  if (lines.length > 1) throw new Failure("refused", `${lines.length} problems:\n  ${lines.join("\n  ")}`);
  if (lines[0]) throw new Failure("refused", lines[0]);
}
