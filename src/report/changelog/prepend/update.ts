import { shortHash } from "../../../text/short-hash.ts";
import { groupsOf, type Policy } from "../groups.ts";
import { makeRoom } from "../memory.ts";
import { type Change, changesOf, type Release } from "../model.ts";
import { highestFirst, readVersionName, type VersionName } from "../versions.ts";
import type { Writer } from "../writer.ts";
import { hashesIn, readDraft, splitHeading } from "./draft.ts";
import { revise } from "./revise.ts";
import { headingWords, isSectionOf, type Section, splitSections } from "./sections.ts";

export interface UpdateRequest {
  /** The file as it is; empty if there is none. */
  text: string;
  writer: Writer;
  policy: Policy;
  /** The untagged commits, even if there are none, and then the tagged releases, newest first. */
  releases: readonly [Release, ...Release[]];
  /** Adds a tagged release only when the file has its commits as unreleased. */
  isUnreleasedOnly: boolean;
  /** Reads those of the commits that are no longer on the branch. */
  findRewritten(hashes: readonly string[]): Promise<Change[]>;
}

export interface Update {
  text: string;
  /** The releases that were added or brought up to date, and their text. */
  releases: Release[];
  written: string;
}

function versionOf({ name }: Release): VersionName | undefined {
  return readVersionName(name ?? "");
}

function hashesOf(sections: readonly Section[]): Set<string> {
  return new Set(sections.values().flatMap(({ lines }) => lines.values().flatMap(hashesIn)));
}

function isAmong(release: Release, hashes: ReadonlySet<string>): boolean {
  return changesOf(release).some(({ hash }) => hashes.has(shortHash(hash)));
}

/** Those after the newest that the file has. Its author may have left older ones out on purpose. */
function newerThanFile(tagged: readonly Release[], finals: readonly Section[]): Release[] {
  const versions = tagged.map(versionOf);
  const known = versions.findIndex((version) => finals.some((section) => isSectionOf(section, version)));
  const top = finals[0]?.names;
  if (known >= 0 || typeof top !== "object") return tagged.slice(0, known < 0 ? undefined : known);
  return tagged.filter((_, position) => highestFirst(versions[position] ?? top, top) < 0);
}

/** Without the commits of a release that is in the file and has yet to be tagged. */
function withoutAnnounced(pending: Release, finals: readonly Section[], tagged: readonly Release[]): Release {
  const versions = tagged.map(versionOf);
  const announced = hashesOf(finals.filter((section) => !versions.some((version) => isSectionOf(section, version))));
  const groups = pending.groups.flatMap(({ heading, changes }) => {
    const left = changes.filter(({ hash }) => !announced.has(shortHash(hash)));
    return left.length > 0 ? { heading, changes: left } : [];
  });
  return { ...pending, groups };
}

/** The target keeps the heading that it has. Of any other heading, what a person added to it is kept as text. */
function openDrafts(drafts: readonly Section[], target: Release): { heading: string | undefined; body: string[] } {
  const own = drafts.find((draft) =>
    target.name ? isSectionOf(draft, versionOf(target)) : draft.names === "unreleased",
  );
  const ordered = own ? [own, ...drafts.filter((draft) => draft !== own)] : drafts;
  const body = ordered.flatMap((draft) => {
    const [heading, lines] = splitHeading(draft);
    const [line = ""] = heading.split("\n");
    return draft === own || headingWords(line).length === 1 ? lines : ["", line.replace(/^[#*]+ /, ""), ...lines];
  });
  return { heading: own && splitHeading(own)[0], body };
}

/** Puts new text above the first final release. Every byte outside the drafts stays. */
function spliced(sections: readonly Section[], drafts: readonly Section[], written: string, title: string): string {
  const first = sections.findIndex(({ names }) => names);
  const textOf = (some: readonly Section[]): string =>
    some.flatMap((section) => (drafts.includes(section) ? [] : section.lines)).join("");
  const before = textOf(first < 0 ? sections : sections.slice(0, first));
  const after = first < 0 ? "" : textOf(sections.slice(first));
  const ending = sections.find(({ lines }) => lines.length > 0)?.lines[0]?.endsWith("\r\n") ? "\r\n" : "\n";
  const start = before === "" && first < 0 ? title : before;
  const gap = start === "" || /\n\r?\n$/.test(start) ? "" : ending.repeat(start.endsWith("\n") ? 1 : 2);
  const middle = ending === "\n" ? written : written.replaceAll("\n", ending);
  return start + gap + middle + ending + (after && ending) + after;
}

/** Adds the releases that a changelog lacks, and brings its unreleased part up to date. */
export async function updateChangelog(request: UpdateRequest): Promise<Update> {
  const [untagged, ...tagged] = request.releases;
  const sections = splitSections(request.text, request.writer.markup);
  const named = sections.filter(({ names }) => names);
  // An "Unreleased" further down is history like any other.
  const firstFinal = named.findIndex((each) => each.names !== "unreleased" && !isSectionOf(each, versionOf(untagged)));
  const [drafts, finals] = firstFinal < 0 ? [named, []] : [named.slice(0, firstFinal), named.slice(firstFinal)];
  const drafted = hashesOf(drafts);
  makeRoom();
  const pending = withoutAnnounced(untagged, finals, tagged);
  const fresh = newerThanFile(tagged, finals).filter((each) => !request.isUnreleasedOnly || isAmong(each, drafted));
  const target = fresh.findLast((release) => isAmong(release, drafted)) ?? pending;
  const showsPending = pending.groups.length > 0 || (target === pending && drafts.length > 0);
  const releases = showsPending ? [pending, ...fresh] : fresh;
  if (releases.length === 0) return { text: request.text, releases, written: "" };

  const writer = request.writer.atDepth(named[0]?.depth ?? request.writer.markup.depth);
  const { heading = writer.releaseHeading(target), body } = openDrafts(drafts, target);
  const dropped = [pending, ...fresh].flatMap(({ leftOut }) => leftOut.map(({ change }) => change));
  const withdrawn = groupsOf([...dropped, ...(await request.findRewritten([...drafted]))], request.policy);
  makeRoom();
  const draft = readDraft(body, writer.markup);
  makeRoom();
  const written = revise({ writer, draft, target, heading, releases, withdrawn }).join("\n\n");
  makeRoom();
  return { text: spliced(sections, drafts, written, writer.markup.title), releases, written };
}
