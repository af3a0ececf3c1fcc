import { parseHeader } from "../convention/message/lenient.ts";
import type { Answer, Convention } from "../convention/model.ts";
import { headerOf, render } from "../convention/render.ts";
import { saysNothing } from "../english/vagueness.ts";
import { listOf } from "../english/words.ts";
import { type Checked, type Checker, isBetter } from "./check.ts";
import type { Suggestion } from "./finding.ts";
import { answersIn, fieldMeaning } from "./parts.ts";
import { type MessageParts, type Propose, type Repair, replacing } from "./rule.ts";

interface Draft extends Checked {
  changes: readonly string[];
}

type Strategy = (failure: Checked["failed"][number], parts: MessageParts) => Repair | false | undefined;

const REPAIR: Strategy = ({ rule, context }, parts) => rule.repair?.(parts, context);

/** Two rules may each undo the other's repair. */
const MOST_STEPS = 12;
/** Beside the accuracy rules, those that only other words can satisfy. */
const WANTS_WORDS = ["subject-empty"];
const WANTS_PREFIX = [
  "field",
  "type-enum",
  "unknown-type",
  "scope-enum",
  "unknown-scope",
  "scope-empty",
  "missing-scope",
];

function countOf({ findings }: Checked, name: string): number {
  return findings.filter(({ rule }) => rule === name).length;
}

/** The first change that helps its own rule. It may bring other faults to light, as mending the header's form does. */
function nextDraft(check: Checker, draft: Draft, strategies: readonly Strategy[]): Draft | undefined {
  for (const strategy of strategies) {
    for (const failure of draft.failed) {
      const repair = strategy(failure, draft.parts);
      if (!repair || repair.message === draft.message) continue;
      const next = check(repair.message);
      const keepsForm = next.parts.isWellFormed || !draft.parts.isWellFormed;
      if (keepsForm && countOf(next, failure.rule.name) < countOf(draft, failure.rule.name)) {
        return { ...next, changes: [...draft.changes, repair.change] };
      }
    }
  }
  return undefined;
}

/** The best of the drafts that the rules' own changes lead to. */
function bestDraft(check: Checker, start: Draft, strategies: readonly Strategy[]): Draft {
  let best = start;
  let draft: Draft | undefined = best;
  for (let step = 0; draft && step < MOST_STEPS; step++) {
    draft = nextDraft(check, draft, strategies);
    if (draft && isBetter(draft.findings, best.findings)) best = draft;
  }
  return best;
}

function asksForProposal({ failed, findings }: Checked, names: readonly string[]): boolean {
  const grave = findings.filter(({ severity, position }) => severity !== "info" && position.line === 1);
  return failed.some(
    ({ rule }) => (rule.needsFacts || names.includes(rule.name)) && grave.some((each) => each.rule === rule.name),
  );
}

/** Takes the type, the scope and last the subject from gitmit's own proposal, each only where it helps. */
function withProposedParts(check: Checker, start: Draft, convention: Convention, propose: Propose): Draft {
  if (!asksForProposal(start, [...WANTS_PREFIX, ...WANTS_WORDS])) return start;
  const proposed = answersIn(convention, headerOf(propose() ?? ""));
  let draft = start;
  for (const meaning of proposed ? (["type", "scope", "subject"] as const) : []) {
    const name = fieldMeaning(convention, meaning)?.name;
    const own = answersIn(convention, draft.parts.header.text);
    if (!name || !own || (meaning === "subject" && !asksForProposal(draft, WANTS_WORDS))) continue;
    const header = headerOf(render(convention, new Map<string, Answer>(own).set(name, proposed?.get(name) ?? "")));
    const repair = replacing(
      draft.parts,
      draft.parts.header,
      header,
      `takes the ${meaning} from what the commit changes`,
    );
    const next = repair && check(repair.message);
    if (repair && next && isBetter(next.findings, draft.findings))
      draft = { ...next, changes: [...draft.changes, repair.change] };
  }
  return draft;
}

/** The header's words, if they say nothing. The rule for that may be off, and cannot see into a malformed header. */
function emptyWordsOf({ parts, failed }: Checked): string | undefined {
  const { header, subject } = parts;
  if (failed.some(({ rule }) => rule.name === "subject-vague")) return subject.text;
  // "Fix #12" closes its issue.
  if (/\bfix(?:e[sd])?:? #\d/i.test(header.text)) return undefined;
  const own = parseHeader(header.text.trim()).subject;
  return [subject.text || own, own].find(saysNothing);
}

/** The proposal in the place of words that say nothing. A type, scope or ticket beside them stays. */
function withProposedWords(
  check: Checker,
  { parts, changes }: Draft,
  words: string,
  convention: Convention,
  propose: Propose,
): Draft | undefined {
  const proposed = headerOf(propose("diff") ?? "");
  const subject = answersIn(convention, proposed)?.get(fieldMeaning(convention, "subject")?.name ?? "");
  const own = parts.header.text.trim();
  const at = own.lastIndexOf(words);
  const [before, after] = [own.slice(0, at), own.slice(at + words.length)];
  const isWhole = after === "" && /^(?:\W*wip\W*|🚧 *|:construction: *)?$/i.test(before);
  const header = isWhole ? proposed : `${before}${subject ?? parseHeader(proposed).subject}${after}`;
  const change = `takes the ${isWhole ? "header" : "subject"} from what the commit changes`;
  const repair = proposed !== "" && at >= 0 && replacing(parts, parts.header, header, change);
  return repair ? { ...check(repair.message), changes: [...changes, change] } : undefined;
}

/** The message with its mechanical faults repaired, or as it was. */
export function repaired(check: Checker, original: Checked): string {
  return bestDraft(check, { ...original, changes: [] }, [REPAIR]).message;
}

/** A corrected message, if there is one that lints better. */
export function suggestionFor(
  check: Checker,
  original: Checked,
  convention: Convention,
  propose: Propose,
): Suggestion | undefined {
  const mend = (start: Draft, proposer: Propose): Draft => {
    const reword: Strategy = ({ rule, context }, parts) => rule.reword?.(parts, context, proposer);
    return withProposedParts(check, bestDraft(check, start, [REPAIR, reword]), convention, proposer);
  };
  const start = { ...original, changes: [] };
  const isHeaderFaulty = original.findings.some(
    ({ position }) => position.line === original.parts.header.position.line,
  );
  const emptyIn = (checked: Checked): string | undefined => (isHeaderFaulty ? emptyWordsOf(checked) : undefined);
  const mended = emptyIn(original) === undefined ? mend(start, propose) : start;
  const words = emptyIn(mended);
  const reworded = words === undefined ? undefined : withProposedWords(check, mended, words, convention, propose);
  const best = reworded ? mend(reworded, () => propose("diff")) : mended;
  // A type before `wip` would pass, and help nobody.
  if (emptyIn(best) !== undefined || !isBetter(best.findings, original.findings)) return undefined;
  return { message: best.message.trimEnd(), explanation: `It ${listOf([...new Set(best.changes)])}.` };
}
