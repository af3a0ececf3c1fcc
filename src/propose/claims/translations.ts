import type { FileFact } from "../../analysis/facts.ts";
import { unique } from "../../text/lists.ts";
import { type Overview, totalLines } from "../overview.ts";
import { type Claim, naming, sumOfLines } from "./claim.ts";

const LANGUAGES: ReadonlyMap<string, string> = new Map(
  `af:Afrikaans ar:Arabic az:Azerbaijani be:Belarusian bg:Bulgarian bn:Bengali bs:Bosnian ca:Catalan cs:Czech cy:Welsh
   da:Danish de:German el:Greek en:English eo:Esperanto es:Spanish et:Estonian eu:Basque fa:Persian fi:Finnish fr:French
   ga:Irish gl:Galician he:Hebrew hi:Hindi hr:Croatian hu:Hungarian hy:Armenian id:Indonesian is:Icelandic it:Italian
   ja:Japanese jp:Japanese ka:Georgian kk:Kazakh ko:Korean lt:Lithuanian lv:Latvian mk:Macedonian ml:Malayalam ms:Malay
   nb:Norwegian ne:Nepali nl:Dutch nn:Norwegian no:Norwegian pl:Polish pt:Portuguese ro:Romanian ru:Russian sk:Slovak
   sl:Slovenian sq:Albanian sr:Serbian sv:Swedish sw:Swahili ta:Tamil te:Telugu th:Thai tl:Tagalog tr:Turkish uk:Ukrainian
   ur:Urdu uz:Uzbek vi:Vietnamese zh:Chinese`
    .split(/\s+/)
    .map((pair) => pair.split(":") as [string, string]),
);
const REGIONS: Readonly<Record<string, string>> = {
  "pt br": "Brazilian",
  "zh cn": "Simplified",
  "zh hans": "Simplified",
  "zh tw": "Traditional",
  "zh hant": "Traditional",
};
const TAG = /(?:^|[/._-])([a-z]{2})(?:[-_]r?([a-z]{2}|han[st]|latn|\d{3}))?(?=[/.])/g;

/** The language that a path names: `locales/pt-BR.json`, `values-de/strings.xml`. */
function languageName(path: string): string | undefined {
  const [, code = "", region] =
    [...path.toLowerCase().matchAll(TAG)].findLast(([, tag = ""]) => LANGUAGES.has(tag)) ?? [];
  return [REGIONS[`${code} ${region}`], LANGUAGES.get(code)].filter(Boolean).join(" ") || undefined;
}

function claimOf(kind: Claim["kind"], files: readonly FileFact[], isMain: boolean): Claim[] {
  const [first] = files;
  if (!first) return [];
  const names = unique(files.map(({ path }) => languageName(path)));
  const isFilled = files.every((file) => file.addedLines > 3 * file.removedLines);
  const isCut = files.every((file) => file.removedLines > 3 * file.addedLines);
  const traits = [
    names.length === 1 ? "one" : "several",
    isFilled ? "filled" : isCut ? "cut" : "revised",
    ...(isMain ? ["main"] : []),
  ];
  return [
    { kind, path: first.path, lines: totalLines(files), intent: true, slots: { language: naming(names) }, traits },
  ];
}

/** Which languages changed; and for a message or two of the source language, what it says now. */
export function translationClaims({ byRole, facts, files: all }: Overview): Claim[] {
  const files = byRole.get("locale") ?? [];
  const edits = facts.edits.filter(
    ({ kind, path }) => kind.startsWith("translation") && (languageName(path) ?? "English") === "English",
  );
  const messages = [...Map.groupBy(edits, ({ kind }) => kind)].map(([kind, alike]): Claim => {
    const { path = "", from, to } = alike[0] ?? {};
    const target = naming(alike.map((edit) => edit.target?.split(".").slice(-2).join(".")));
    return {
      kind,
      path,
      lines: sumOfLines(alike),
      slots: alike.length === 1 ? { target, from, to } : { target },
      traits: [alike.length === 1 ? "one" : "several"],
    };
  });
  // A message or two of the source language are no translation.
  const isSource = files.every(({ path }) => edits.some((edit) => edit.path === path)) && edits.length <= 2;
  const isMain = !isSource && totalLines(files) > 0.9 * totalLines(all);
  return [
    ...claimOf(
      "language-added",
      files.filter(({ status }) => status === "added"),
      isMain,
    ),
    ...claimOf(
      "translations-edited",
      files.filter(({ status }) => status === "modified"),
      isMain,
    ),
    ...messages,
  ];
}
