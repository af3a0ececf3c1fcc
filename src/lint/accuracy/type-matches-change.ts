import type { FileFact, Role } from "../../analysis/facts.ts";
import { fieldFor } from "../../convention/model.ts";
import { TYPE } from "../../convention/presets.ts";
import type { CommitType } from "../../convention/types.ts";
import { optionFor, typeOfValue } from "../../convention/vocabulary.ts";
import { counted } from "../../english/words.ts";
import { type Overview, totalLines } from "../../propose/overview.ts";
import { contradicts } from "../../propose/type/rules.ts";
import { printableLine } from "../../text/printable.ts";
import type { Rule } from "../rule.ts";
import { accuracyRule, type Comparison, isBarelySupported, isPoorlySupported, pathsOf } from "./comparison.ts";

/** A kind of change that leaves the product as it was. */
interface SupportingChange {
  what: string;
  /** The type that is meant for it. */
  type: CommitType;
  /** How a header owns up to it, as `fix(docs)` and `fix: flaky test` do. */
  admission: RegExp;
  holds(file: FileFact): boolean;
}

const PROSE = /doc|readme|typo|comment|link|spell|site/i;

function hasRole(...roles: Role[]): SupportingChange["holds"] {
  return ({ role }) => roles.includes(role);
}

const SUPPORTING_CHANGES: readonly SupportingChange[] = [
  { what: "tests", type: "test", admission: /test|spec|e2e|bench|fixture|flak/i, holds: hasRole("test", "fixture") },
  { what: "documentation", type: "docs", admission: PROSE, holds: hasRole("doc") },
  {
    what: "CI files",
    type: "ci",
    admission: /\bc[id]\b|publish|workflow|action|pipeline|release|build/i,
    holds: hasRole("ci"),
  },
  { what: "comments", type: "docs", admission: PROSE, holds: ({ nature }) => nature === "comments" },
  {
    what: "layout",
    type: "style",
    admission: /format|lint|style|space|indent|line/i,
    holds: (file) => file.nature === "format",
  },
];

const SUBJECT_MATTER: ReadonlyMap<CommitType, string> = new Map([
  ["docs", "documentation"],
  ["test", "test"],
  ["ci", "CI or build file"],
  ["build", "build file or manifest"],
]);

const PRODUCT_TYPES: readonly CommitType[] = ["feat", "fix", "perf", "refactor", "security"];

/** A site, a demo or a tutorial is documentation that is written as code. */
const DOC_CODE = /doc|site|www|demo|tutorial|example|stories/i;
const TOOLING = hasRole("manifest", "lock", "config", "build", "ci", "note");

function codeFiles({ files }: Overview, type: CommitType): FileFact[] {
  const code = files.filter(({ role, nature }) => role === "source" && nature === "content");
  return type === "docs" ? code.filter(({ path }) => !DOC_CODE.test(path)) : code;
}

/** `feat` on tests alone. People call much else a fix or a refactoring, so there the subject must be off as well. */
function onlySupporting(
  comparison: Comparison,
  type: CommitType,
  isSayable: (type: CommitType) => boolean,
): string | false {
  const { overview, parts, subject } = comparison;
  const supporting =
    PRODUCT_TYPES.includes(type) && SUPPORTING_CHANGES.find(({ holds }) => overview.files.every(holds));
  if (!supporting || !isSayable(supporting.type) || supporting.admission.test(parts.scope.text)) return false;
  const isLoose = type !== "feat" || supporting.type === "ci";
  const isExcused = isLoose && (supporting.admission.test(subject) || !isBarelySupported(comparison));
  return !isExcused && `changes only ${supporting.what}, in ${pathsOf(overview.files)}`;
}

/** `feat` on manifests and settings, with a subject that is not about them. */
function onlyTooling(comparison: Comparison, type: CommitType): string | false {
  const { files } = comparison.overview;
  const isOff = ["feat", "perf", "refactor"].includes(type) && isBarelySupported(comparison) && files.every(TOOLING);
  return isOff && `changes no code, only ${pathsOf(files)}`;
}

/** Code is often changed for the build's sake, and it holds help texts. The subject must be true of it. */
function mayServe(comparison: Comparison, type: CommitType): boolean {
  if (type === "ci" || type === "build") return !isBarelySupported(comparison);
  return (
    type === "docs" && PROSE.test(comparison.subject) && !isPoorlySupported(comparison) && comparison.found.length > 0
  );
}

/** `test` on a change without tests. */
function lacksSubjectMatter(comparison: Comparison, type: CommitType): string | false {
  const { overview } = comparison;
  const matter = SUBJECT_MATTER.get(type);
  if (!matter || !contradicts(overview, type)) return false;
  if (type === "test" && overview.files.some(({ testLines }) => testLines > 0)) return false;
  const code = codeFiles(overview, type);
  if (code.length > 0) return !mayServe(comparison, type) && `changes code in ${pathsOf(code)}, and no ${matter}`;
  return isBarelySupported(comparison) && `changes ${pathsOf(overview.files)}, and no ${matter}`;
}

/** `docs` where a comment or a page comes along with code, and the subject is about neither. */
function mostlyCode(comparison: Comparison, type: CommitType): string | false {
  const { overview } = comparison;
  const code = codeFiles(overview, type);
  const [lines, total] = [totalLines(code), totalLines(overview.files)];
  const isOff =
    SUBJECT_MATTER.has(type) && lines * 2 > total && isPoorlySupported(comparison) && !mayServe(comparison, type);
  return isOff && `is mostly code: ${lines} of its ${counted(total, "changed line")} are in ${pathsOf(code)}`;
}

/** `docs` or `style` on new code, which a comment or a line in the README does not make documentation. */
function addsCode({ overview }: Comparison, type: CommitType): string | false {
  if (type !== "docs" && type !== "style") return false;
  const code = codeFiles(overview, type);
  const added = overview.facts.symbols.find(
    (symbol) => symbol.change === "added" && symbol.public && code.some(({ path }) => path === symbol.path),
  );
  if (!added || totalLines(code) * 2 < totalLines(overview.files)) return false;
  return printableLine(`adds the ${added.kind} ${added.name} to ${added.path}`);
}

export const typeMatchesChange: Rule = accuracyRule("type-matches-change", "warning", (comparison, { convention }) => {
  const { text, position } = comparison.parts.type;
  const field = fieldFor(convention, "type") ?? TYPE;
  const type = text === "" ? undefined : typeOfValue(field, text);
  if (!type) return undefined;
  // A convention with few types has no better word than this one, or than `fix`.
  const isSayable = (other: CommitType): boolean => {
    const value = optionFor(field, other)?.value ?? other;
    return value !== text && typeOfValue(field, value) !== "fix";
  };
  const checks = isSayable("chore") ? [onlyTooling, lacksSubjectMatter, addsCode, mostlyCode] : [];
  const shown =
    onlySupporting(comparison, type, isSayable) || checks.map((check) => check(comparison, type)).find(Boolean);
  return shown ? { explanation: `The type is "${printableLine(text)}", but the diff ${shown}.`, position } : undefined;
});
