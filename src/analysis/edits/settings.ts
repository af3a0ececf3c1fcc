// Edits by key path: JSON, YAML, TOML, INI, XML, Terraform, translations, and settings that are written as code.
import { readCondition } from "./conditions.ts";
import type { Difference, Step } from "./differences.ts";
import type { Change, Edit } from "./edit.ts";
import { bindingOf, callsIn, isLiteral } from "./expressions.ts";
import { readTree } from "./lexer.ts";
import { proseEdits } from "./prose.ts";
import { commandEdit, commandName, wordsOf } from "./scripts.ts";
import { contentOf, descendants, type Item, isBody, isGroup, type Node, quote, textAt } from "./tree.ts";
import { literalEdits, wordEdits } from "./values.ts";

const NAMING_KEY =
  /^(?:name|id|uses|repo|repository|source|package-ecosystem|artifactId|key|title|text|label|path|login|type)$/;
const COMMAND_KEY = /^(?:run|cmd|command|script|scripts|cmds|args|entrypoint|before_script)$/;
const BLOCKS = /^(?:resource|data|variable|output|module|provider)$/;
const LONGEST_VALUE = 40;

interface Entry {
  key: string;
  value: Node[];
}

function attributeOf(element: Node, name: RegExp): string | undefined {
  const value = element.attributes?.find(({ nodes }) => name.test(textAt(nodes, 0)))?.nodes[2];
  return value && contentOf(value);
}

function entryOf(item: Item): Entry | undefined {
  const { nodes } = item;
  const [first] = nodes;
  if (first?.kind === "element") {
    const name = attributeOf(first, /^(?:android:)?(?:name|key)$/)?.replace(/^android\.\w+\./, "");
    const content = first.items.length === 1 ? (first.items[0]?.nodes ?? []) : [];
    const value: Node[] = content[0]?.kind === "text" ? content : [{ ...first, kind: "group", text: "{" }];
    return { key: name ?? first.text, value };
  }
  if (first && isGroup(first, "[") && first.indent === 0) {
    return {
      key: [...descendants([first])].flatMap((node) => (node.kind === "group" ? [] : contentOf(node))).join(""),
      value: nodes.slice(1),
    };
  }
  if (first && first.kind !== "group" && /^(?::|=|=>)$/.test(textAt(nodes, 1)))
    return { key: contentOf(first), value: nodes.slice(2) };
  const binding = bindingOf(item);
  if (binding) return binding.declares ? undefined : { key: binding.name, value: binding.value };
  const isBlock =
    isGroup(nodes.at(-1), "{") && nodes.slice(0, -1).every(({ kind }, at) => kind === (at === 0 ? "word" : "string"));
  return isBlock && nodes.length > 1 ? { key: contentOf(nodes.at(-2) as Node), value: nodes.slice(-1) } : undefined;
}

function scalarOf(value: readonly Node[]): string | undefined {
  if (value.length === 0 || value.some(isBody)) return undefined;
  const isSpaced = value.every((node) => node.kind !== "group" && node.kind !== "mark");
  return isSpaced ? value.map(contentOf).join(" ") : quote(value, LONGEST_VALUE);
}

function childrenOf(value: readonly Node[]): Item[] {
  return value.findLast((node) => node.kind === "group")?.items ?? [];
}

/** What a table goes by: its `name`, its `id` and so on. */
function nameAmong(items: readonly Item[]): string | undefined {
  const entries = items.slice(0, 8).flatMap((item) => entryOf(item) ?? []);
  const named =
    entries.find(({ key }) => key === "name") ??
    entries.find(({ key }) => NAMING_KEY.test(key)) ??
    entries.find(({ key }) => /(?:Name|Title|_name|_title|^slug)$/.test(key));
  return named && scalarOf(named.value)?.replace(/(?<=.)@.*/, "");
}

/** A table goes by its name or its only key, and a tuple by its first part. */
function groupName({ text, items }: Node): string | undefined {
  const [first] = items;
  const standsForAll = first !== undefined && (items.length === 1 || text !== "{");
  return nameAmong(items) ?? (standsForAll ? (entryOf(first)?.key ?? entryName(first)) : undefined);
}

/** A call that is too long to quote goes by the name among its options, or by its callee. */
function callName(nodes: readonly Node[]): string | undefined {
  const given = nodes.at(-1)?.items ?? [];
  const options = given.flatMap((each) => (each.nodes[0]?.text === "{" ? each.nodes[0].items : each));
  return nameAmong(options) ?? callsIn(nodes)[0]?.callee;
}

/** What an entry of a list is called. */
export function entryName(item: Item): string | undefined {
  const nodes = textAt(item.nodes, 0) === "-" && item.nodes.length > 1 ? item.nodes.slice(1) : item.nodes;
  if (nodes.length === 1 && nodes[0]?.kind === "group") return groupName(nodes[0]);
  const isScalar = isLiteral(nodes) || nodes.every(({ kind }) => kind === "word");
  const name = isScalar ? scalarOf(nodes) : (quote(nodes, 26) ?? callName(nodes));
  return name && name.length <= LONGEST_VALUE ? name : undefined;
}

function keysOf(trail: readonly Step[]): string[] {
  return trail
    .flatMap(({ item }) => entryOf(item)?.key ?? [])
    .filter((key) => !/^(?:module\.exports|exports|resources|manifest)$/.test(key));
}

/** What a version belongs to: the name beside it, or the key above it. */
function ownerOf(trail: readonly Step[]): string | undefined {
  for (const { item, at } of trail.slice(-2).reverse()) {
    const siblings = item.nodes[at]?.items ?? [];
    // `pnpm/action-setup` and `actions/setup-node` take the version of what they set up.
    const action = siblings
      .map(({ key }) => /^uses : (?:([\w-]+)\/(?:action-)?setup@|[\w-]+\/setup-([\w-]+))/.exec(key))
      .find(Boolean);
    const name = action?.[1] ?? action?.[2] ?? nameAmong(siblings);
    if (name) return name.split("/").at(-1);
  }
  return keysOf(trail).findLast((key) => !/^(?:with|env|image|spec|ref|chart|values)$/.test(key));
}

function blockEdit({ nodes }: Item, change: Change): Edit | undefined {
  const labels = nodes.filter(({ kind }) => kind === "string").map(contentOf);
  if (!BLOCKS.test(textAt(nodes, 0)) || nodes[1]?.kind !== "string") return undefined;
  return { kind: `definition-${change}`, target: labels.at(-1), to: labels.length > 1 ? labels[0] : textAt(nodes, 0) };
}

/** Of a table without a name, the text that is likeliest to say what it is for. */
function longestString({ nodes }: Item): string | undefined {
  const texts = descendants(nodes)
    .take(60)
    .flatMap((node) => (node.kind === "string" && /^[\w@./-]{4,}$/.test(contentOf(node)) ? [contentOf(node)] : []));
  return [...texts].filter((text) => /[/@.-]/.test(text)).sort((a, b) => b.length - a.length)[0];
}

function oneSided(item: Item, change: Change, keys: readonly string[]): Edit[] {
  const container = keys.join(".") || undefined;
  let entry = textAt(item.nodes, 0) === "-" ? undefined : entryOf(item);
  if (!entry) {
    const isCommand = keys.some((key) => COMMAND_KEY.test(key)) && item.nodes.length > 1 && !item.nodes.some(isBody);
    return isCommand
      ? commandEdit(wordsOf(item), change)
      : [{ kind: `entry-${change}`, container, to: entryName(item) ?? longestString(item) }];
  }
  // A new table with a single key is named by that key: `server.proxy`, and not `server`.
  const path = [entry.key];
  for (
    let [only, more] = childrenOf(entry.value);
    only && !more && path.length < 3;
    [only, more] = childrenOf(entry.value)
  ) {
    const inner: Entry | undefined = isBody(entry.value.at(-1)) ? entryOf(only) : undefined;
    if (!inner || !/^[\w-]+$/.test(inner.key)) {
      const from = inner?.key ?? (entry.value.at(-1)?.text === "(" ? undefined : entryName(only));
      return [{ kind: `setting-${change}`, target: path.join("."), container, from }];
    }
    path.push(inner.key);
    entry = inner;
  }
  return [{ kind: `setting-${change}`, target: path.join("."), container, to: scalarOf(entry.value) }];
}

/** The `if` of a CI job or step. */
function conditionEdits(from: string, to: string, trail: readonly Step[]): Edit[] {
  const clausesOf = (text: string): string[] =>
    text
      .replace(/^\$\{\{|\}\}$/g, "")
      .split(/&&|\|\|/)
      .map((clause) => clause.trim())
      .filter(Boolean);
  const [old, now] = [clausesOf(from), clausesOf(to)];
  const gained = now.findLast((clause) => !old.includes(clause));
  const clause = gained ?? old.findLast((each) => !now.includes(each)) ?? "";
  const condition = readCondition(readTree(clause, { notation: "data", eitherQuote: true })[0]?.nodes ?? []);
  const step = trail.at(-1);
  const name = nameAmong(step?.item.nodes[step.at]?.items ?? []) ?? keysOf(trail).at(-1);
  const action = { verb: "run", object: name?.includes(" ") ? `"${name}"` : name } as const;
  if (!gained) return [{ kind: "clause-removed", condition }];
  if (!old.every((each) => now.includes(each))) return [{ kind: "condition-replaced", condition, action }];
  if (old.length === 0) return [{ kind: "condition-added", condition, action }];
  return [{ kind: to.includes("||") ? "condition-widened" : "condition-narrowed", condition, action }];
}

function changedValue(from: string, to: string, key: string | undefined, trail: readonly Step[]): Edit[] {
  const keys = keysOf(trail);
  const container = keys.join(".") || undefined;
  if (key === "if") return conditionEdits(from, to, trail);
  const isCommand = [...keys.slice(-1), key ?? ""].some((name) => COMMAND_KEY.test(name));
  if (isCommand && from.includes(" ")) {
    const words = to.split(" ");
    return wordEdits(from.split(" "), words, keys.at(-1) === "scripts" ? `${key} script` : commandName(words));
  }
  return literalEdits(from, to, key, ownerOf(trail)).map((edit): Edit => {
    if (edit.kind !== "value-changed" && edit.kind !== "text-changed" && edit.kind !== "class-changed") return edit;
    return key
      ? { kind: "setting-changed", target: key, container, from, to }
      : { kind: "word-replaced", container: keys.at(-1), from, to };
  });
}

/** Nothing where the difference lies in code that sets no key. */
export function settingEdits(difference: Difference): Edit[] | undefined {
  const { kind, item, trail } = difference;
  const keys = keysOf(trail);
  if (kind === "added" || kind === "removed") {
    const block = blockEdit(item, kind);
    if (block) return [block];
    const entry = entryOf(item);
    const test = entry?.key === "if" ? (scalarOf(entry.value) ?? "") : undefined;
    if (test) return kind === "added" ? conditionEdits("", test, trail) : conditionEdits(test, "", trail);
    const step = trail.at(-1);
    const isListed =
      textAt(item.nodes, 0) === "-" ||
      isGroup(step?.item.nodes[step.at], "[") ||
      keys.some((key) => COMMAND_KEY.test(key));
    return entry || isListed ? oneSided(item, kind, keys) : undefined;
  }
  if (kind !== "changed") return undefined;
  const [old, now] = [entryOf(difference.old), entryOf(item)];
  if (old && now && old.key !== now.key)
    return [{ kind: "variable-renamed", container: keys.at(-1), from: old.key, to: now.key }];
  const [from, to] = [scalarOf(old?.value ?? difference.old.nodes), scalarOf(now?.value ?? item.nodes)];
  const key = now?.key ?? (item.nodes[0]?.kind === "text" ? keys.at(-1) : undefined);
  if (from !== undefined && to !== undefined && (now || keys.length > 0)) {
    return changedValue(from, to, key, now || !key ? trail : trail.slice(0, -1));
  }
  return now && [{ kind: "setting-changed", target: now.key, container: keys.join(".") || undefined, to }];
}

/** The same edits, told as those of a translation file. */
export function translationEdits(difference: Difference, locale: string): Edit[] {
  const { kind, item, trail } = difference;
  const entry = entryOf(item);
  // Rails keeps all of a file's messages under its language.
  const keys = keysOf(trail).filter((key, at) => at > 0 || key !== locale);
  const target = [...keys, ...(entry ? [entry.key] : [])].join(".") || undefined;
  const to = scalarOf(entry?.value ?? item.nodes);
  if (kind === "added" || kind === "removed") return [{ kind: `translation-${kind}`, target, to }];
  const from = kind === "changed" ? scalarOf(entryOf(difference.old)?.value ?? difference.old.nodes) : undefined;
  const [edit] = from && to ? proseEdits(from, to) : [];
  return [
    edit?.kind === "typo"
      ? { ...edit, target: target && `${target} message` }
      : { kind: "translation-changed", target, from, to },
  ];
}
