import type { Facts } from "../../analysis/facts.ts";
import { headerOf } from "../../convention/render.ts";
import { messageOf, type Proposal } from "../../propose/proposal.ts";
import type { ProposalResult } from "../../propose/propose.ts";

const MOST_TEMPLATES = 10;

interface ReportedProposal extends Proposal {
  message: string;
  header: string;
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
export interface Report extends ReportedProposal, FactsReport {
  reasons: string[];
  scopeReason: string;
  types: { type: string; confidence: number }[];
  suggestions: ReportedProposal[];
  possiblyBreaking: string[];
  templates: { subject: string; template: string; fact: string; score: number }[];
}

function rounded(value: number): number {
  return Math.round(value * 1000) / 1000;
}

function reportedProposal(proposal: Proposal, { convention, branch }: ProposalResult): ReportedProposal {
  const message = messageOf(proposal, convention, branch);
  return { message, header: headerOf(message), ...proposal, confidence: rounded(proposal.confidence) };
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
    templates: subjects.slice(0, MOST_TEMPLATES).map(({ text, template, lead, score }) => ({
      subject: text,
      template: template.subject,
      fact: lead.kind,
      score: rounded(score),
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
