// What became of a literal, in code, markup and settings alike.
import { splitWords } from "../../english/words.ts";
import type { Edit } from "./edit.ts";
import { differingWords, proseEdits } from "./prose.ts";

const VERSIONED =
  /^(.*?)[\^~=<>]*v?(\d+(?:\.[\dx]+)+(?:[-.+]?[a-z]+[\w.]*)?|(?<=[@:]v?)\d+(?:-[a-z]\w*)?)(?:@sha256:\w+|\+sha\d+\.\w+)?(\D*)$/i;
const LONGEST_VERSIONED = 300;
const BARE_KEY =
  /^(?:version|tag|newTag|ref|rev|image|default|value|uses|FROM|required_version|targetRevision|url|package_?manager)$/i;
const UTILITY =
  /^!?(?:[\w[\]&*=>/-]+:)*!?-?(?:[mp][xytrblse]?|w|h|size|gap|text|bg|border|rounded|flex|grid|items|justify|self|font|leading|min|max|space|shadow|opacity|z|top|left|right|bottom|overflow|ring|col|d|btn)-\S+$/;
const LABEL_KEY = /(?:label|title|text|placeholder|description|tooltip|heading|caption|alt|hint)$/i;

export function looksLikeClasses(text: string): boolean {
  const words = text.trim().split(/\s+/);
  const utilities = words.filter((word) => UTILITY.test(word)).length;
  return words.length > 1 && utilities * 3 >= words.length;
}

export function classEdit(before: string, after: string, container: string | undefined): Edit[] {
  const [old, now] = [before, after].map((text) => new Set(text.split(/\s+/).filter(Boolean))) as [
    Set<string>,
    Set<string>,
  ];
  const [from, to] = [old.difference(now), now.difference(old)].map((names) => [...names].join(" ") || undefined);
  return from || to ? [{ kind: "class-changed", container, from, to }] : [];
}

export function textEdits(from: string, to: string, container: string | undefined, target?: string): Edit[] {
  const [edit] = proseEdits(from, to);
  return [
    edit?.kind === "typo" || edit?.kind === "link-changed"
      ? { ...edit, container, target }
      : edit?.target === "case"
        ? edit
        : { kind: "text-changed", container, target, from, to },
  ];
}

/** `node:20` and `NODE_VERSION` both name node; a bare `version` is named by what holds it. */
function versionName(prefix: string, key: string | undefined, holder: string | undefined): string | undefined {
  const own =
    /([A-Za-z][\w.-]*[A-Za-z\d])[@:=# -]+$/.exec(prefix)?.[1] ?? /([\w-]+)\/releases\/download\/$/.exec(prefix)?.[1];
  const name = own ?? (key === undefined || BARE_KEY.test(key) ? holder : key);
  const bare = name?.replace(/^.*:/, "").replace(/[-_.]?(?:version|tag|ver)$|^version[-_.]/i, "");
  return bare && /^[A-Z\d_]+$/.test(bare) ? splitWords(bare).join("-") : bare || undefined;
}

function versionEdit(from: string, to: string, key: string | undefined, holder: string | undefined): Edit | undefined {
  // The pattern backtracks, and nothing this long is a version.
  if (Math.max(from.length, to.length) > LONGEST_VERSIONED) return undefined;
  const [old, now] = [VERSIONED.exec(from), VERSIONED.exec(to)];
  const isNamed = /version|^tag$/i.test(key ?? "");
  if (!old || !now) {
    return isNamed && /^\d+$/.test(from + to)
      ? { kind: "version-changed", target: versionName("", key, holder), from, to }
      : undefined;
  }
  const isDecimal = !isNamed && old[1] === "" && /^\d+\.\d+[a-z]*$/.test(to) && !/[\^~v]/.test(to);
  const isPort = /(?:localhost|\/\/[\w.-]+):$/.test(now[1] ?? "");
  const isAddress = isPort || /^\d+\.\d+\.\d+\.\d+$/.test(now[2] ?? "");
  const isLength = /^(?:px|r?em|s|%)$/.test(now[3] ?? "");
  if (old[1] !== now[1] || old[2] === now[2] || isDecimal || isAddress || isLength) return undefined;
  return { kind: "version-changed", target: versionName(now[1] ?? "", key, holder), from: old[2], to: now[2] };
}

function wordEdit(from: string, to: string, container: string | undefined): Edit {
  if (!to) return { kind: "word-removed", container, from };
  if (!from) return { kind: "word-added", container, to };
  // A command is no place for the word that names it.
  return { kind: "word-replaced", container: container?.split(" ").includes(to) ? undefined : container, from, to };
}

/** The words that a command or another spaced value gained, lost or exchanged. */
export function wordEdits(before: readonly string[], after: readonly string[], container: string | undefined): Edit[] {
  return differingWords(before, after).map(
    ({ from, to }) => versionEdit(from, to, undefined, container) ?? wordEdit(from, to, container),
  );
}

/** A string or number under a name. `container` is the call, element or table that holds it. */
export function literalEdits(
  from: string,
  to: string,
  target: string | undefined,
  container: string | undefined,
): Edit[] {
  const version = versionEdit(from, to, target, container);
  if (version) return [version];
  if (/^https?:\/\/\S+$/.test(from) && /^https?:\/\/\S+$/.test(to)) {
    return proseEdits(from, to).map((edit) => ({ ...edit, target, container }));
  }
  if (looksLikeClasses(from) || looksLikeClasses(to)) return classEdit(from, to, container);
  const isText = (text: string): boolean =>
    /^\p{L}[^{}<>=]* \p{L}/u.test(text) || (/^\p{Lu}\p{Ll}/u.test(text) && LABEL_KEY.test(target ?? container ?? ""));
  if (isText(from) || isText(to)) return textEdits(from, to, container, target);
  return [{ kind: "value-changed", target, container, from, to }];
}
