export type Token =
  | { kind: "positional"; value: string }
  | { kind: "option"; name: string; rawName: string; value?: string; inlineValue?: boolean }
  | { kind: "option-terminator" };

export type TokenRules = Record<string, { type: "string" | "boolean"; short?: string }>;

/** Hooks and scripts mostly pass only switches, and loading the parser takes longer than a millisecond. */
function plainToken(arg: string, rules: TokenRules): Token | undefined {
  if (!arg.startsWith("-")) return { kind: "positional", value: arg };
  const name = arg.slice(2);
  return arg.startsWith("--") && rules[name]?.type === "boolean" ? { kind: "option", name, rawName: arg } : undefined;
}

export function tokensOf(args: string[], options: TokenRules): Token[] {
  const plain = args.flatMap((arg) => plainToken(arg, options) ?? []);
  if (plain.length === args.length) return plain;
  const { parseArgs }: typeof import("node:util") = require("node:util");
  return parseArgs({ args, options, strict: false, allowPositionals: true, tokens: true }).tokens;
}
