import { refuseProblems, splitPair } from "../../cli/arguments.ts";
import {
  type Composition,
  isAsked,
  jointProblems,
  messageFrom,
  recoverComposition,
  textOf,
} from "../../compose/composition.ts";
import { proposeAnswers } from "../../compose/proposed.ts";
import { completeAnswers, describeProblem, fieldProblems, isGate, readAnswer } from "../../convention/answers.ts";
import {
  type Answer,
  type Answers,
  type Convention,
  type Field,
  fieldFor,
  type Meaning,
} from "../../convention/model.ts";
import { Failure } from "../../failure.ts";
import { readHint } from "../../propose/hint.ts";
import { breakingFor } from "../../propose/proposal.ts";
import type { ChangeContext } from "../../repository/context.ts";
import { nearest } from "../../text/nearest.ts";
import { type CommitFlags, flagOf, hasOwnFlag } from "./flags.ts";

/** All that a message is written from. */
export interface Task {
  context: ChangeContext;
  convention: Convention;
  flags: CommitFlags;
  given: GivenAnswers;
  /** The message to start from: the last commit's, or the kept one. */
  earlier: string | undefined;
  /** A model's answers, which are proposed in place of the offline ones. */
  suggested?: Answers;
}

export interface WrittenMessage {
  message: string;
  /** Absent for a message that was taken as it stood, or edited by hand. */
  composition?: Composition;
}

export function startingPoint({ convention, earlier, context }: Task): Composition {
  if (earlier !== undefined) return recoverComposition(convention, earlier);
  return { convention, answers: new Map(), branch: context.repository.branch };
}

/** The header's limit binds here as it does in `lint`. Only one that nobody set gives way to `--no-lint`. */
export function limitsHeader({ flags, context: { settings } }: Task): boolean {
  return flags.lint !== false || settings.convention !== undefined || settings.config.headerLimit !== undefined;
}

/** Git's own message for a merge is not the convention's to judge. */
export function shouldLint({ flags, context }: Task, message: string): boolean {
  return (flags.lint ?? context.settings.config.commit?.lint ?? false) && message !== context.prepared?.message;
}

/** The answers on the command line. A later way of giving one replaces an earlier. */
export class GivenAnswers {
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

/** What git-com wraps the multiline answers of a file at. */
const GIT_COM_WIDTH = 65;

function takesProposal(field: Field, { flags, earlier, suggested }: Task): boolean {
  if (suggested) return true;
  if (field.meaning === "ticket") return earlier === undefined;
  if (field.meaning === "type" && !isAsked(field)) return true;
  return Boolean(field.required && (flags["no-prompt"] || !isAsked(field)));
}

function missingProblems(field: Field, answer: Answer | undefined, { flags }: Task): string[] {
  const problems = fieldProblems(field, answer);
  const advice = `Give ${flagOf(field)}`;
  if (textOf(answer) !== "") return problems.map((problem) => `${field.name} "${answer}" ${problem}. ${advice}.`);
  const canBeProposed = field.meaning !== undefined && !flags["no-prompt"];
  return problems.map(
    (problem) => `${field.name} ${problem}. ${advice}${canBeProposed ? ", or use --no-prompt" : ""}.`,
  );
}

function fillIn(task: Task, { convention, answers: earlier }: Composition): Answers {
  const answers = new Map([...earlier, ...task.given.answers]);
  const proposed = task.suggested ?? proposeAnswers(task.context, convention, answers).answers;
  for (const field of convention.fields.filter(({ name }) => !answers.has(name))) {
    const answer = takesProposal(field, task) ? proposed.get(field.name) : undefined;
    if (answer !== undefined) answers.set(field.name, answer);
  }
  return answers;
}

function asGitComWraps({ flags, context }: Task, composition: Composition): Composition {
  if (flags.answers === undefined || !context.settings.layers.some(({ tool }) => tool === "git-com"))
    return composition;
  const { convention } = composition;
  const fields = convention.fields.map((field) =>
    field.kind === "multiline" ? { wrap: GIT_COM_WIDTH, ...field } : field,
  );
  return { ...composition, convention: { ...convention, fields } };
}

/** The message from flags, an answers file and the proposal, with no question asked. */
export function writeWithoutPrompts(task: Task): WrittenMessage {
  const start = startingPoint(task);
  const { convention, branch } = start;
  const answers = fillIn(task, start);
  const complete = completeAnswers(convention, answers, branch);
  const open = convention.fields.filter(({ name }) => !task.given.answers.has(name) && !start.answers.has(name));
  const missing = open.flatMap((field) => missingProblems(field, complete.get(field.name), task));
  const declined = convention.fields.filter((field) => isGate(convention, field) && answers.get(field.name) === false);
  const invalid = [...task.given.problems(), ...declined.map(({ name }) => `${name} is no, which stops the commit`)];
  const lacksChange = task.flags["no-prompt"] && task.context.facts.files.length === 0 && task.earlier === undefined;
  if (lacksChange && missing.length > 0 && invalid.length === 0) {
    throw new Failure("nothing-to-do", "Nothing is staged to propose from.", { hints: [missing.join(" ")] });
  }
  const composition = asGitComWraps(task, { ...start, answers });
  const joint = limitsHeader(task) ? jointProblems(composition) : [];
  refuseProblems([...invalid, ...missing, ...joint.map(describeProblem)]);
  return { message: messageFrom(composition), composition };
}
