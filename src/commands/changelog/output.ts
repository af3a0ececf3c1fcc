import { itemsText, notice, print } from "../../cli/output.ts";
import { counted } from "../../english/words.ts";
import type { Links } from "../../report/links.ts";
import { MARKDOWN, type Markup, ORG, PLAIN } from "../../report/markup.ts";
import type { Format, TextFormat } from "./command.ts";
import type { Change, Omission, Release } from "./core/changes.ts";
import { makeRoom } from "./core/memory.ts";
import { Writer } from "./core/writer.ts";

export const MARKUPS: Readonly<Record<TextFormat, Markup>> = { plain: PLAIN, markdown: MARKDOWN, org: ORG };

const REASONS: Readonly<Record<Omission, (count: number) => string>> = {
  unconventional: (count) => `${count} outside the convention (see --permissive)`,
  excluded: (count) => `${count} of an excluded type`,
  reverted: (count) => `${count} that cancel out`,
  merge: (count) => counted(count, "merge"),
};

function* textPieces(releases: readonly Release[], writer: Writer): Generator<string> {
  for (const release of releases) {
    if (release !== releases[0]) yield "";
    yield* writer.pieces(release);
  }
}

export function showReleases(releases: readonly Release[], format: Format, links: Links): void {
  makeRoom();
  const isData = format === "json" || format === "yaml";
  const pieces = isData
    ? dataPieces(releases, format, links)
    : textPieces(releases, new Writer(MARKUPS[format], links));
  for (const piece of pieces) if (!print(piece)) return;
}

export function noteLeftOut(releases: readonly Release[]): void {
  const leftOut = releases.flatMap((release) => release.leftOut);
  if (leftOut.length === 0) return;
  const parts = Object.entries(REASONS).flatMap(([reason, words]) => {
    const count = leftOut.filter((each) => each.reason === reason).length;
    return count > 0 ? words(count) : [];
  });
  notice(`Left out ${counted(leftOut.length, "commit")}: ${parts.join(", ")}.`);
}

function changeData({ hash, type, scope, subject, breaking, notes, tickets }: Change, links: Links): object {
  return {
    hash,
    url: links.commit(hash) ?? null,
    type: type || null,
    scope: scope || null,
    subject,
    breaking,
    notes,
    tickets: tickets.map((id) => ({ id, url: links.ticket(id) ?? null })),
  };
}

/** A release as JSON and YAML show it, with one `null` where the commits of each group go. */
function releaseOutline({ name, date, previous, groups, leftOut }: Release, links: Links): object {
  return {
    tag: name ?? null,
    date: date ?? null,
    previous: previous ?? null,
    url: (name && previous && links.comparison(previous, name)) ?? null,
    groups: groups.map(({ heading }) => ({ heading, commits: [null] })),
    leftOut: leftOut.length,
  };
}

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
function* dataPieces(releases: readonly Release[], format: DataFormat, links: Links): Generator<string> {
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
