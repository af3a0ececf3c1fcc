import type { Facts } from "../../analysis/facts.ts";
import { headerOf } from "../../convention/render.ts";
import { messageOf, type Proposal } from "../../propose/proposal.ts";
import type { ProposalResult } from "../../propose/propose.ts";
import { printableLine } from "../../text/printable.ts";

const MOST_TEMPLATES = 10;

interface ReportedProposal extends Proposal {
  message: string;
  header: string;
  unspecific: boolean;
}

interface ReportedFile {
  path: string;
  oldPath?: string;
  status: string;
  role: string;
  content: string;
  nature: string;
  reading: string;
  addedLines: number;
  removedLines: number;
}

interface FactsReport extends Pick<Facts, "parser" | "patterns" | "imports" | "dependencies"> {
  files: ReportedFile[];
  symbols: Omit<Facts["symbols"][number], "doc">[];
  tests: Facts["tests"];
  /** What was not read in full, and why. */
  notes: string[];
}

/** A proposal and its grounds: what `--format json` prints and `--explain` puts into words. */
interface Report extends ReportedProposal, FactsReport {
  reasons: string[];
  scopeReason: string;
  types: { type: string; confidence: number }[];
  suggestions: ReportedProposal[];
  possiblyBreaking: string[];
  templates: { subject: string; template: string; fact: string; score: number; chance: number }[];
}

function rounded(value: number): number {
  return Math.round(value * 1000) / 1000;
}

function reportedProposal(proposal: Proposal, { convention, branch }: ProposalResult): ReportedProposal {
  const message = messageOf(proposal, convention, branch);
  const unspecific = proposal.unspecific ?? false;
  return { message, header: headerOf(message), ...proposal, unspecific, confidence: rounded(proposal.confidence) };
}

function readingNotes({ files, parserNote }: Facts): string[] {
  const count = (test: (file: Facts["files"][number]) => unknown, what: string): string[] => {
    const found = files.filter(test).length;
    return found > 0
      ? [`${found === 1 ? "1 file is" : `${found} files are`} ${what}, and judged from statistics.`]
      : [];
  };
  return [
    ...count((file) => file.reading === "over-budget", "past the parsing budget"),
    ...count((file) => file.content === "large", "past the size limit"),
    ...count((file) => file.abridged && file.reading !== "over-budget", "past the reading budget"),
    ...(parserNote ? [parserNote] : []),
  ];
}

function factsReport(facts: Facts): FactsReport {
  return {
    parser: facts.parser,
    patterns: facts.patterns,
    files: facts.files.map(({ path, oldPath, status, role, content, nature, reading, addedLines, removedLines }) => ({
      path,
      oldPath,
      status,
      role,
      content,
      nature,
      reading,
      addedLines,
      removedLines,
    })),
    symbols: facts.symbols.map(({ doc: _, ...symbol }) => symbol),
    imports: facts.imports,
    tests: facts.tests,
    dependencies: facts.dependencies,
    notes: readingNotes(facts),
  };
}

export function reportOf(result: ProposalResult, facts: Facts): Report {
  const { scope, subjects } = result.grounds();
  const [first] = result.proposals;
  return {
    ...reportedProposal(first, result),
    reasons: result.types.find(({ type }) => type === first.type)?.reasons() ?? [],
    scopeReason: first.scope === scope.scope ? scope.reason : "it follows from the header's template or length",
    types: result.types.map(({ type, probability }) => ({ type, confidence: rounded(probability) })),
    suggestions: result.proposals.map((proposal) => reportedProposal(proposal, result)),
    possiblyBreaking: result.possiblyBreaking,
    templates: subjects.slice(0, MOST_TEMPLATES).map(({ text, template, claim, score, chance }) => ({
      subject: text,
      template: template.subject,
      fact: claim.kind,
      score: rounded(score),
      chance: rounded(chance),
    })),
    ...factsReport(facts),
  };
}

/** The report for a message that git, the user or a model wrote. Only a model's comes in `parts`. */
export function writtenReport(message: string, origin: string | undefined, facts: Facts, parts?: Proposal): Report {
  const header = headerOf(message);
  const body = message.slice(header.length).trim();
  const written = {
    message,
    header,
    type: "",
    scope: "",
    subject: header,
    body,
    breaking: false,
    confidence: 1,
    ...parts,
    unspecific: false,
  };
  const grounds = {
    reasons: [`the message was ${origin}`],
    scopeReason: "",
    types: [],
    possiblyBreaking: [],
    templates: [],
  };
  return { ...written, ...grounds, suggestions: [written], ...factsReport(facts) };
}

const MOST_ROWS = 20;

function percent(share: number): string {
  return `${Math.round(share * 100)}%`;
}

function level(confidence: number): string {
  return confidence > 0.8 ? "high" : confidence > 0.5 ? "medium" : "low";
}

function section(title: string, rows: readonly string[]): string[] {
  if (rows.length === 0) return [];
  const shown = rows.length > MOST_ROWS ? [...rows.slice(0, MOST_ROWS), `and ${rows.length - MOST_ROWS} more`] : rows;
  return ["", title, ...shown.map((row) => `  ${printableLine(row)}`)];
}

function fileRow(file: Report["files"][number]): string {
  const size = file.content === "text" ? `+${file.addedLines} -${file.removedLines}` : file.content;
  const nature = file.nature === "comments" || file.nature === "format" ? `, ${file.nature} only` : "";
  return `${file.status.padEnd(8)} ${file.oldPath ? `${file.oldPath} -> ` : ""}${file.path} (${file.role}, ${size}${nature})`;
}

function symbolRow({ change, kind, owner, name, oldName, path, public: isPublic }: Report["symbols"][number]): string {
  const names = `${oldName ? `${oldName} -> ` : ""}${owner ? `${owner}.` : ""}${name}`;
  return `${change.padEnd(9)} ${isPublic ? "public " : ""}${kind} ${names} (${path})`;
}

export function explanationOf(report: Report): string {
  const others = report.types.filter(({ type, confidence }) => type !== report.type && confidence >= 0.01);
  return [
    report.message,
    "",
    ...(report.unspecific ? ["The diff shows nothing specific to say. Give your own subject with --hint."] : []),
    `Type: ${report.type}, with ${level(report.confidence)} confidence (${percent(report.confidence)})`,
    ...report.reasons.map((reason) => `  - ${printableLine(reason)}`),
    `Scope: ${report.scope || "none"} (${report.scopeReason})`,
    `Patterns: ${report.patterns.join(", ") || "none"}`,
    `Parser: ${report.parser}`,
    ...report.notes.map((note) => `  ${note}`),
    ...section(
      "Alternative types",
      others.map(({ type, confidence }) => `${type.padEnd(9)} ${percent(confidence)}`),
    ),
    ...section("Files", report.files.map(fileRow)),
    ...section("Symbols", report.symbols.map(symbolRow)),
    ...section(
      "Tests",
      report.tests.map(({ change, title }) => `${change.padEnd(9)} ${title}`),
    ),
    ...section(
      "Dependencies",
      report.dependencies.map(
        ({ change, name, from, to }) => `${change.padEnd(10)} ${name} ${[from, to].filter(Boolean).join(" -> ")}`,
      ),
    ),
    ...section("Possibly breaking", report.possiblyBreaking),
    ...section(
      "Subjects, with the rough chance that each is kept",
      report.templates.map(
        ({ chance, subject, template, fact }) => `${percent(chance).padStart(4)}  ${subject}  [${fact}: ${template}]`,
      ),
    ),
  ].join("\n");
}
