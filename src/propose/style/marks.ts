import { usualEmoji } from "../../convention/emoji.ts";
import type { Option } from "../../convention/model.ts";
import { typeOption } from "../../convention/standard-fields.ts";
import { COMMIT_TYPES, type CommitType } from "../../convention/types.ts";
import { capitalised } from "../../english/words.ts";
import type { PastHeader } from "../../history/header.ts";
import { habitOf } from "./habit.ts";

type Marked = Pick<PastHeader, "type" | "mark" | "scope">;

export const DEPENDENCY_SCOPE = "deps";

const DEPENDENCY_MARKS: ReadonlySet<string> = new Set(["deps", "Deps", "dep", "⬆", "⬆️", ":arrow_up:"]);
/** One slip is no spelling. */
const LEAST_USES = 2;

/** The mark says that dependencies changed, as the scope does in `build(deps)`. */
export function isDependencyMark(mark: string): boolean {
  return DEPENDENCY_MARKS.has(mark);
}

function optionsOf(headers: readonly Marked[], usual: (type: CommitType) => string, leastUses: number): Option[] {
  const byType = Map.groupBy(headers, ({ type, mark }) => (isDependencyMark(mark) ? DEPENDENCY_SCOPE : type));
  const spelling = (type: string): string | undefined => {
    const marks = byType.get(type)?.map(({ mark }) => mark) ?? [];
    return marks.length >= leastUses ? habitOf(marks) : undefined;
  };
  const options: Option[] = COMMIT_TYPES.map((type) => typeOption(type, spelling(type) ?? usual(type)));
  const value = spelling(DEPENDENCY_SCOPE);
  const asScope = headers.filter(({ scope }) => scope === DEPENDENCY_SCOPE).length;
  if (value === undefined || asScope >= (byType.get(DEPENDENCY_SCOPE)?.length ?? 0)) return options;
  return [...options, { value, description: "Only dependencies", means: ["build", "chore"], scope: DEPENDENCY_SCOPE }];
}

/** The project's word for each type. One that it has not used yet follows the case of the others. */
export function wordOptions(headers: readonly Marked[]): Option[] {
  const cases = headers.map(({ mark }) =>
    mark === mark.toLowerCase() ? "lower" : mark === mark.toUpperCase() ? "upper" : "capital",
  );
  const usualCase = habitOf(cases);
  const usual = (type: CommitType): string => {
    if (usualCase === "upper" || (usualCase === "capital" && type === "ci")) return type.toUpperCase();
    return usualCase === "capital" ? capitalised(type) : type;
  };
  return optionsOf(headers, usual, LEAST_USES);
}

/** The project's emoji for each type. One that it has not used yet gets its gitmoji. */
export function emojiOptions(headers: readonly Marked[]): Option[] {
  const asShortcode = habitOf(headers.map(({ mark }) => mark.startsWith(":"))) ?? false;
  return optionsOf(headers, (type) => usualEmoji(type, asShortcode), 1);
}
