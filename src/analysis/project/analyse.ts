import type { FileTexts } from "../../git/change.ts";
import { changedLinesOf } from "../code/budget.ts";
import type { ClassifiedFile, DependencyFact, ProjectFacts, SettingFact, VersionFact } from "../facts.ts";
import {
  compareDependencies,
  type ManifestChange,
  plainVersion,
  versionInLines,
  versionOfManifest,
} from "./dependencies.ts";
import { compareHeadings } from "./headings.ts";
import { compareJobs } from "./jobs.ts";
import { lockedUpdates, lockNeedsText } from "./locks.ts";
import type { Manifest } from "./manifest.ts";
import { markupOf } from "./markup.ts";
import { findNotes, hasNewNotes } from "./notes.ts";
import { readerOf } from "./readers.ts";
import { compareSettings } from "./settings.ts";

/** Of each role. A sweep over more files than this is reported by its paths, and by the files that changed most. */
const MAX_FILES = { manifest: 100, ci: 30, other: 12 };
const MAX_TOTAL_LENGTH = 1_500_000;
const MAX_CHANGED_LINES = 5000;

/** The files whose whole texts `analyseProject` can use: a bounded number, whatever the size of the change. */
export function chooseFilesToRead(files: readonly ClassifiedFile[]): ClassifiedFile[] {
  if (files.every((file) => file.role === "lock")) return files.filter(lockNeedsText).slice(0, MAX_FILES.other);
  return [...Map.groupBy(files.filter(needsText), (file) => file.role)].flatMap(([role, group]) =>
    group
      .toSorted((a, b) => changedLinesOf(b) - changedLinesOf(a))
      .slice(0, role === "manifest" || role === "ci" ? MAX_FILES[role] : MAX_FILES.other),
  );
}

function needsText(file: ClassifiedFile): boolean {
  if (file.content !== "text" || changedLinesOf(file) === 0 || changedLinesOf(file) > MAX_CHANGED_LINES) return false;
  if (file.role === "doc") return markupOf(file.path) !== undefined;
  if (file.role === "note") return hasNewNotes(file);
  const reader = readerOf(file);
  // The settings of a whole new or deleted file are no news.
  return reader !== undefined && (reader.ecosystem !== "" || (file.status !== "added" && file.status !== "deleted"));
}

/** What a change does to dependencies, versions, documents, CI and settings. A file without a text gives less. */
export async function analyseProject(
  files: readonly ClassifiedFile[],
  texts: Map<string, FileTexts>,
): Promise<ProjectFacts> {
  const readable = files.flatMap((file) => {
    const text = texts.get(file.path);
    // A copy is a new file, whatever it was copied from.
    if (text && file.status === "copied")
      return { file: { ...file, status: "added" as const }, text: { ...text, before: "" } };
    return text ? { file, text } : [];
  });
  const parsable = withinBudget(readable.filter(({ file }) => needsText(file) && file.role !== "note"));
  const manifests = parsable.flatMap(({ file, text }) => readManifests(file, text));
  const versions = [...manifests.flatMap(versionOfManifest), ...files.flatMap(versionInLines)];
  const declared = compareDependencies(manifests);
  const reported = Map.groupBy([...declared, ...versions], (fact) => fact.path);
  const locks = declared.length + versions.length === 0 ? files.filter((file) => file.role === "lock") : [];
  return {
    dependencies: [
      ...declared.filter((dependency) => !followsRelease(dependency, versions)),
      ...locks.flatMap((file) => lockedUpdates(file, texts.get(file.path))),
    ],
    versions,
    headings: parsable.flatMap(({ file, text }) => {
      const markup = file.role === "doc" ? markupOf(file.path) : undefined;
      return markup ? compareHeadings(file.path, text, markup) : [];
    }),
    jobs: manifests.flatMap(compareJobs),
    notes: readable.flatMap(({ file, text }) =>
      file.role === "note" && hasNewNotes(file) ? findNotes(file, text.after) : [],
    ),
    settings: manifests
      .flatMap(compareSettings)
      .filter((setting) => !isReportedAlready(setting, reported.get(setting.path) ?? [])),
  };
}

function withinBudget<Entry extends { text: FileTexts }>(entries: Entry[]): Entry[] {
  let room = MAX_TOTAL_LENGTH;
  return entries.filter(({ text }) => {
    const length = text.before.length + text.after.length;
    if (length > room) return false;
    room -= length;
    return true;
  });
}

function readManifests(file: ClassifiedFile, texts: FileTexts): ManifestChange[] {
  const reader = readerOf(file);
  if (!reader) return [];
  const read = (text: string, exists: boolean): Manifest | undefined => {
    if (!exists) return { requirements: [] };
    return text.includes("\n<<<<<<< ") || text.startsWith("<<<<<<< ") ? undefined : reader.read(text, file.path);
  };
  const before = read(texts.before, file.status !== "added");
  const after = read(texts.after, file.status !== "deleted");
  return before && after ? [{ file, ecosystem: reader.ecosystem, before, after }] : [];
}

/** In a monorepo's release, packages require each other's new versions. That is no update of a dependency. */
function followsRelease({ name, from, to }: DependencyFact, versions: readonly VersionFact[]): boolean {
  return versions.some((version) => version.to === to && (version.from === from || version.package === name));
}

/** An override or a version property is both a key and a version. */
function isReportedAlready({ from, to }: SettingFact, reported: readonly (DependencyFact | VersionFact)[]): boolean {
  if (from === undefined || to === undefined) return false;
  const [plainFrom, plainTo] = [plainVersion(from), plainVersion(to)];
  return reported.some(
    (fact) => (fact.from === plainFrom && fact.to === plainTo) || (fact.from === from && fact.to === to),
  );
}
