import type { FileFact, Role } from "../../analysis/facts.ts";
import { isCommitType } from "../../convention/types.ts";
import { sumOf } from "../../text/lists.ts";
import { printableLine } from "../../text/printable.ts";
import { looksSecret } from "../../text/secrets.ts";
import type { Claim } from "../claims/claim.ts";
import { findClaims } from "../claims/find.ts";
import type { Context } from "../context.ts";
import type { Scorer } from "../model/weights.ts";
import type { Overview } from "../overview.ts";
import { LIBRARY, type Template } from "./library.ts";

/** A subject that is true of the change. */
export interface Candidate {
  text: string;
  template: Template;
  claim: Claim;
  /** Which of the claim's places it names; -1 for none. */
  place: number;
  /** Of the claim's file; undefined when the claim spans roles. */
  role?: Role;
  /** The share of that role's edited lines that it accounts for. */
  coverage: number;
  /** The two subjects that it joins. */
  parts?: [Candidate, Candidate];
}

/** What the shortest type takes of a header. */
const SHORTEST_PREFIX = 4;
const LONGEST_PAIR = 62;
const PAGE = /^(?!\.git).*\.(?:mdx?|rst|adoc|qmd|txt)$/;
const DOUBLED_WORD = /(?:^|[ _-])([a-z]+?)s? \1s?(?: |$)|([A-Z][a-z]{3,}) \2$/i;
const OPTIONAL = /\[[^\]]*\]/g;

/** Whether text from the change may stand in a message. */
export function isTellable(text: string): boolean {
  return (
    text.trim() !== "" &&
    text.isWellFormed() &&
    printableLine(text) === text &&
    !text.includes("\ufffd") &&
    !looksSecret(text)
  );
}

/** Whether no bracket or quote was cut from its partner. */
function isBalanced(text: string): boolean {
  const count = (marks: RegExp): number => text.match(marks)?.length ?? 0;
  const isCut = /\w<\w[^>]*$|^[^']*[^s']'(?: |$)[^']*$/.test(text);
  return !isCut && count(/[([{]/g) === count(/[)\]}]/g) && count(/"/g) % 2 === 0;
}

/** The text with its placeholders replaced, or undefined when one has no value: nothing is ever left half said. */
export function fill(text: string, slots: Claim["slots"]): string | undefined {
  const pieces = text.split(/[{}]/);
  const used = new Set<string>();
  for (let position = 1; position < pieces.length; position += 2) {
    const name = pieces[position] ?? "";
    const value = slots[name];
    if (value === undefined) return undefined;
    // The same word twice, as in "update parser in parser", says nothing. An old and a new name may differ in case alone.
    const letters = /^(?:old|from|source)$/.test(name) ? `\0${value}` : value.toLowerCase().replace(/[-_ ]/g, "");
    if (used.has(letters) || used.has(`\0${value}`) || !isTellable(value)) return undefined;
    used.add(letters).add(`\0${value}`);
    pieces[position] = value;
  }
  return pieces.join("");
}

/** A template's wordings: with each of the claim's places, and without any where it can do without. */
function wordings(
  { subject }: Template,
  slots: Claim["slots"],
  places: readonly string[],
): [text: string, place: number][] {
  const choices = subject.includes("{place}") ? [...places.keys(), -1] : [-1];
  const sentence = /^\{\w+\}\[/.test(subject) ? ` ${fill(subject.replace(OPTIONAL, ""), slots)} ` : undefined;
  return choices.flatMap((place): [string, number][] => {
    const all = place < 0 ? slots : { ...slots, place: places[place] };
    // A sentence from a test or a comment may name the place already.
    if (place >= 0 && sentence?.includes(` ${places[place]} `)) return [];
    const frame = subject.replace(OPTIONAL, (part) => (fill(part, all) === undefined ? "" : part.slice(1, -1)));
    const text = fill(frame, all);
    return text === undefined || DOUBLED_WORD.test(text) || /^ensure \w+ing /.test(text) || !isBalanced(text)
      ? []
      : [[text, place]];
  });
}

function roleOf({ kind, traits, intent }: Claim, file: FileFact): Role | undefined {
  if (traits?.includes("mixed-roles")) return undefined;
  // A test is a test, even in a source file.
  return !intent && /^tests?-/.test(kind) ? "test" : file.role;
}

function traitsOf(claim: Claim, file: FileFact, role: Role | undefined): Set<string> {
  const traits = new Set(claim.traits).add(`role:${role}`);
  if (file.addedLines > 2 * file.removedLines) traits.add("net-added");
  if (file.removedLines > 1.5 * file.addedLines) traits.add("net-removed");
  if (file.status === "added") traits.add("new-file");
  if (file.nature === "none") traits.add("unedited");
  if (file.reading === "parsed") traits.add("code");
  if (PAGE.test(file.path)) traits.add("page");
  if (role === "ci" && file.path.includes("workflows/")) traits.add("workflow");
  return traits;
}

export function editedLines(files: readonly FileFact[]): number {
  return Math.max(
    1,
    sumOf(files, (file) => file.editedLines),
  );
}

/** What a candidate is worth by its template and by how much of the change it covers, without any fitted weight. */
export function priorOf({ template, coverage, role, claim, place }: Candidate, { mainFiles }: Overview): number {
  const isMain = claim.intent || role === undefined || role === mainFiles[0]?.role;
  const reach = claim.strength === undefined ? Math.sqrt(coverage) : Math.sqrt(claim.strength);
  return template.score + 3 * reach + (isMain ? 1 : 0) + (claim.intent ? 0 : place === 0 ? 0.5 : place > 0 ? 0.1 : 0);
}

const [PAIR, WHOLE_PAIR] = LIBRARY.pair as [Template, Template];
const LEAST_PART = 0.12;
const MOST_PARTS = 3;

function joined(first: Candidate, second: Candidate): string {
  const [verb = "", ...rest] = second.text.split(" ");
  const isShared = first.text.startsWith(`${verb} `) && !/ (?:to|in|from|with|of|when|if) /.test(first.text);
  return `${first.text} and ${isShared ? rest.join(" ") : second.text}`;
}

/** Two things that a change does, where neither is all of it. */
function pairsOf(candidates: readonly Candidate[], context: Context): Candidate[] {
  const total = editedLines(context.files);
  const isPart = ({ claim, template, text, role, coverage }: Candidate): boolean =>
    !claim.intent &&
    !template.plain &&
    template.score >= 2.6 &&
    !text.includes(" and ") &&
    !claim.traits?.some((trait) => /^(?:several|cryptic|seen|assigned)$/.test(trait)) &&
    !/^(?:name-|doc-(?:passage|example)|branch-|wrapper-removed)/.test(claim.kind) &&
    (claim.kind !== "expression-replaced" || claim.lines >= (context.byPath.get(claim.path)?.editedLines ?? 0)) &&
    !text.includes('"') &&
    coverage >= LEAST_PART / 2 &&
    claim.lines < 0.97 * total &&
    (role === context.mainFiles[0]?.role || !/^(?:source|stylesheet)$/.test(context.mainFiles[0]?.role ?? ""));
  const ranked = candidates.filter(isPart).sort((a, b) => priorOf(b, context) - priorOf(a, context));
  const parts = [...Map.groupBy(ranked, ({ claim }) => claim).values()].slice(0, MOST_PARTS + 1);
  const namesOf = ({ claim }: Candidate): string[] =>
    ["name", "target", "to", "topic", "element"].flatMap((slot) => claim.slots[slot] ?? []);
  return parts
    .flatMap((firsts, at) =>
      parts.slice(at + 1).flatMap((seconds): Candidate[] => {
        const first = firsts.find(({ place }) => place < 0) ?? (firsts[0] as Candidate);
        const second = seconds.find((each) => joined(first, each).length <= LONGEST_PAIR);
        if (!second || first.coverage + second.coverage < 3 * LEAST_PART) return [];
        const isOne =
          first.claim.path === second.claim.path && [first, second].some(({ claim }) => /^files?-/.test(claim.kind));
        const isTwin =
          first.claim.kind === second.claim.kind && !/^(?:files?|symbol|dependency)-/.test(first.claim.kind);
        if (
          first.text === second.text ||
          isOne ||
          isTwin ||
          namesOf(first).some((name) => second.text.includes(name)) ||
          namesOf(second).some((name) => first.text.includes(name))
        )
          return [];
        const lines = first.claim.lines + second.claim.lines;
        const isWhole = first.claim.path !== second.claim.path && context.files.length === 2 && lines >= 0.95 * total;
        const traits = [first.claim.path === second.claim.path ? "one-file" : "two-files"];
        const claim: Claim = { kind: "pair", path: first.claim.path, lines, slots: {}, traits };
        const coverage =
          first.role === second.role ? Math.min(1, first.coverage + second.coverage) : Math.min(1, lines / total);
        return [
          {
            text: joined(first, second),
            template: isWhole ? WHOLE_PAIR : PAIR,
            claim,
            place: second.place,
            role: first.role,
            coverage,
            parts: [first, second],
          },
        ];
      }),
    )
    .slice(0, MOST_PARTS);
}

export function findSubjectCandidates(context: Context, purpose?: string, themes?: Scorer): Candidate[] {
  const roleLines = new Map([...context.byRole].map(([role, files]) => [role, editedLines(files)]));
  const allLines = editedLines(context.files);
  const singles = findClaims(context, themes).flatMap((claim) => {
    const file = context.byPath.get(claim.path);
    if (!file) return [];
    const role = roleOf(claim, file);
    const coverage = Math.min(1, claim.lines / ((role && roleLines.get(role)) || allLines));
    const traits = traitsOf(claim, file, role);
    const has = (trait: string): boolean =>
      trait[0] === "!"
        ? !has(trait.slice(1))
        : traits.has(trait) ||
          context.traits.has(trait) ||
          (trait.startsWith("slot:") && claim.slots[trait.slice(5)] !== undefined);
    const slots = purpose ? { ...claim.slots, purpose } : claim.slots;
    return LIBRARY[claim.kind]
      .filter(({ when }) => when?.every(has) ?? true)
      .flatMap((template) =>
        wordings(template, slots, claim.places ?? []).map(([text, place]) => ({
          text,
          template,
          claim,
          place,
          role,
          coverage,
        })),
      );
  });
  const fitting = singles.filter(({ text }) => text.length <= context.headerAim - SHORTEST_PREFIX);
  return [...fitting, ...pairsOf(fitting, context)];
}

const PRODUCT: readonly Role[] = ["source", "stylesheet", "locale"];

/** The files that a commit of each type is about, when it has any of them. */
const ROLES_OF_TYPE: ReadonlyMap<string, readonly Role[]> = new Map([
  ["feat", [...PRODUCT, "manifest", "config", "build"]],
  ["fix", [...PRODUCT, "manifest", "config", "build"]],
  ["perf", [...PRODUCT, "manifest", "benchmark"]],
  ["security", [...PRODUCT, "manifest"]],
  ["refactor", [...PRODUCT, "manifest", "config", "build"]],
  ["docs", ["doc", "example", "source", "stylesheet"]],
  ["test", ["test", "fixture", "benchmark"]],
  ["ci", ["ci", "build"]],
  ["build", ["manifest", "lock", "build", "config", "ci"]],
]);

/** With more edited lines of source than this, a change is about its source. */
const MOST_INCIDENTAL_LINES = 60;

/** The translations that come with a feature, and the tests and updates that come with a large change to the source. */
function isAside({ claim, role }: Candidate, type: string, { byRole }: Overview): boolean {
  const lines = editedLines(byRole.get("source") ?? []);
  if (claim.kind === "translations-edited") return lines > 2 && type === "feat";
  if (claim.intent || lines <= MOST_INCIDENTAL_LINES) return false;
  if (role === "test") return type !== "test";
  return (
    /^dependenc(?:y-bumped|ies-(?:bumped|changed|mixed))$/.test(claim.kind) && /^(?:feat|fix|perf|refactor)$/.test(type)
  );
}

/** The candidates that can follow the type without contradicting it. */
export function agreeingWith(type: string, candidates: readonly Candidate[], overview: Overview): Candidate[] {
  const known = isCommitType(type) ? type : "chore";
  const typed = candidates.filter(
    ({ template, parts }) => (parts?.[0].template ?? template).types?.includes(known) ?? true,
  );
  const worded = typed.filter((candidate) => !isAside(candidate, type, overview));
  const roles = ROLES_OF_TYPE.get(type);
  if (!roles?.some((role) => overview.byRole.has(role))) return worded;
  const agreeing = worded.filter(({ role, claim }) => claim.intent || role === undefined || roles.includes(role));
  return agreeing.length > 0 ? agreeing : worded;
}
