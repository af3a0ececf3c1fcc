import type { Answer, Convention } from "../convention/model.ts";
import { headerOf, render } from "../convention/render.ts";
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
const WANTS_WORDS = ["subject-vague", "subject-empty"];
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
function bestDraft(check: Checker, original: Checked, strategies: readonly Strategy[]): Draft {
  let best: Draft = { ...original, changes: [] };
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

/** The message with its mechanical faults repaired, or as it was. */
export function repaired(check: Checker, original: Checked): string {
  return bestDraft(check, original, [REPAIR]).message;
}

/** A corrected message, if there is one that lints better. */
export function suggestionFor(
  check: Checker,
  original: Checked,
  convention: Convention,
  propose: Propose,
): Suggestion | undefined {
  const reword: Strategy = ({ rule, context }, parts) => rule.reword?.(parts, context, propose);
  const { message, changes } = withProposedParts(
    check,
    bestDraft(check, original, [REPAIR, reword]),
    convention,
    propose,
  );
  if (changes.length === 0) return undefined;
  return { message: message.trimEnd(), explanation: `It ${listOf([...new Set(changes)])}.` };
}
