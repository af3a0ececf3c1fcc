import type { Difference } from "./differences.ts";
import type { Edit } from "./edit.ts";
import { contentOf, type Item, isGroup, quote } from "./tree.ts";
import { wordEdits } from "./values.ts";

const NAME = /(?:\w+ \. )?(\w+)/.source;
const CONSTRAINT = /^(?:constraint|primary|foreign|unique|key|check|index)$/i;
const TABLE = new RegExp(
  `^(create|drop|alter) (?:or replace |unique |virtual )?(table|index|view|trigger|function|type) (?:concurrently )?(?:if (?:not )?exists )?(?:only )?${NAME}`,
  "i",
);
const ALTERATION = /\b(add|drop) (?:column )?(?:if (?:not )?exists )?(\w+)/i;
const RETYPING = /\b(?:alter|modify) (?:column )?(\w+) (?:set data )?(?:type )?(?!set |drop )(\S+(?: \(\S+\))?)/i;

function textOf({ nodes }: Item): string {
  return nodes.map((node) => (node.kind === "group" ? node.key : contentOf(node))).join(" ");
}

function statementEdits(item: Item): Edit[] {
  const text = textOf(item);
  const [head = "", verb = "", what = "", name] = TABLE.exec(text) ?? [];
  if (name === undefined) return [];
  const to = what.toLowerCase();
  if (/create/i.test(verb) && to === "index") {
    const column = item.nodes.find((node) => isGroup(node, "("))?.items[0]?.nodes[0];
    const container = new RegExp(` on ${NAME}`, "i").exec(text)?.[1];
    return [{ kind: "definition-added", target: column && contentOf(column), container, to }];
  }
  if (!/alter/i.test(verb))
    return [{ kind: /create/i.test(verb) ? "definition-added" : "definition-removed", target: name, to }];
  const [, change, column = ""] = ALTERATION.exec(text.slice(head.length)) ?? [];
  const [, retyped, type] = RETYPING.exec(text.slice(head.length)) ?? [];
  if (retyped) return [{ kind: "column-changed", target: retyped, container: name, to: type?.replace(" (", "(") }];
  if (!change || CONSTRAINT.test(column)) return [];
  return [
    {
      kind: /add/i.test(change) ? "definition-added" : "definition-removed",
      target: column,
      container: name,
      to: "column",
    },
  ];
}

export function sqlEdits(difference: Difference): Edit[] {
  const { kind, item, trail } = difference;
  const [outer, inner] = trail;
  const container = outer && TABLE.exec(textOf(outer.item))?.[3];
  const column = (inner?.item ?? item).nodes;
  const target = column[0] && contentOf(column[0]);
  if (container && !CONSTRAINT.test(target ?? "")) {
    if (!inner && (kind === "added" || kind === "removed"))
      return [{ kind: `definition-${kind}`, target, container, to: "column" }];
    const isRetyped =
      inner !== undefined || (kind === "changed" && difference.replacements.every(({ at }) => at === 1));
    if (isRetyped)
      return [
        { kind: "column-changed", target, container, to: quote(column.slice(1, isGroup(column[2], "(") ? 3 : 2)) },
      ];
  }
  if (kind === "added" && !outer) return statementEdits(item);
  if (kind !== "changed") return [];
  const words = (of: Item): string[] => of.nodes.map((node) => quote([node]) ?? "…");
  return wordEdits(words(difference.old), words(item), container && `${container}.${target}`);
}
