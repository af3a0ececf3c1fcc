import type { FileFact } from "../../analysis/facts.ts";
import { specificWords } from "../../english/vagueness.ts";
import { rootOf, splitWords } from "../../english/words.ts";
import { totalLines } from "../../propose/overview.ts";
import { folderOf } from "../../text/paths.ts";
import type { Rule } from "../rule.ts";
import { accuracyRule, type Comparison, pathsOf } from "./comparison.ts";

const MAJOR_LINES = 40;
const MAJOR_SHARE = 0.4;
const LONGEST_MESSAGE = 10_000;

/** The message has a word of their paths or declarations, or the lines have a word of the subject. */
function isMentioned(files: readonly FileFact[], { parts, overview, words }: Comparison): boolean {
  const said = new Set(splitWords(parts.lines.join("\n").slice(0, LONGEST_MESSAGE)).map(rootOf));
  const paths = files.map(({ path }) => path);
  const symbols = overview.facts.symbols.filter(({ path }) => paths.includes(path)).map(({ name }) => name);
  const lines = files.flatMap(({ hunks }) => hunks.flatMap(({ added, removed }) => [...added, ...removed]));
  const text = lines.join("\n").toLowerCase();
  return (
    specificWords([...paths, ...symbols].join(" ")).some((word) => said.has(rootOf(word))) ||
    words.some((word) => text.includes(rootOf(word)))
  );
}

export const majorChangeMentioned: Rule = accuracyRule("major-change-mentioned", "info", (comparison) => {
  const { overview, parts, found } = comparison;
  // A subject that fits no part of the change is another rule's to report.
  if (found.length === 0) return undefined;
  const total = totalLines(overview.files);
  const code = overview.files.filter(({ role, nature }) => role === "source" && nature === "content");
  const missed = [...Map.groupBy(code, ({ path }) => folderOf(path)).values(), ...code.map((file) => [file])].find(
    (files) => totalLines(files) >= Math.max(MAJOR_LINES, total * MAJOR_SHARE) && !isMentioned(files, comparison),
  );
  if (!missed) return undefined;
  return {
    explanation: `The message says nothing of ${pathsOf(missed)}, where ${totalLines(missed)} of the ${total} changed lines are.`,
    position: parts.subject.position,
  };
});
