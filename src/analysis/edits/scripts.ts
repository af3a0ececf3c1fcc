// Edits to shell scripts, Dockerfiles, Makefiles and lists of patterns: notations whose unit is a command.
import type { Difference, Step } from "./differences.ts";
import type { Change, Condition, Edit } from "./edit.ts";
import { bindingOf } from "./expressions.ts";
import { contentOf, type Item, isBody, textAt } from "./tree.ts";
import { literalEdits, wordEdits } from "./values.ts";

const INSTRUCTION = /^(?:USER|WORKDIR|EXPOSE|CMD|ENTRYPOINT|STOPSIGNAL|VOLUME|SHELL|HEALTHCHECK)$/;
const PREAMBLE = /^(?:RUN|sudo|exec|time|-|then|do|else|\||>-?|&&)$/;
const LONGEST_COMMAND = 36;

export function wordsOf({ nodes }: Pick<Item, "nodes">): string[] {
  return nodes.flatMap((node) => (isBody(node) ? [] : node.kind === "group" ? node.key : node.text));
}

function withoutPreamble(words: readonly string[]): readonly string[] {
  const start = words.findIndex((word) => !PREAMBLE.test(word));
  return start < 0 ? words : words.slice(start);
}

/** A command by its program and subcommand: `npm ci`, `docker build`. */
export function commandName(words: readonly string[]): string | undefined {
  const [program, next = ""] = withoutPreamble(words);
  const name = program?.replace(/^@|^.*\/(?=.)/, "");
  if (name === undefined || !/^[A-Za-z][\w.-]*$/.test(name)) return undefined;
  return /^[a-z][a-z:-]+$/.test(next) ? `${name} ${next}` : name;
}

export function commandEdit(words: readonly string[], change: Change, container?: string): Edit[] {
  const whole = withoutPreamble(words)
    .join(" ")
    .replace(/^@| &&$/g, "");
  const name = commandName(words);
  if (/^(?:echo|printf)\b/.test(whole) && !whole.includes(">")) return [{ kind: `log-${change}`, target: "echo" }];
  if (words.length === 1 && /^[\w@+.-]+$/.test(whole))
    return [{ kind: `word-${change}`, container, [change === "added" ? "to" : "from"]: whole }];
  const argument = words
    .slice(1)
    .find((word) => /^["']?[\w./]/.test(word) && !name?.endsWith(` ${word}`) && word !== name);
  const brief = `${name} ${argument?.replaceAll(/["']/g, "")}`;
  const target =
    whole.length <= LONGEST_COMMAND ? whole : name && argument && brief.length <= LONGEST_COMMAND ? brief : name;
  return target ? [{ kind: `command-${change}`, target, container }] : [];
}

function settingOf(item: Item): { name: string; value: string } | undefined {
  const words = wordsOf(item);
  const [first = "", second = ""] = words;
  if (INSTRUCTION.test(first)) return { name: first, value: words.slice(1).join(" ") };
  if (/^(?:ENV|ARG|LABEL)$/.test(first)) {
    const [name = "", ...value] = second.split("=");
    return { name, value: (value.join("=") || words.slice(2).join(" ")).replaceAll('"', "") };
  }
  // The fish shell's `set -gx NAME value`.
  const named = first === "set" ? words.slice(1).filter((word) => !word.startsWith("-")) : [];
  if (named.length > 1 && !words.includes("pipefail"))
    return { name: named[0] as string, value: named.slice(1).join(" ") };
  const binding = item.nodes[1]?.kind === "mark" ? bindingOf(item) : undefined;
  return binding && { name: binding.name, value: binding.value.map(contentOf).join(" ") };
}

/** A Makefile's target, or a script's function. */
function definitionOf({ nodes }: Item): { target: string; to: string } | undefined {
  const [first, second] = [textAt(nodes, 0), textAt(nodes, 1)];
  const alias = /^(?:alias|abbr)$/.test(first) ? nodes.slice(1).find(({ text }) => !text.startsWith("-")) : undefined;
  if (alias) return { target: contentOf(alias).replace(/=.*/, ""), to: "alias" };
  if (/^\w[\w./-]*:$/.test(first)) return { target: first.slice(0, -1), to: "target" };
  const name = first === "function" ? second : first.endsWith("()") ? first : undefined;
  return name ? { target: name.replace("()", ""), to: "function" } : undefined;
}

function definitionAround(trail: readonly Step[]): string | undefined {
  const found = trail[0] && definitionOf(trail[0].item);
  return found && (found.to === "target" ? `${found.target} target` : found.target);
}

/** A test of one variable: `[ -z "$NAME" ]`, `test -n $NAME`, `[ "$NAME" = value ]`. */
function testOf(words: readonly string[]): Condition | undefined {
  const text = words
    .slice(1)
    .join(" ")
    .replace(/^(?:\[\[?|test) | \]\]?(?: ; then)?$|["']/g, "");
  const [, flag, tested] = /^-([zn]) \$\{?(\w{2,})(?::-)?\}?$/.exec(text) ?? [];
  if (tested) return { subject: tested, test: "empty", negated: flag === "n" };
  const [, subject, operator, operand] = /^\$\{?(\w{2,})\}? (!=|==?) ([\w.-]+)$/.exec(text) ?? [];
  return subject ? { subject, test: "equals", negated: operator === "!=", operand } : undefined;
}

function scriptIfEdits({ kind, item }: Difference): Edit[] {
  const condition = testOf(wordsOf(item));
  const last = item.nodes.find(isBody)?.items.at(-1);
  if (!condition || !last || kind === "moved") return [];
  const change = kind === "added" || kind === "wrapped" ? "added" : "removed";
  const exit = textAt(last.nodes, 0);
  if (exit === "exit" || exit === "return") return [{ kind: `guard-${change}`, condition, action: { verb: exit } }];
  const object = exit === "else" ? undefined : commandName(wordsOf(last));
  const what = kind === "added" || kind === "removed" ? "branch" : "condition";
  return [{ kind: `${what}-${change}`, condition, action: object ? { verb: "run", object } : undefined }];
}

export function scriptEdits(difference: Difference): Edit[] {
  const { kind, item, trail } = difference;
  const [words, setting] = [wordsOf(item), settingOf(item)];
  if (words[0] === ".PHONY:") return [];
  if (kind === "changed") {
    const old = settingOf(difference.old);
    const oldValue = old?.value.replace(/^\(|\)$/g, "");
    if (oldValue !== undefined && old?.name === setting?.name && setting?.value.startsWith("("))
      return wordEdits(oldValue.split(" "), setting.value.replace(/^\(|\)$/g, "").split(" "), setting.name);
    if (!setting || old?.name !== setting.name) return wordEdits(wordsOf(difference.old), words, commandName(words));
    if (setting.value.includes(" ")) return wordEdits(old.value.split(" "), setting.value.split(" "), setting.name);
    const edits = literalEdits(old.value, setting.value, setting.name, undefined);
    return edits.map((edit) => (edit.kind === "value-changed" ? { ...edit, kind: "setting-changed" } : edit));
  }
  if (words[0] === "if") return scriptIfEdits(difference);
  if (kind !== "added" && kind !== "removed") return [];
  const label = /^["']?([\w|.-]+)["']?\)$/.exec(words[0] ?? "")?.[1];
  if (label && trail.at(-1)?.item.key.startsWith("case ")) return [{ kind: `case-${kind}`, to: label }];
  const definition = definitionOf(item);
  if (definition) return [{ kind: `definition-${kind}`, ...definition }];
  if (setting) return [{ kind: `setting-${kind}`, target: setting.name, to: setting.value || undefined }];
  if (/^(?:for|while|case|elif|else)$/.test(words[0] ?? "")) return [];
  const parent = trail.at(-1)?.item;
  const list = parent && /=\($/.test(wordsOf(parent).join("")) ? textAt(parent.nodes, 0) : undefined;
  return commandEdit(words, kind, list ?? definitionAround(trail));
}

/** Each line of an ignore file is a pattern. */
export function listEdits(difference: Difference): Edit[] {
  const { kind, item } = difference;
  if (kind === "changed") return wordEdits(wordsOf(difference.old), wordsOf(item), undefined);
  return kind === "added" || kind === "removed"
    ? [
        {
          kind: `entry-${kind}`,
          to: item.nodes[1]?.kind === "string" ? contentOf(item.nodes[1]).replace(/",?$/, "") : wordsOf(item).join(" "),
        },
      ]
    : [];
}
