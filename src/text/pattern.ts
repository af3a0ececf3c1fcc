import type { RE2JS } from "re2js";
import { Failure } from "../failure.ts";

/** A regular expression from a config. It runs on an engine that never backtracks. */
interface Pattern {
  test(text: string): boolean;
  /** The first match, then each of its groups. */
  exec(text: string): (string | undefined)[] | null;
}

// Matching takes time in proportion to the compiled pattern times the text, so both are bounded.
const LONGEST_SOURCE = 1000;
const LARGEST_PROGRAM = 1200;
const MOST_GROUPS = 30;
/** A pattern sees no more of a text than this. */
export const LONGEST_INPUT = 5000;

const compiled = new Map<string, RE2JS | string>();

function engine(): typeof RE2JS {
  return (require("re2js") as typeof import("re2js")).RE2JS;
}

function reasonOf(error: unknown, source: string): string {
  if (/\(\?[=!]/.test(source)) return "look-ahead, (?=...) or (?!...), is not supported; match that text itself";
  if (/\\[1-9k]/.test(source)) return "back-references, such as \\1, are not supported";
  return (error as Error).message.replace("error parsing regexp: ", "").slice(0, 120);
}

function build(source: string, flags: string): RE2JS | string {
  if (source.length > LONGEST_SOURCE) return `it has more than ${LONGEST_SOURCE} characters`;
  const unknown = /[^dgimsuvy]/.exec(flags)?.[0];
  if (unknown) return `"${unknown}" is not a flag; use i, m or s`;
  const Engine = engine();
  const modes = flags.replace(/[^ims]/g, "");
  try {
    const whole = (modes && `(?${modes})`) + Engine.translateRegExp(source);
    const program = Engine.compile(whole, /\(\?<[=!]/.test(source) ? Engine.LOOKBEHINDS : 0);
    if (program.groupCount() > MOST_GROUPS) return `it has more than ${MOST_GROUPS} groups; use (?:...)`;
    return program.programSize() > LARGEST_PROGRAM ? "it repeats too much; use smaller counts in {}" : program;
  } catch (error) {
    return reasonOf(error, source);
  }
}

function programOf(source: string, flags: string): RE2JS | string {
  const key = `${flags}/${source}`;
  const program = compiled.get(key) ?? build(source, flags);
  compiled.set(key, program);
  return program;
}

/** Why a pattern cannot be used, as a clause. JavaScript's syntax is read, and Go's and Rust's. */
export function patternProblem(source: string, flags = ""): string | undefined {
  const program = programOf(source, flags);
  return typeof program === "string" ? program : undefined;
}

export function compilePattern(source: string, flags = ""): Pattern {
  const program = programOf(source, flags);
  if (typeof program === "string") {
    throw new Failure("cannot-start", `The pattern /${source.slice(0, 80)}/ cannot be used: ${program}.`);
  }
  return {
    test: (text) => program.test(text.slice(0, LONGEST_INPUT)),
    exec: (text) => {
      const matcher = program.matcher(text.slice(0, LONGEST_INPUT));
      if (!matcher.find()) return null;
      return Array.from({ length: matcher.groupCount() + 1 }, (_, group) => matcher.group(group) ?? undefined);
    },
  };
}
