import type { Settings } from "../config/config.ts";
import { headerOf } from "../convention/render.ts";
import { messageOf } from "../propose/proposal.ts";
import type { Vetting } from "../propose/squash/propose.ts";
import { settingProblem } from "./active.ts";
import { createLinter } from "./linter.ts";
import { answersIn, fieldMeaning } from "./parts.ts";

/** A squash borrows an author's subject, which may not pass lint as it was written. */
export function vettingBy({ config }: Settings): Vetting {
  // A rule that cannot be checked stops lint, and must not stop a proposal.
  const rules = Object.entries(config.rules ?? {}).filter(([name, setting]) => !settingProblem(name, setting));
  return (proposals, { convention, branch }) => {
    const linter = createLinter({ config: { ...config, rules: Object.fromEntries(rules) } }, convention);
    const name = fieldMeaning(convention, "subject")?.name ?? "";
    const vetted = proposals.map((given) => {
      const headerWith = (subject: string): string => headerOf(messageOf({ ...given, subject }, convention, branch));
      const { suggestion } = linter.check({ message: headerWith(given.subject) });
      const mended = suggestion && answersIn(convention, headerOf(suggestion.message))?.get(name);
      const subject = typeof mended === "string" && mended !== "" ? mended : given.subject;
      const { issues } = linter.check({ message: headerWith(subject), suggests: false });
      return { proposal: { ...given, subject }, errors: issues.filter(({ severity }) => severity === "error").length };
    });
    return vetted.sort((a, b) => a.errors - b.errors).map(({ proposal }) => proposal);
  };
}
