import { changeData, releaseOutline } from "../../report/changelog/formats/data.ts";
import type { Links } from "../../report/changelog/links.ts";
import type { Change, Release } from "../../report/changelog/model.ts";
import { itemsText } from "../output.ts";

type DataFormat = "json" | "yaml";

const ENTRIES_AT_ONCE = 200;
/** The line that stands for a group's commits. It captures how much deeper they lie than the items of a bare list. */
const GAP = { json: /\n {2}( *)null\n/, yaml: /\n( *)- null\n/ };
const SEPARATOR = { json: ",", yaml: "" };

function* commitPieces(
  changes: readonly Change[],
  indent: string,
  format: DataFormat,
  links: Links,
): Generator<string> {
  for (let start = 0; start < changes.length; start += ENTRIES_AT_ONCE) {
    const end = start + ENTRIES_AT_ONCE;
    const items = changes.slice(start, end).map((change) => changeData(change, links));
    yield indent +
      itemsText(items, format).replaceAll("\n", `\n${indent}`) +
      (end < changes.length ? SEPARATOR[format] : "");
  }
}

/** The list of releases in pieces of whole lines, so that not even one release need be one text. */
export function* dataPieces(releases: readonly Release[], format: DataFormat, links: Links): Generator<string> {
  if (releases.length === 0) return yield "[]";
  if (format === "json") yield "[";
  for (const release of releases) {
    const outline = itemsText([releaseOutline(release, links)], format);
    // Text and an indent, in turn.
    const parts = (outline + (release === releases.at(-1) ? "" : SEPARATOR[format])).split(GAP[format]);
    yield parts[0] as string;
    for (const [position, { changes }] of release.groups.entries()) {
      yield* commitPieces(changes, parts[2 * position + 1] as string, format, links);
      yield parts[2 * position + 2] as string;
    }
  }
  if (format === "json") yield "]";
}
