import type { EditFact, EditKind } from "../../analysis/edits/edit.ts";
import { phraseOf, splitWords } from "../../english/words.ts";
import { unique } from "../../text/lists.ts";
import { fileName } from "../../text/paths.ts";
import { namesSecret } from "../../text/secrets.ts";
import type { Overview } from "../overview.ts";
import { type Claim, naming, shared, sumOfLines } from "./claim.ts";
import { actionPhrase, caseOf, clauseOf, imperativeOfName, inverted } from "./conditions.ts";
import { netEdits } from "./net-edits.ts";
import { areaOf, placesOf } from "./places.ts";

type Slots = Record<string, string | undefined>;

const MOST_CLAIMS = 10;
const LONGEST_VALUE = 44;
/** A checksum or an id tells a reader nothing. */
const OPAQUE = /\d{10}|[\da-f]{20}|[\da-f]{8}-[\da-f]{4}/;
/** The values of these kinds are data, which may be private. Those of the others are code. */
const HOLDS_DATA =
  /^(?:value|setting|property|assignment|attribute|word|text|command|expression|fallback|argument|call|entry|version)-/;
/** Keys that mean nothing without the key above. */
const BARE_KEY = /^(?:[a-z]{1,7}|enabled?|disabled?|default|version|contents|packages|[\w-]*[/*.][\w/*.-]*)$/;

/** A path that ends in one of these is a call's result, which has no name. */
const METHOD =
  /(?:^|\.)(?:exists|contains|iter|at|get|is_\w+_and|cfg|to_?string|any|some|every|matches|test|find|map|filter|reduce)$/i;
const TAGS: Readonly<Record<string, string>> = {
  a: "link",
  img: "image",
  h1: "heading",
  h2: "heading",
  h3: "heading",
  meta: "meta tag",
  svg: "icon",
  i: "icon",
};

/** A call that hands its argument to its receiver to keep: `app.use(cors)`. */
const REGISTERS = /^\w+\.(?:use|Use|add\w*|Add\w*|register\w*|include_\w+|push|append|install)$/;

/** What a style property or a utility class is about. */
const ASPECTS: readonly [aspect: string, pattern: RegExp][] = [
  ["padding", /^(?:padding|p[xytrblse]?-)/],
  ["spacing", /^(?:margin|m[xytrblse]?-|gap|space-|(?:row|column)-gap)/],
  [
    "typography",
    /^(?:font|line-height|letter-|leading|tracking|text-(?:[2-9]?x[sl]|sm|base|lg|\[\d)|uppercase|underline)/,
  ],
  [
    "text wrapping",
    /^(?:truncate|white-?space|break-|word-|line-clamp|text-(?:wrap|nowrap|balance|pretty|overflow|ellipsis))/,
  ],
  ["alignment", /^(?:align|justify|items-|self-|text-(?:align|center|left|right|start|end)|vertical-)/],
  ["colors", /^(?:color|background|bg-|fill|stroke|opacity|text-|from-|to-|--.*color)/],
  ["borders", /^(?:border|rounded|outline|ring|divide|(?:box-)?shadow)/],
  ["size", /^(?:(?:m(?:in|ax)-)?(?:width|height|[wh]-)|size-|aspect-)/],
  ["overflow", /^(?:overflow|scroll|overscroll)/],
  ["z-index", /^z-/],
  ["position", /^(?:position|top|left|right|bottom|inset|absolute|relative|fixed|sticky|translate|transform)/],
  ["animation", /^(?:transition|animat|duration|ease)/],
  ["layout", /^(?:display|flex|grid|col|row|block|inline|hidden|order|grow|shrink|basis|d-)/],
];

function aspectsOf(edits: readonly EditFact[]): Slots {
  const names = edits.flatMap(({ kind, target, from = "", to = "" }) =>
    kind === "class-changed" ? `${from} ${to}`.trim().split(" ") : (target ?? []),
  );
  const aspects = names.flatMap(
    (name) => ASPECTS.find(([, pattern]) => pattern.test(name.replace(/^.*:|^[-!]/g, "")))?.[0] ?? [],
  );
  const ranked = [...Map.groupBy(aspects, (aspect) => aspect)].sort((a, b) => b[1].length - a[1].length);
  const added = edits.flatMap(({ kind, to }) => (kind === "class-changed" && to ? to.split(" ") : []));
  const mostly = (pattern: RegExp): boolean =>
    added.filter((name) => pattern.test(name)).length * 2 >= Math.max(1, added.length);
  const setting = mostly(/^dark:/)
    ? "in dark mode"
    : mostly(/^(?:max-)?(?:sm|md|lg|xl):/)
      ? "across screen sizes"
      : mostly(/hover:/)
        ? "on hover"
        : mostly(/^rtl:/)
          ? "for RTL"
          : undefined;
  return { aspects: naming(ranked.slice(0, 2).map(([aspect]) => aspect)), setting };
}

function numbersIn(text = ""): number[] {
  return (text.replaceAll("_", "").match(/\d*\.?\d+/g) ?? []).map(Number);
}

/** 1 where a number or length went up, -1 where down. */
function directionOf(from = "", to = ""): number {
  const shape = (text: string): string => text.replace(/[\d._]+/g, "0");
  if (
    shape(from) !== shape(to) ||
    !/^["']?\d/.test(to) ||
    (/^\d\d\d$/.test(to) && /^[2-5]0\d$/.test(from) && !to.endsWith("00"))
  )
    return 0;
  const old = numbersIn(from);
  const signs = unique(numbersIn(to).map((number, at) => Math.sign(number - (old[at] ?? 0)))).filter(Boolean);
  return signs.length === 1 ? (signs[0] as number) : 0;
}

function keyName({ target, container }: EditFact): string | undefined {
  const parent = container?.split(".").at(-1);
  const needsParent =
    target &&
    parent &&
    !target.startsWith(`${parent}.`) &&
    BARE_KEY.test(target) &&
    /^(?!with$|env$|steps$|spec$)[\w-]+$/.test(parent);
  return needsParent ? `${parent}.${target}` : target;
}

/** `aws_s3_bucket` is an "S3 bucket". */
function nounOf(kind: string | undefined): string | undefined {
  return kind && phraseOf(splitWords(kind.replace(/^(?:aws|google|azurerm)_/, "")));
}

function elementName({ target = "", to }: EditFact): string | undefined {
  const tag = Object.hasOwn(TAGS, target) ? (TAGS[target] as string) : target;
  if (/^(?:div|span|p|li|ul|td|tr|template|text|Text|br|path|Spacer|)$/.test(tag)) return to && `"${to}" text`;
  const noun = /(button|link|checkbox|switch|option|tab|input|field|item|select)$/i
    .exec(tag.replace(/btn$/i, "button"))?.[1]
    ?.toLowerCase();
  return to && (noun || tag !== target) ? `${/^\S+$/.test(to) ? to : `"${to}"`} ${noun ?? tag}` : tag;
}

function isPrivate({ kind, target = "", container = "", path, to = "" }: EditFact): boolean {
  return (
    HOLDS_DATA.test(kind) &&
    !/^(?:true|false)$/.test(to) &&
    (namesSecret(target) ||
      namesSecret(container) ||
      /_auth$/.test(target) ||
      /^\.env(?!\.(?:example|sample|template))|secret|credential/i.test(fileName(path)))
  );
}

/** A long flag is told by its name. */
function shortened({ from, to }: EditFact): (string | undefined)[] {
  const isWhole = (from && to) || (from ?? to ?? "").length <= LONGEST_VALUE;
  return [from, to].map((value) => (isWhole ? value : (/^--[\w:@/-]+/.exec(value ?? "")?.[0] ?? value)));
}

function slotsOf(edit: EditFact): Slots {
  const { kind, target, container, action } = edit;
  // A clause that reads as being about its own result was cut too short to be true.
  const isCircular =
    edit.condition !== undefined &&
    [edit.condition.operand, action?.verb === "set" && !edit.condition.negated ? action.object : undefined].includes(
      edit.condition.subject,
    );
  const condition = isCircular || METHOD.test(edit.condition?.subject ?? "") ? undefined : edit.condition;
  const shown = (value: string | undefined): string | undefined =>
    value &&
    value.length <= LONGEST_VALUE &&
    !OPAQUE.test(value) &&
    !isPrivate(edit) &&
    !/\{\{|\(\) \? |^(?:cn|clsx)\(\)$/.test(value)
      ? value
      : undefined;
  const [from, to] = shortened(edit).map(shown);
  const direction = to === "0" ? 0 : directionOf(from, to);
  const isSetting = kind.startsWith("setting");
  return {
    target: isSetting ? keyName(edit) : OPAQUE.test(target ?? "") ? undefined : target,
    container:
      (isSetting && keyName(edit) !== target) || /^(?:const|let|var|return)$/.test(container ?? "")
        ? undefined
        : isSetting || kind.startsWith("entry")
          ? container
              ?.split(".")
              .slice(/^.{0,24}$/.test(container) ? -2 : -1)
              .join(".")
          : /^(?:a|img)$/.test(container ?? "")
            ? TAGS[container ?? ""]
            : container,
    from,
    to,
    raise: direction === 0 ? undefined : direction > 0 ? "increase" : "decrease",
    enable: /^true$/i.test(to ?? "") ? "enable" : /^(?:false|off)$/i.test(to ?? "") ? "disable" : undefined,
    when: condition && clauseOf(condition),
    unless: condition && clauseOf(inverted(condition)),
    case: condition && caseOf(condition),
    excluded: condition && caseOf(inverted(condition)),
    subject: condition && condition.subject.length > 2 ? condition.subject : undefined,
    action: action && actionPhrase(action),
    own: condition && imperativeOfName(edit.inside.at(-1)),
    event: isSetting
      ? /^on\.(\w+)/.exec(container === "on" ? `on.${target}` : container ? "" : (target ?? ""))?.[1]
      : undefined,
    doing: kind.startsWith("call")
      ? imperativeOfName(target)
      : kind === "wrapper-added" && !METHOD.test(target ?? "") && /^(?:\w+\.)?[A-Za-z][a-z]+(?:\(.*)?$/.test(to ?? "")
        ? imperativeOfName(`${target?.split(".").at(-1)}.${to?.replace(/\(.*/, "").split(".").at(-1)}`)
        : undefined,
    element: kind.startsWith("element") ? elementName(edit) : undefined,
    owner: REGISTERS.test(target ?? "") ? target?.split(".")[0] : undefined,
    words:
      /^(?:property|parameter|setting|definition|attribute)-added$/.test(kind) && target
        ? phraseOf(
            splitWords(target.split(".").at(-1) ?? "").filter((word) => !/^(?:is|enable|enabled|create)$/.test(word)),
          ) || undefined
        : undefined,
    noun: kind.startsWith("definition") ? nounOf(edit.to) : undefined,
  };
}

function traitsOf({
  kind,
  target = "",
  container = "",
  path,
  from = "",
  to = "",
  condition,
  action,
  inside,
}: EditFact): string[] {
  const traits: string[] = [];
  if (condition) traits.push(`test:${condition.test}`);
  if (action)
    traits.push(`action:${action.verb}`, /^(?:call|set|reset|show|run|warn)$/.test(action.verb) ? "acts" : "exits");
  if (action?.verb === "throw" || action?.verb === "raise" || action?.object === "an error") traits.push("rejects");
  if (
    action?.verb === "skip" ||
    (action?.verb === "return" && /^(?:null|nil|None|false|undefined|)$/.test(action.object ?? ""))
  )
    traits.push("ignores");
  if (/^(?:chain|loop|pattern|comment|scripts|default|log|error)$/.test(container)) traits.push(container);
  if (/^[a-z]\w*[.(]/i.test(to)) traits.push("computed");
  if (/^--?[a-z][\w=-]*$/.test(to)) traits.push("flag");
  if (from.length + to.length > LONGEST_VALUE && /^[\w@][\w./:@-]+$/.test(to)) traits.push("long");
  if (kind === "text-changed" && /\.(?:vue|svelte|html|astro|[jt]sx)$/.test(path) && /^\p{Lu}\p{Ll}/u.test(to))
    traits.push("shown");
  if (/ignore$/.test(path)) traits.push("ignore-file");
  if (/^(?:null|nil|None|undefined|""|''|\[\]|\{\}|0)$/.test(to)) traits.push("cleared");
  if (
    /^(?:[a-z]|_\w{1,3})$/i.test(from) ||
    /^(?:[a-z]|_\w{1,3})$/i.test(to) ||
    (kind.startsWith("entry") && /^-?\d{1,2}$/.test(to)) ||
    /^[a-z]{1,2}$/i.test(target)
  )
    traits.push("cryptic");
  if (kind === "version-changed") traits.push(from.localeCompare(to, "en", { numeric: true }) > 0 ? "down" : "up");
  if (kind === "wording-changed" && target) traits.push(target);
  if (kind.startsWith("modifier")) traits.push(/^(?:export|pub|public)$/.test(from + to) ? "exposure" : "quality");
  if (kind.startsWith("log"))
    traits.push(/^(?:console\.log|print|dbg|var_dump|fmt\.Print|debugPrint|System)/.test(target) ? "debug" : "logger");
  if (kind.startsWith("call")) traits.push(container ? "assigned" : "statement");
  if (kind.startsWith("route")) traits.push(target.includes(" ") ? "endpoint" : "view");
  if (REGISTERS.test(target)) traits.push("registers");
  if (/^use[A-Z]/.test(container)) traits.push("hook");
  if (
    kind.startsWith("property") &&
    /^(?:[a-z]\w*\.\w+|[A-Z]\w*(?:\.\w+)?|use[A-Z]\w*)$/.test(container) &&
    container !== container.toUpperCase()
  )
    traits.push("passed");
  if (kind.startsWith("parameter") && /^[A-Z]/.test(inside.at(-1) ?? "") && /x$/.test(path)) traits.push("props");
  if (kind.startsWith("style")) traits.push("stylesheet");
  if (kind === "definition-added" && /^(?:index|variable)$/.test(to)) traits.push(to);
  if (kind === "wording-changed" && /["']/.test(from + to)) traits.push("quoted");
  if (/^(?:COPY|ADD) /.test(target)) traits.push("copy");
  if (/\.(?:example|sample|template)$/.test(path)) traits.push("example");
  if ((from === "") !== (to === "")) traits.push(from === "" ? "only-added" : "only-removed");
  if (inside.length === 0) traits.push("top-level");
  return traits;
}

/** The file that holds most of the edits, if one does. */
function dominant(edits: readonly EditFact[]): string[] {
  const files = [...Map.groupBy(edits, ({ path }) => path)];
  return files.flatMap(([path, own]) => (sumOfLines(own) > 0.6 * sumOfLines(edits) ? path : []));
}

/** One claim for several edits. A slot holds what they share, or a short list of what they don't. */
function claimOf(kind: Claim["kind"], edits: readonly EditFact[], overview: Overview): Claim {
  const first = edits[0] as EditFact;
  const each = edits.slice(0, 20).map(slotsOf);
  const slots: Slots = { area: areaOf(unique(edits.map(({ path }) => path))) ?? areaOf(dominant(edits)) };
  for (const name of Object.keys(each[0] ?? {})) slots[name] = shared(each, (own) => own[name]);
  const varies = ["target", "to", "from", "element"].filter((name) => unique(each.map((own) => own[name])).length > 1);
  // Two lists in one subject would leave open what goes with what.
  const listed = varies.includes("element") ? "element" : varies[0];
  const isPaired = listed !== "target" && listed !== "element" && (varies.length > 1 || kind === "expression-replaced");
  if (listed && !isPaired && edits.length <= 20) slots[listed] = naming(each.map((own) => own[listed]));
  if (listed === "target") slots.s = "s";
  if (listed && edits.length > 3) slots.count = String(unique(edits.map(identityOf)).length);
  if (/^(?:class|style)/.test(kind)) Object.assign(slots, aspectsOf(edits));
  const traits = traitsOf(first).filter((trait) => edits.slice(1, 8).every((edit) => traitsOf(edit).includes(trait)));
  return {
    kind,
    path: first.path,
    lines: sumOfLines(edits),
    slots,
    edits,
    // A parameter or a decorator belongs to its declaration, not to the file.
    places: /^(?:parameter|decorator)-/.test(kind)
      ? [naming(edits.map(({ inside }) => inside.at(-1))) ?? []].flat()
      : placesOf(edits, overview),
    traits: [
      ...traits,
      varies.length > 0 ? "several" : "one",
      edits.length === 1 ? "once" : edits.length < 4 ? "repeated" : "sweep",
    ],
  };
}

/** What makes two edits the same one in two places. */
function identityOf({ kind, target, from, to, condition }: EditFact): string {
  const isSwap =
    /-(?:replaced|renamed)$|^(?:version|wording)-|^wrapper-|^type-|^modifier-/.test(kind) && (from ?? to) !== undefined;
  return [kind, isSwap ? "" : target, from, to, condition?.subject].join("\0");
}

const STYLES: ReadonlySet<EditKind> = new Set<EditKind>([
  "class-changed",
  "style-added",
  "style-removed",
  "style-changed",
]);

export function editClaims(overview: Overview): Claim[] {
  const main = overview.mainFiles[0]?.role;
  const edits = netEdits(overview);
  // Typos and links are one chore, in whatever kind of file.
  const roleOf = ({ kind, path }: EditFact): string | undefined =>
    kind === "typo" || kind === "link-changed" ? main : overview.byPath.get(path)?.role;
  const groups: [Claim["kind"], EditFact[]][] = [];
  for (const ofRole of Map.groupBy(edits, roleOf).values()) {
    for (const [kind, ofKind] of Map.groupBy(ofRole, (edit) => edit.kind)) {
      const alike = [...Map.groupBy(ofKind, identityOf).values()];
      for (const group of alike.length > 1 ? [...alike, ofKind] : alike) groups.push([kind, group]);
    }
    const styles = ofRole.filter(({ kind, target }) => STYLES.has(kind) && !target?.startsWith("$"));
    if (styles.length > 0) groups.push(["styles-adjusted", styles]);
    const literals = ofRole.filter(
      ({ kind, from = "", to = "" }) =>
        kind === "expression-replaced" && /^["'\d[]/.test(from) && /^[A-Za-z][\w.]+$/.test(to),
    );
    if (literals.length > 1) groups.push(["literals-replaced", literals]);
    const visual = ofRole.filter(({ kind }) => STYLES.has(kind) || /^(?:element|attribute|selector|text)-/.test(kind));
    if (visual.some(({ kind }) => kind.startsWith("element")) && visual.length > 2)
      groups.push(["layout-reworked", visual]);
  }
  const weight = (group: EditFact[]): number => sumOfLines(group) * (roleOf(group[0] as EditFact) === main ? 1 : 0.3);
  return groups
    .sort((a, b) => weight(b[1]) - weight(a[1]))
    .slice(0, MOST_CLAIMS)
    .map(([kind, group]) => claimOf(kind, group, overview));
}
