import { releaseData } from "../../report/changelog/formats/data.ts";
import { MARKDOWN } from "../../report/changelog/formats/markdown.ts";
import type { Markup } from "../../report/changelog/formats/markup.ts";
import { ORG } from "../../report/changelog/formats/org.ts";
import { PLAIN } from "../../report/changelog/formats/plain.ts";
import type { Links } from "../../report/changelog/links.ts";
import { changesOf, type Omission, type Release } from "../../report/changelog/model.ts";
import { Writer } from "../../report/changelog/writer.ts";
import { counted } from "../../text/english.ts";
import { notice, print, printData } from "../output.ts";
import type { Format, TextFormat } from "./flags.ts";

export const MARKUPS: Readonly<Record<TextFormat, Markup>> = { plain: PLAIN, markdown: MARKDOWN, org: ORG };

const LONG_HISTORY = 20_000;

const REASONS: Readonly<Record<Omission, (count: number) => string>> = {
  unconventional: (count) => `${count} outside the convention (see --permissive)`,
  excluded: (count) => `${count} of an excluded type`,
  reverted: (count) => `${count} that cancel out`,
  merge: (count) => counted(count, "merge"),
};

function showData(releases: readonly Release[], format: "json" | "yaml", links: Links): void {
  if (releases.length === 0) print("[]");
  for (const [position, release] of releases.entries()) {
    const list = [releaseData(release, links)];
    if (format === "yaml") printData(list, format);
    else {
      const item = JSON.stringify(list, null, 2).slice("[\n".length, -"\n]".length);
      print(`${position === 0 ? "[\n" : ""}${item}${position === releases.length - 1 ? "\n]" : ","}`);
    }
  }
}

/** One release at a time, so that a long history is never one text. */
export function showReleases(releases: readonly Release[], format: Format, links: Links): void {
  // The commit graph is garbage by now. Left to itself, the collector would put the output on top of it.
  if (releases.flatMap(changesOf).length > LONG_HISTORY) Bun.gc(true);
  if (format === "json" || format === "yaml") {
    showData(releases, format, links);
    return;
  }
  const writer = new Writer(MARKUPS[format], links);
  for (const release of releases) {
    if (release !== releases[0]) print("");
    for (const piece of writer.pieces(release)) print(piece);
  }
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
