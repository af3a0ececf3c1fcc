// People describe a change by its effect, in words that the code abbreviates or never has.
import type { EditFact, EditKind } from "../../analysis/edits/edit.ts";
import type { Facts } from "../../analysis/facts.ts";
import { rootOf, singularOf, splitWords } from "../../english/words.ts";

/** Each short form, and what it stands for. */
const ABBREVIATIONS = `addr:address arg:argument attr:attribute auth:authentication,authorization,login avg:average
  bg:background btn:button calc:calculate,calculation cb:callback cfg:configuration,config cmd:command cnt:count
  col:column conf:configuration conn:connection ctx:context db:database desc:description dest:destination dir:directory,folder
  dlg:dialog doc:document dst:destination el:element elem:element env:environment err:error evt:event ext:extension
  fg:foreground fmt:format hdr:header idx:index img:image,picture,photo init:initialize lang:language lbl:label
  len:length lib:library max:maximum mgr:manager min:minimum msg:message nav:navigation,navbar,menu num:number obj:object
  opt:option passwd:password pkg:package pos:position prev:previous pwd:password qty:quantity repo:repository req:request
  res:response resp:response src:source str:string svc:service tbl:table tmp:temporary tpl:template tx:transaction
  txn:transaction txt:text usr:user val:value ver:version colour:color grey:gray centre:center`
  .split(/\s+/)
  .flatMap((entry) => {
    const [short = "", long = ""] = entry.split(":");
    return long.split(",").map((word) => [short, word] as const);
  });

const AMOUNT = `bigger larger smaller higher lower longer shorter increase decrease raise reduce grow shrink enlarge halve
  less fewer`;
const SIZE = `${AMOUNT} size resize wide narrow tall thick thin huge tiny compact fit`;

/** What a property or a utility class does to the look, by a word of its name. */
const EFFECTS: readonly (readonly [names: RegExp, words: string])[] = [
  [
    /^(?:colou?r|background|bg|fill|stroke|text|border|outline|gradient)$/,
    `color colour recolor background dark darken light lighten bright brighten pale muted contrast tint shade theme palette
     highlight red orange yellow green teal cyan blue navy purple violet pink brown black white grey gray gold`,
  ],
  [
    /^(?:padding|margin|gap|space|spacing|inset|[pm][xytrbl]?\d*)$/,
    `${SIZE} padding margin space spacing gap room tight tighten loose loosen cramped indent closer apart align center`,
  ],
  [/^(?:width|height|size|scale|zoom|basis|[wh])$/, `${SIZE} width height stretch full overflow`],
  [/^(?:font|text|leading|tracking)$/, `${SIZE} font text typography typeface bold italic underline readable legible`],
  [/^(?:border|outline|radius|rounded|ring)$/, `${SIZE} border round corner square sharp pill circle edge divider`],
  [
    /^(?:shadow|opacity|filter|blur)$/,
    "shadow transparent translucent opaque fade dim soft soften subtle glow depth flat",
  ],
  [/^(?:display|visibility|hidden|opacity)$/, "hide hidden show visible invisible reveal"],
  [
    /^(?:display|flex|grid|align|justify|items|float|position|top|right|bottom|left|order|z)$/,
    `layout align alignment center centre middle position stack row column side horizontal vertical sticky pin overlap above
     below top bottom left right wrap`,
  ],
  [/^(?:overflow|wrap|nowrap|ellipsis|truncate)$/, "scroll scrollbar clip cut truncate wrap overflow"],
  [
    /^(?:transition|animation|animate|keyframes|duration|transform)$/,
    "animate animation smooth fast slow speed fade slide",
  ],
  [/^(?:media|sm|md|lg|xl)$/, "responsive mobile phone tablet desktop screen breakpoint narrow wide"],
  [/^(?:hover|cursor)$/, "hover mouse pointer clickable"],
];

/** What users call an element, by its tag or attribute. */
const ELEMENTS: readonly (readonly [names: RegExp, words: string])[] = [
  [/^(?:a|href)$/, "link anchor"],
  [/^h[1-6]$/, "heading headline title"],
  [/^p$/, "paragraph text"],
  [/^(?:ul|ol|li)$/, "list item bullet"],
  [/^(?:tr|td|th)$/, "table row column cell"],
  [/^(?:input|textarea)$/, "field form box"],
  [/^(?:select|option)$/, "dropdown menu choice"],
  [/^(?:img|svg)$/, "image picture icon logo"],
  [/^(?:dialog|modal)$/, "dialog modal popup"],
  [/^hr$/, "divider separator"],
  [/^(?:aria|alt|role|tabindex)$/, "accessibility accessible screen reader keyboard"],
];

const LOOK = "style look appearance design visual ui css";
const WORDING = "text label wording copy caption title message";
const KIND_WORDS: Partial<Record<EditKind, string>> = {
  "class-changed": LOOK,
  "element-added": "show display",
  "element-removed": "hide",
  "text-changed": WORDING,
  "translation-changed": WORDING,
  "message-changed": WORDING,
};

/** Styles are set in markup and in code too: by a class, an attribute or a property. */
const STYLING = /^(?:style|class|attribute|property|value)-/;
const MARKUP = /^(?:element|attribute|class|text|style|selector)-/;
const MOST_LINES = 400;

function matching(table: typeof EFFECTS, texts: readonly string[]): string[] {
  const words = [...new Set(texts.flatMap(splitWords))];
  return table.flatMap(([names, said]) => (words.some((word) => names.test(word)) ? said : []));
}

function changesNumber({ from = "", to = "" }: EditFact): boolean {
  return from !== to && /^-?\.?\d/.test(from) && /^-?\.?\d/.test(to);
}

function effectsOf({ edits, files }: Facts): string[] {
  // A new rule or file is one edit, so its properties are only in its lines.
  const styleLines = files
    .filter(({ role }) => role === "stylesheet")
    .flatMap(({ hunks }) => hunks.flatMap(({ added, removed }) => [...added, ...removed]))
    .slice(0, MOST_LINES);
  const styled = edits
    .filter(({ kind }) => STYLING.test(kind))
    .map(({ kind, target = "", from = "", to = "" }) => (kind === "class-changed" ? `${from} ${to}` : target));
  const marked = edits
    .filter(({ kind }) => MARKUP.test(kind))
    .map(({ target = "", container = "" }) => `${target} ${container}`);
  return [
    ...matching(EFFECTS, [...styleLines, ...styled]),
    ...matching(ELEMENTS, marked),
    ...new Set(edits.flatMap(({ kind }) => KIND_WORDS[kind] ?? [])),
    styleLines.length > 0 ? LOOK : "",
    edits.some(changesNumber) ? AMOUNT : "",
  ];
}

/** The roots of the words that a change bears out without having them. `text` is what it does have. */
export function impliedRoots(facts: Facts, text: string): Set<string> {
  const present = new Set(splitWords(text).map(singularOf));
  const otherForms = ABBREVIATIONS.flatMap(([short, long]) => [
    ...(present.has(short) ? [long] : []),
    ...(present.has(long) ? [short] : []),
  ]);
  return new Set([...otherForms, ...effectsOf(facts).flatMap(splitWords)].map(rootOf));
}
