import { MARKDOWN } from "../../report/changelog/formats/markdown.ts";
import type { Markup } from "../../report/changelog/formats/markup.ts";
import { ORG } from "../../report/changelog/formats/org.ts";
import { PLAIN } from "../../report/changelog/formats/plain.ts";
import type { Links } from "../../report/changelog/links.ts";
import { makeRoom } from "../../report/changelog/memory.ts";
import type { Omission, Release } from "../../report/changelog/model.ts";
import { Writer } from "../../report/changelog/writer.ts";
import { counted } from "../../text/english.ts";
import { notice, print } from "../output.ts";
import { dataPieces } from "./data.ts";
import type { Format, TextFormat } from "./flags.ts";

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
