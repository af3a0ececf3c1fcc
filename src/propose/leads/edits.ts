import type { EditFact } from "../../analysis/facts.ts";
import { sumOf } from "../../text/lists.ts";
import { namesSecret } from "../../text/secrets.ts";
import { changedLines, type Overview } from "../overview.ts";
import { labelOf, sharedTopic } from "../topic.ts";
import { type Lead, MOST_PER_KIND, shared } from "./lead.ts";
import { placeName } from "./symbols.ts";

/** Roughly how many changed lines one edit of a kind stands for; others are a line removed and a line added. */
const LINES: Partial<Record<EditFact["kind"], number>> = { "guard-added": 3, "error-handled": 4, "case-added": 3 };

function countOf(edits: readonly EditFact[]): number {
  return sumOf(edits, (edit) => edit.count);
}

/** One lead for edits that are told in the same words; a place is named only when they all share it. */
function leadOf(edits: readonly EditFact[], overview: Overview): Lead[] {
  const [first] = edits;
  if (!first) return [];
  const count = countOf(edits);
  const paths = [...new Set(edits.map((edit) => edit.path))];
  const available = paths.reduce((sum, path) => {
    const file = overview.byPath.get(path);
    return sum + (file ? changedLines(file) : 0);
  }, 0);
  // A value is told only with the name that it belongs to, and never when that name is a secret's.
  const withheld = first.kind === "value-changed" && (!first.target || namesSecret(first.target));
  return [
    {
      kind: first.kind,
      path: first.path,
      lines: Math.min(available, count * (LINES[first.kind] ?? 2)),
      traits: [count === 1 ? "one" : "several"],
      slots: {
        inside: shared(edits, (edit) => placeName(edit.inside, edit.path)),
        target: shared(edits, (edit) => edit.target),
        from: withheld ? undefined : shared(edits, (edit) => edit.from),
        to: withheld ? undefined : shared(edits, (edit) => edit.to),
        file: paths.length === 1 ? labelOf(first.path) : undefined,
        topic: sharedTopic(paths),
      },
    },
  ];
}

const COUNTED_TOGETHER: ReadonlySet<string> = new Set([
  "typo",
  "link-changed",
  "log-added",
  "log-removed",
  "type-changed",
  "message-changed",
]);

/** Such a number is a checksum or an id, and tells a reader nothing. */
const OPAQUE_NUMBER = /\d{12}/;

export function editLeads(overview: Overview): Lead[] {
  const renamed = new Set(overview.facts.symbols.map((symbol) => symbol.oldName));
  const own = overview.facts.edits.filter(
    (edit) => edit.from === undefined || !renamed.has(edit.from.split(".").at(-1)),
  );
  const legible = own.filter((edit) => !OPAQUE_NUMBER.test(edit.to ?? ""));
  return [...Map.groupBy(legible, (edit) => edit.kind)].flatMap(([kind, edits]) => {
    if (COUNTED_TOGETHER.has(kind)) return leadOf(edits, overview);
    return [...Map.groupBy(edits, (edit) => `${edit.target}\0${edit.from}\0${edit.to}`).values()]
      .sort((a, b) => countOf(b) - countOf(a))
      .slice(0, MOST_PER_KIND)
      .flatMap((alike) => leadOf(alike, overview));
  });
}
