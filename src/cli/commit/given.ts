import { readAnswer } from "../../convention/answers.ts";
import { fieldFor } from "../../convention/fields.ts";
import type { Answer, Convention, Field, Meaning } from "../../convention/model.ts";
import { fieldProblems } from "../../convention/validate.ts";
import { Failure } from "../../failure.ts";
import { readHint } from "../../propose/hint.ts";
import { breakingFor } from "../../propose/proposal.ts";
import { nearest } from "../../text/nearest.ts";
import { printableLine } from "../../text/printable.ts";
import { usageFailure } from "../arguments.ts";
import { type CommitFlags, hasOwnFlag } from "./flags.ts";

/** The answers on the command line. A later way of giving one replaces an earlier. */
export class Given {
  readonly answers = new Map<string, Answer>();
  private readonly faults: string[] = [];

  constructor(
    private readonly convention: Convention,
    flags: CommitFlags,
    fromFile: readonly [string, unknown][],
  ) {
    for (const [name, value] of fromFile) this.takeByName(name, value);
    if (flags.message) this.takeMessage(flags.message.join("\n\n"));
    for (const meaning of ["type", "scope", "subject", "body"] as const) {
      this.takeByMeaning(meaning, `--${meaning}`, flags[meaning]);
    }
    this.takeBreaking(flags.breaking, flags["breaking-desc"]);
    const own = new Map<string, unknown>(Object.entries(flags));
    for (const field of convention.fields.filter(hasOwnFlag)) this.takeRepeated(field, own.get(field.name));
    for (const [name, pairs] of Map.groupBy((flags.field ?? []).map(splitPair), ([key]) => key)) {
      const values = pairs.map(([, value]) => value);
      this.takeRepeated(this.fieldNamed(name), values);
    }
  }

  problems(): string[] {
    const invalid = this.convention.fields.flatMap((field) => {
      const answer = this.answers.get(field.name);
      return answer === undefined ? [] : fieldProblems(field, answer).map((problem) => `${field.name} ${problem}`);
    });
    return [...this.faults, ...invalid];
  }

  private fieldNamed(name: string): Field | undefined {
    const { fields } = this.convention;
    const field = fields.find((known) => known.name === name);
    if (field?.kind === "derived") this.faults.push(`${name} repeats ${field.from}, so give that instead`);
    if (field) return field;
    const names = fields.map((known) => known.name);
    const meant = nearest(name, names);
    this.faults.push(`There is no field "${name}". ${meant ? `Did you mean ${meant}?` : "--list-fields shows them."}`);
    return undefined;
  }

  private takeByName(name: string, value: unknown): void {
    const field = this.fieldNamed(name);
    if (!field) return;
    const isList = Array.isArray(value);
    if ([value].flat().some((item) => typeof item === "object") || (isList && field.kind !== "multi-select")) {
      this.faults.push(`${name} takes ${field.kind === "multi-select" ? "a list of values" : "one value"}`);
    } else {
      this.answers.set(name, isList ? value.map(String) : readAnswer(field, String(value)));
    }
  }

  /** A list's flag adds up when it is repeated. Of any other, the last counts. */
  private takeRepeated(field: Field | undefined, value: unknown): void {
    if (!field || value === undefined) return;
    const answers = [value].flat().map((text) => readAnswer(field, String(text)));
    const items = [...new Set(answers.flat().map(String))];
    this.answers.set(field.name, field.kind === "multi-select" ? items : (answers.at(-1) ?? ""));
  }

  private fieldMeaning(meaning: Meaning): Field | undefined {
    return fieldFor(this.convention, meaning) ?? this.convention.fields.find(({ name }) => name === meaning);
  }

  private takeByMeaning(meaning: Meaning, flag: string, text: string | undefined): void {
    const field = this.fieldMeaning(meaning);
    if (field) this.takeRepeated(field, text);
    else if (text) this.faults.push(`${flag}: the convention has no place for a ${meaning}. See --list-fields.`);
  }

  /** A prefix such as `fix(api):` answers those fields, rather than being written twice. */
  private takeMessage(text: string): void {
    const hint = readHint(text);
    const isSplit = hint.type !== undefined && this.fieldMeaning("type") !== undefined;
    this.takeByMeaning("subject", "-m", isSplit ? hint.subject : text.trim().split(/\r?\n/)[0]);
    this.takeByMeaning("body", "-m", hint.body || undefined);
    if (!isSplit) return;
    this.takeByMeaning("type", "-m", hint.type);
    this.takeByMeaning("scope", "-m", hint.scope ?? "");
    this.takeBreaking(hint.breaking, undefined);
  }

  private takeBreaking(flag: boolean | undefined, description: string | undefined): void {
    const isBreaking = flag ?? (description ? true : undefined);
    const mark = this.fieldMeaning("breaking");
    this.takeByMeaning("breakage", "--breaking-desc", description ?? (isBreaking === false ? "" : undefined));
    if (isBreaking === undefined) return;
    if (mark) this.answers.set(mark.name, breakingFor({ breaking: isBreaking }, mark) ?? "");
    else if (isBreaking && !description) {
      const advice = this.fieldMeaning("breakage") ? " Say what breaks with --breaking-desc." : "";
      this.faults.push(`--breaking: the convention has no mark for it.${advice}`);
    }
  }
}

export function splitPair(pair: string): [string, string] {
  const equals = pair.indexOf("=");
  if (equals < 1) throw usageFailure(`--field takes NAME=VALUE, not "${printableLine(pair)}".`);
  return [pair.slice(0, equals), pair.slice(equals + 1)];
}

export function refuseProblems(problems: readonly string[]): void {
  const lines = problems.map(printableLine);
  if (lines.length > 1) throw new Failure("refused", `${lines.length} problems:\n  ${lines.join("\n  ")}`);
  if (lines[0]) throw new Failure("refused", lines[0]);
}
