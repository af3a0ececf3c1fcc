// What a change's edits come to when they are read together.
import type { EditFact } from "../../analysis/edits/edit.ts";
import { differingWords, proseEdits } from "../../analysis/edits/prose.ts";
import type { Overview } from "../overview.ts";

/** Two values that are longer than this together leave no room for the rest of a subject. */
const LONGEST_PAIR = 44;
const SEPARATORS = /[\s/,|?&=;"'`]+|:(?!\/)/;

/** The edits that other claims tell better: a renamed declaration's uses, a dependency's version, a new job's keys. */
function ownEdits({ facts, byPath }: Overview): EditFact[] {
  const renamed = new Set(facts.symbols.flatMap(({ oldName }) => oldName ?? []));
  const versions = new Set([...facts.versions, ...facts.dependencies].flatMap(({ to }) => to?.replace(/^v/, "") ?? []));
  const dependencies = new Set(facts.dependencies.map(({ name }) => name));
  const messages = facts.edits.filter(({ path }) => byPath.get(path)?.role === "locale");
  return facts.edits.filter(({ kind, from = "", to = "", target = "", container = "", path }) => {
    const { role } = byPath.get(path) ?? {};
    // Among new translations, a word that resembles the English one is no respelling.
    if (kind === "typo" && role === "locale") return messages.every((message) => message.kind === "typo");
    if (
      role === "test" &&
      [container, from, to].some((name) => /^(?:describe|it|test)$/.test(name)) &&
      /^(?:argument|wrapper)-/.test(kind)
    )
      return false;
    if (/^(?:command|word)-/.test(kind) && facts.dependencies.some((each) => each.path === path) && role === "manifest")
      return false;
    if (kind.startsWith("translation") || renamed.has(from.split(".").at(-1) ?? "")) return false;
    if (kind === "version-changed" && (versions.has(to) || /^\W+$/.test(target))) return false;
    if (kind.startsWith("entry") && container.endsWith("steps") && facts.jobs.length > 0) return false;
    const isManifest = role === "manifest" && facts.dependencies.length > 0;
    return !(
      isManifest &&
      (/dependencies|require|catalog/i.test(container) || dependencies.has(target.split(".").at(-1) ?? ""))
    );
  });
}

/** What seems to be removed in one place, and is written again in another, only moved or was rewritten. */
function withoutRewrites(edits: readonly EditFact[], { files }: Overview): EditFact[] {
  const texts = new Map<string, string>();
  const linesOf = (path: string, side: "added" | "removed"): string =>
    texts.getOrInsertComputed(
      `${side} ${path}`,
      () =>
        files
          .find((file) => file.path === path)
          ?.hunks.flatMap((hunk) => hunk[side])
          .filter((line) => !/^\s*(?:#|\/[/*]|\*|--)/.test(line))
          .join("\n") ?? "",
    );
  return edits.filter(({ kind, path, target, to, condition, container }) => {
    // An entry that went from one list to another was added to that one all the same.
    if (
      kind === "entry-added" &&
      edits.some((other) => other.kind === "entry-removed" && other.to === to && other.container !== container)
    )
      return true;
    const [, what, change] =
      /^(call|entry|property|setting|element|guard|branch|case|assignment|decorator|selector|argument|command|clause|condition)-(added|removed)$/.exec(
        kind,
      ) ?? [];
    const isValue = /^(?:entry|case|argument)$/.test(what ?? "");
    const whole = isValue ? to : (condition?.subject ?? (what === "element" && to ? to : target));
    const name = what === "entry" ? whole : whole?.split(".").at(-1);
    if (
      !change ||
      !name ||
      name.length < 3 ||
      (change === "added" && /^(?:guard|branch|argument|condition)$/.test(what ?? ""))
    )
      return true;
    const others = linesOf(path, change === "added" ? "removed" : "added");
    const own = linesOf(path, change === "added" ? "added" : "removed");
    return !others.includes(name) || own.split(name).length > others.split(name).length;
  });
}

/** One entry in the place of another, in the same list, replaces it. */
function withSwappedEntries(edits: readonly EditFact[]): EditFact[] {
  const entries = edits.filter(({ kind }) => kind.startsWith("entry-"));
  const [first, second] = entries;
  if (
    entries.length !== 2 ||
    first?.kind !== "entry-removed" ||
    second?.kind !== "entry-added" ||
    first.container !== second.container ||
    !first.to ||
    !second.to
  )
    return [...edits];
  const [typo] = proseEdits(first.to.replace(/\W/g, " "), second.to.replace(/\W/g, " "));
  const swap = typo?.kind === "typo" ? typo : ({ kind: "word-replaced", from: first.to, to: second.to } as const);
  return [
    ...edits.filter((edit) => !entries.includes(edit)),
    { ...second, ...swap, lines: first.lines + second.lines },
  ];
}

/** So does one setting, option, attribute or decorator in the place of another. */
function withSwappedNames(edits: readonly EditFact[]): EditFact[] {
  const named = edits.filter(({ kind }) => /^(?:setting|property|attribute|decorator)-(?:added|removed)$/.test(kind));
  const [old, now] = ["removed", "added"].map((change) => named.find(({ kind }) => kind.endsWith(change)));
  if (named.length !== 2 || !old?.target || !now?.target) return [...edits];
  const placeOf = ({ kind, path, container, inside, to }: EditFact): string =>
    [kind.split("-")[0], path, container, inside, to].join("\0");
  if (placeOf(old) !== placeOf(now) || old.target === now.target) return [...edits];
  const lines = old.lines + now.lines;
  const swap: EditFact = { ...now, kind: "word-replaced", target: undefined, from: old.target, to: now.target, lines };
  return [...edits.filter((edit) => !named.includes(edit)), swap];
}

/** Long values are told by the one part in which they differ. */
function narrowed(edit: EditFact): EditFact {
  const { kind, from = "", to = "", target, container } = edit;
  const isValue = /^(?:value|setting|attribute)-changed$/.test(kind);
  if (!from || !to || from.length + to.length <= LONGEST_PAIR) return edit;
  const [phrase] = kind === "text-changed" ? proseEdits(from, to) : [];
  if (phrase?.from && phrase.to) return { ...edit, ...phrase, target: undefined };
  if (!isValue && !/^(?:expression|word)-replaced$/.test(kind)) return edit;
  const [part, more] = differingWords(from.split(SEPARATORS), to.split(SEPARATORS));
  if (!part || more || !from.includes(part.from) || !to.includes(part.to)) return edit;
  if (part.from && part.to) return { ...edit, kind: "word-replaced", container: target ?? container, ...part };
  if (!isValue) return edit;
  const change = part.to ? "word-added" : "word-removed";
  return { ...edit, kind: change, container: target, from: part.from || undefined, to: part.to || undefined };
}

export function netEdits(overview: Overview): EditFact[] {
  return withSwappedNames(withSwappedEntries(withoutRewrites(ownEdits(overview), overview))).map(narrowed);
}
