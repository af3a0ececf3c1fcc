import type { Field, Option } from "./model.ts";
import {
  type CommitType,
  coversType,
  isCommitType,
  leadingEmoji,
  NARROW_EMOJI,
  spells,
  typeOfEmoji,
  typeOfWord,
  usualEmoji,
} from "./types.ts";

/** What an option is written for. Of two for one type, the one of lower rank is the plainer choice. */
interface OptionMeaning extends Pick<Option, "scope"> {
  option: Option;
  means: readonly string[];
  rank: number;
  /** An emoji for one chore, such as a release. Chores have nothing in common, so it stands for no other. */
  isOneChore?: boolean;
}

/** Words of an option's value or description, beyond the usual spellings. The first that fits wins. */
const WORDS: readonly (readonly [CommitType, RegExp])[] = [
  ["revert", /\b(?:revert|undo|roll ?back)/],
  ["security", /\b(?:sec\b|securit|vulnerab)/],
  ["ci", /\b(?:ci\b|continuous|pipeline)/],
  ["test", /\b(?:test|specs?\b)/],
  ["docs", /\b(?:docs?\b|document|readme)/],
  ["perf", /\b(?:perf|speed|faster|optimi[sz])/],
  ["refactor", /\b(?:refactor|restructur|ref$|rework)/],
  ["style", /\b(?:style|format|fmt|lint|white-?space)/],
  ["build", /\b(?:build|packaging)/],
  ["fix", /\b(?:fix|bug|patch|repair|defect)/],
  ["feat", /\b(?:feat|add(?:s|ed|ing)?\b|new\b|implement|imp$|introduc|enhance)/],
  ["chore", /\b(?:chore|clean|tidy|maint|housekeep|misc|task|other)/],
];
const DEPENDENCIES = /^(?:deps?|dependenc\w+|bump|⬆️?|:arrow_up:)$|\b(?:upgrad|updat|bump)\w* dependenc/;
/** A general word, which stands for no one type and is untrue of none. */
const GENERAL = /^(?:changed?|updated?|modif\w+|improve\w*|edit)$/i;

/** Where a convention lacks a type, the ones that say the least that is untrue, in order. */
const NEAREST: Record<CommitType, readonly (CommitType | "general")[]> = {
  feat: ["general", "chore", "refactor"],
  fix: ["general", "chore", "refactor"],
  docs: ["chore", "general", "style", "refactor"],
  style: ["chore", "refactor", "general"],
  refactor: ["general", "chore", "style"],
  perf: ["refactor", "general", "fix"],
  test: ["chore", "general", "refactor"],
  build: ["chore", "general", "ci", "refactor"],
  ci: ["build", "chore", "general", "refactor"],
  chore: ["general", "build", "refactor", "style"],
  revert: ["fix", "chore", "general"],
  security: ["fix", "general", "chore"],
};

function typeInWords(text: string): CommitType | undefined {
  return WORDS.find(([, pattern]) => pattern.test(text))?.[0];
}

function meaningOf(option: Option): OptionMeaning {
  const { value, means, scope } = option;
  if (means) return { option, means, scope, rank: 0 };
  const emoji = leadingEmoji(value);
  const word = value
    .slice(emoji?.length)
    .toLowerCase()
    .replace(/^\W+|\W$/g, "");
  const spelled = typeOfWord(word);
  if (spelled) return { option, means: [spelled], scope, rank: spelled === word ? 1 : 2 };
  const description = option.description?.toLowerCase() ?? "";
  if (DEPENDENCIES.test(word || value) || DEPENDENCIES.test(description)) {
    return { option, means: ["build", "chore"], scope: scope ?? "deps", rank: 2 };
  }
  if (GENERAL.test(word)) return { option, means: ["general"], scope, rank: 2 };
  const pictured = emoji === undefined ? undefined : typeOfEmoji(emoji);
  const isUsual = pictured && [true, false].some((asCode) => usualEmoji(pictured, asCode).startsWith(emoji ?? ""));
  const named = typeInWords(word) ?? pictured;
  const type = named ?? typeInWords(description);
  const isOneChore = pictured === "chore" && !coversType(emoji ?? "") && !typeInWords(`${word} ${description}`);
  return { option, means: type ? [type] : [], scope, rank: isUsual ? 2 : named ? 3 : 4, isOneChore };
}

const meanings = new WeakMap<Field, OptionMeaning[]>();

function meaningsOf(field: Field): OptionMeaning[] {
  const known = meanings.get(field) ?? (field.options ?? []).map(meaningOf).sort((a, b) => a.rank - b.rank);
  meanings.set(field, known);
  return known;
}

/** Whether a proposal must keep to the field's options. It never adds to a list that is saved. */
export function keepsToList({ kind, open, modifiable, options = [] }: Field): boolean {
  return (kind === "select" || kind === "multi-select") && options.length > 0 && (!open || modifiable === true);
}

/** The option that is written for a type, given as a commit type or in the field's own words. */
export function optionFor(field: Field, type: string, scope = ""): Pick<Option, "value" | "scope"> | undefined {
  const all = meaningsOf(field);
  const meaning = (wanted: string, within?: string): OptionMeaning | undefined =>
    all.find((each) => each.scope === within && !each.isOneChore && each.means.includes(wanted));
  const nearest = (): OptionMeaning | undefined => {
    const chain = isCommitType(type) ? NEAREST[type] : ["chore", ...NEAREST.chore];
    const found = [...chain, "fix", "feat"].map((other) => meaning(other)).find((each) => each !== undefined);
    return found ?? all.find((each) => each.option === field.options?.[0]);
  };
  const found =
    meaning(type, scope) ??
    meaning(type) ??
    all.find(({ option }) => option.value === type) ??
    (keepsToList(field) || (field.kind === "select" && isCommitType(type)) ? nearest() : undefined);
  return found && { value: found.option.value, scope: found.scope };
}

/** The listed emoji that says more than the type does, if the subject bears it out. */
export function narrowOptionFor(
  field: Field,
  type: string,
  subject: string,
): Pick<Option, "value" | "scope"> | undefined {
  const narrow = NARROW_EMOJI.find((each) => each.types.includes(type) && each.subject.test(subject));
  const found = narrow && meaningsOf(field).find(({ option }) => spells(option.value, narrow));
  return found && { value: found.option.value, scope: found.scope };
}

/** The commit type that one of the field's values stands for. */
export function typeOfValue(field: Field, value: string): CommitType | undefined {
  const found = meaningsOf(field).find(({ option }) => option.value === value) ?? meaningOf({ value });
  return found.means.find(isCommitType);
}
