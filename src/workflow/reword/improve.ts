import type { Facts } from "../../analysis/facts.ts";
import type { Config } from "../../config/config.ts";
import { headerOf } from "../../convention/render.ts";
import type { Repository } from "../../git/repository.ts";
import { isBetter } from "../../lint/examine.ts";
import type { Verdict } from "../../lint/finding.ts";
import { createLinter, type Linter } from "../../lint/linter.ts";
import { answersIn, fieldMeaning } from "../../lint/parse/convention.ts";
import type { Case } from "../lint/case.ts";
import { headerProposer } from "../lint/proposed-header.ts";
import type { Standard } from "../lint/standard.ts";

export interface Bench extends Standard {
  /** The repository as it was before the range. */
  before: Repository;
  linter: Linter;
}

/** Another source of headers, asked after the offline one. */
export type Adviser = (facts: Facts, original: string, offline: string) => Promise<string | undefined>;

const TYPE_RULE = "type-matches-change";

/**
 * Unless the config says otherwise it minds vague subjects, so that `chore: wip` never counts as a cure. A mere warning
 * costs an author their type only when warnings are to be mended.
 */
export function waryLinter({ settings: { config }, convention }: Standard, mendsWarnings: boolean): Linter {
  const rules: Config["rules"] = { "subject-vague": { severity: "warning" }, ...config.rules };
  if (!mendsWarnings && rules[TYPE_RULE]?.severity !== "error") rules[TYPE_RULE] = { severity: "off" };
  return createLinter({ config: { ...config, rules } }, convention);
}

function breaks({ issues }: Verdict, ...rules: string[]): boolean {
  return issues.some(({ rule }) => rules.includes(rule));
}

function lintsBetter(candidate: Verdict, original: Verdict): boolean {
  return !candidate.skipped && isBetter(candidate.issues, original.issues);
}

/** Messages whose headers may do, the most wanted first. */
async function drafts(
  item: Case,
  facts: Facts | undefined,
  { linter, before, settings }: Bench,
): Promise<(string | undefined)[]> {
  const { message } = item;
  const own = linter.check({
    message,
    facts,
    proposal: facts && (await headerProposer(item, facts, before, settings)),
  });
  const mended = own.suggestion?.message;
  const isVague = (text: string): boolean =>
    headerOf(text).trim() === "" ||
    breaks(linter.check({ message: text, suggests: false }), "subject-vague", "subject-empty");
  if (!isVague(mended ?? message)) return [mended];
  if (!facts) return [];
  const proposal = await headerProposer({ ...item, message: "" }, facts, before, settings);
  // A well-formed header keeps its type, scope and breaking mark.
  const whole = breaks(own, "format") ? linter.fix(proposal()) : undefined;
  return [whole, linter.check({ message, facts, proposal }).suggestion?.message];
}

/** The message under a better header, if there is one. Everything below its first line stays. */
export async function improve(
  item: Case,
  facts: Facts | undefined,
  bench: Bench,
  adviser?: Adviser,
): Promise<string | undefined> {
  const body = item.message.slice(headerOf(item.message).length);
  const check = (message: string): Verdict => bench.linter.check({ message, facts, suggests: false });
  const checked = (draft: string | undefined): Verdict[] => (draft ? [check(headerOf(draft) + body)] : []);
  const original = check(item.message);
  const offline = (await drafts(item, facts, bench))
    .flatMap(checked)
    .reduce((best, next) => (lintsBetter(next, best) ? next : best), original);
  const [advised] = checked(facts && (await adviser?.(facts, item.message, offline.message)));
  const isSound = advised && !advised.skipped && (advised.issues.length === 0 || lintsBetter(advised, original));
  const { message } = isSound && !lintsBetter(offline, advised) ? advised : offline;
  return message === item.message ? undefined : message;
}

/** Says that the author's type is replaced, and why, if the diff is the reason. */
export function retypingNote(old: string, message: string, facts: Facts | undefined, bench: Bench): string | undefined {
  const name = fieldMeaning(bench.convention, "type")?.name ?? "";
  const [from, to] = [old, message].map((text) => answersIn(bench.convention, headerOf(text))?.get(name));
  if (!from || !to || String(from).toLowerCase() === String(to).toLowerCase()) return undefined;
  const { issues } = bench.linter.check({ message: old, facts, suggests: false });
  const reason = issues.find(({ rule }) => rule === TYPE_RULE)?.explanation ?? "";
  return `The type changes from "${from}" to "${to}". ${reason}`.trimEnd();
}
