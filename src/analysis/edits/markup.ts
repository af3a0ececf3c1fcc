// Edits to elements: those of HTML, JSX, Vue and Svelte, and the widget calls of Flutter, Compose and SwiftUI.
import { conditionalOf, conditionOf, readCondition } from "./conditions.ts";
import type { Difference, Step, Wrapping } from "./differences.ts";
import type { Change, Edit } from "./edit.ts";
import { bindingOf, callOf } from "./expressions.ts";
import { readTree } from "./lexer.ts";
import { contentOf, descendants, type Item, isGroup, itemOf, type Node, quote, textAt } from "./tree.ts";
import { classEdit, literalEdits, textEdits } from "./values.ts";

const PLAIN_TAG =
  /^(?:div|span|p|li|ul|ol|td|tr|template|section|Fragment|Box|Stack|Group|Flex|View|v-(?:row|col)|Row|Column|Container|Padding|SizedBox|Spacer|)$/;
const LABELS = /^:?(?:label|title|aria-label|placeholder|text|alt|tooltip)$/;
const CLASS = /^(?::?class|className)$/;
const SHOWN_IF = /^(?:v-if|v-else-if|v-show|\*ngIf|x-show)$/;
const WIDGET =
  /^(?=[A-Z])\w*(?:Button|Text|Card|Dialog|Tile|Item|Icon|Field|Switch|Checkbox|Chip|Bar|Image|Indicator|Divider|Spacer|Slider|Sheet|Menu|Row|Column|Toggle|Picker)(?:\.\w+)?$/;
const TRANSLATOR = /^(?:\$?t|_|translate|trans|stringResource|getString|__)$/;
const LONGEST_LABEL = 28;

function attribute(element: Node, name: RegExp): Node | undefined {
  return element.attributes?.find(({ nodes }) => name.test(textAt(nodes, 0)))?.nodes[2];
}

/** The last part of a translation key reads like the text: `settings.darkMode`. */
function translatedIn(nodes: readonly Node[]): string | undefined {
  const all = [...descendants(nodes).take(80)];
  const at = all.findIndex((node, index) => TRANSLATOR.test(node.key) && isGroup(all[index + 1], "("));
  const key = at < 0 ? undefined : all[at + 1]?.items[0]?.nodes.at(-1);
  const text = key ? contentOf(key) : /\$?\bt\(['"]([\w. -]+)/.exec(all.map((node) => node.text).join(" "))?.[1];
  return text
    ?.split(".")
    .findLast((part) => !/^(?:title|label|text|name|description|button)$/.test(part))
    ?.replace(/[-_]/g, " ");
}

/** What a user reads on it. */
function labelOf(nodes: readonly Node[]): string | undefined {
  const own = nodes[0]?.kind === "element" ? attribute(nodes[0], LABELS) : undefined;
  const isWidget = nodes[0]?.kind !== "element";
  const texts = descendants(nodes)
    .take(80)
    .filter(({ kind }) => kind === "text" || (isWidget && kind === "string"));
  const candidates = [...(own?.kind === "string" ? [own] : []), ...texts].map(contentOf);
  const word =
    !isWidget && candidates.length === 1 ? /^\p{L}[\p{L}\d .-]{2,}$/u.exec(candidates[0] ?? "")?.[0] : undefined;
  const label = candidates.find((text) => /^\p{Lu}[^{}()$]+$/u.test(text)) ?? translatedIn(nodes) ?? word;
  return label && label.length <= LONGEST_LABEL ? label.replace(/[:.]$/, "") : undefined;
}

/** The element or widget that an item shows, looking through plain containers and conditions. */
export function shownBy(item: Item): { tag: string; label?: string; route?: string } | undefined {
  const callee = callOf(item.nodes.filter((node, at) => at > 0 || node.key !== "const"))?.callee;
  if (callee && WIDGET.test(callee)) return { tag: callee.replace(/\..*/, ""), label: labelOf(item.nodes) };
  if (item.nodes.length > 1 && item.nodes.at(-1)?.kind !== "element") return undefined;
  const elements = [
    ...descendants(item.nodes)
      .take(300)
      .filter(({ kind }) => kind === "element"),
  ];
  const element = elements.find(({ text }) => !PLAIN_TAG.test(text)) ?? elements[0];
  if (!element) return undefined;
  const path = element.text.endsWith("Route") ? attribute(element, /^path$/) : undefined;
  const name = /^(?:meta|input|link)$/.test(element.text) ? attribute(element, /^(?:name|property|rel)$/) : undefined;
  return {
    tag: element.text,
    label: name?.kind === "string" ? contentOf(name) : labelOf([element]),
    route: path?.kind === "string" ? contentOf(path) : undefined,
  };
}

function elementEdit(item: Item, change: Change): Edit | undefined {
  const shown = shownBy(item);
  if (shown?.route) return { kind: `route-${change}`, target: shown.route };
  return shown && { kind: `element-${change}`, target: shown.tag, to: shown.label };
}

function elementAt(step: Step | undefined): Node | undefined {
  const node = step?.item.nodes[step.at];
  return node?.kind === "element" ? node : undefined;
}

function valueIn({ nodes: [, , value] }: Item): string | undefined {
  if (!value) return undefined;
  return value.kind === "group" ? quote(value.items[0]?.nodes ?? [], 26) : contentOf(value);
}

function codeOf(item: Item): Node[] {
  return readTree(valueIn(item) ?? "", { notation: "code", eitherQuote: true })[0]?.nodes ?? [];
}

function stringsIn({ nodes }: Item): string {
  const strings = descendants(nodes)
    .take(80)
    .filter(({ kind }) => kind === "string");
  return [...strings].map(contentOf).join(" ");
}

function attributeEdits(difference: Difference, element: Node): Edit[] {
  const { kind, item } = difference;
  const [target, container, value] = [textAt(item.nodes, 0), element.text, valueIn(item)];
  if (target === "") return [];
  if (kind === "added" || kind === "removed") {
    if (CLASS.test(target) && item.nodes[2]?.kind === "string") {
      return kind === "added" ? classEdit("", value ?? "", container) : classEdit(value ?? "", "", container);
    }
    if (!SHOWN_IF.test(target)) return [{ kind: `attribute-${kind}`, target, container, to: value }];
    const action = { verb: "show", object: container } as const;
    return [{ kind: `condition-${kind}`, condition: readCondition(codeOf(item)), action }];
  }
  if (kind !== "changed") return [];
  const [oldName, old] = [textAt(difference.old.nodes, 0), valueIn(difference.old)];
  if (oldName !== target) return [{ kind: "name-replaced", container, from: oldName, to: target }];
  const isQuoted = item.nodes[2]?.kind === "string" && difference.old.nodes[2]?.kind === "string";
  const changed: Edit = { kind: "attribute-changed", target, container, from: old, to: value };
  if (!isQuoted && /^class(?:Name)?$/.test(target)) {
    const edits = classEdit(stringsIn(difference.old), stringsIn(item), container);
    if (edits.length > 0) return edits;
  }
  if (!isQuoted || /^(?:[:@#]|v-)/.test(target)) return [changed];
  if (CLASS.test(target)) return classEdit(old ?? "", value ?? "", container);
  return literalEdits(old ?? "", value ?? "", target, container).map((edit) =>
    edit.kind === "value-changed" ? changed : edit,
  );
}

function wrappingEdits({ kind, item, inner }: Wrapping): Edit[] | undefined {
  const object = inner[0] && shownBy(inner[0])?.tag;
  const [node] = item.nodes;
  if (!node || !object) return undefined;
  const test = node.kind === "group" ? node.items[0]?.nodes : undefined;
  const shownIf = node.attributes?.find(({ nodes }) => SHOWN_IF.test(textAt(nodes, 0)));
  const end = test?.findLastIndex(({ key }) => key === "&&" || key === "?") ?? -1;
  const condition = shownIf ? codeOf(shownIf) : end > 0 ? test?.slice(0, end) : undefined;
  if (condition) {
    const action = { verb: "show", object } as const;
    return [
      {
        kind: kind === "wrapped" ? "condition-added" : "condition-removed",
        condition: readCondition(condition),
        action,
      },
    ];
  }
  const tag = node.kind === "element" ? node.text : callOf(item.nodes)?.callee;
  if (!tag) return undefined;
  return [
    kind === "wrapped"
      ? { kind: "element-wrapped", target: object, to: tag }
      : { kind: "wrapper-removed", target: object, from: tag },
  ];
}

/** `{#if …}`, `{% if … %}` or `<?php if (…): ?>`, which stand beside what they govern and not around it. */
function templateIfEdit({ item, staying }: { item: Item; staying?: Item }, change: Change): Edit | undefined {
  const code = isGroup(item.nodes[0], "{") ? (item.nodes[0]?.items[0]?.nodes ?? []) : [];
  const nodes = code.filter(({ key, kind }) => kind !== "mark" || !/^[#%]$/.test(key));
  const conditional = /^(?:if|unless)$/.test(textAt(nodes, 0)) ? conditionalOf(itemOf(nodes)) : undefined;
  const object = conditional && staying && shownBy(staying)?.tag;
  if (!conditional || !object) return undefined;
  return { kind: `condition-${change}`, condition: conditionOf(conditional), action: { verb: "show", object } };
}

/** Nothing where the difference is not one of markup. */
export function markupEdits(difference: Difference): Edit[] | undefined {
  const step = difference.trail.at(-1);
  const parent = elementAt(step);
  if (parent && step?.inAttributes) return attributeEdits(difference, parent);
  if (difference.kind === "wrapped" || difference.kind === "unwrapped") return wrappingEdits(difference);
  const [node] = difference.item.nodes;
  if (difference.kind === "added" || difference.kind === "removed") {
    if (node?.kind === "text") {
      const to = labelOf([node]) ?? (node.text.length <= LONGEST_LABEL ? node.text : undefined);
      return [{ kind: `element-${difference.kind}`, target: "text", to }];
    }
    const templateIf = templateIfEdit(difference, difference.kind);
    if (templateIf) return [templateIf];
    const isChild = parent !== undefined || node?.kind === "element" || !bindingOf(difference.item);
    const edit = isChild ? elementEdit(difference.item, difference.kind) : undefined;
    return edit ? [edit] : parent && [];
  }
  if (difference.kind === "moved") {
    const [moved, passed] = [shownBy(difference.item), shownBy(difference.passed)];
    if (!moved || !passed) return undefined;
    return [
      {
        kind: "statement-moved",
        target: moved.label ?? moved.tag,
        from: difference.direction,
        to: passed.label ?? passed.tag,
      },
    ];
  }
  const [replacement, ...others] = difference.kind === "changed" ? difference.replacements : [];
  const [[old], [now]] = [replacement?.before ?? [], replacement?.after ?? []];
  if (others.length > 0 || !old || !now) return undefined;
  if (old.kind === "text" && now.kind === "text") return textEdits(old.text, now.text, parent?.text);
  if (old.kind === "element" && now.kind === "element")
    return [{ kind: "element-replaced", from: old.text, to: now.text }];
  return parent && [];
}
