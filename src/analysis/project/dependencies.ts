import { stemOf } from "../../text/paths.ts";
import type { ClassifiedFile, DependencyFact, VersionFact } from "../facts.ts";
import { Pairing } from "../pairing.ts";
import type { Manifest, Requirement } from "./manifest.ts";

export interface ManifestChange {
  file: ClassifiedFile;
  ecosystem: string;
  before: Manifest;
  after: Manifest;
}

type Difference = Pick<DependencyFact, "change" | "from" | "to">;

const SHORT_DIGEST = 7;

/** One dependency in one file: its requirements that only one side has. */
interface Entry {
  manifest: ManifestChange;
  id: string;
  gone: Requirement[];
  come: Requirement[];
  isNew: boolean;
  isDropped: boolean;
}

export function compareDependencies(manifests: readonly ManifestChange[]): DependencyFact[] {
  const entries = manifests.flatMap(entriesOf);
  // What leaves one file and enters another, or a catalog, has only moved.
  const left = new Set(entries.filter(leavesItsFile).map((entry) => entry.id));
  const entered = new Set(entries.filter((entry) => entry.isNew).map((entry) => entry.id));
  return entries.flatMap((entry) => {
    if (entry.isNew ? left.has(entry.id) : entry.isDropped && entered.has(entry.id)) return [];
    const requirement = entry.come[0] ?? entry.gone[0];
    const difference = differenceOf(entry);
    if (!requirement || !difference) return [];
    const { name, development = false, indirect = false } = requirement;
    const { ecosystem, file } = entry.manifest;
    return { name, ecosystem, ...difference, development, indirect, path: file.path };
  });
}

function leavesItsFile({ gone, come, isDropped }: Entry): boolean {
  return isDropped || (gone.length > 0 && come[0]?.inherited === true);
}

function entriesOf(manifest: ManifestChange): Entry[] {
  const keyOf = ({ key, name }: Requirement): string => key ?? name;
  const before = Map.groupBy(manifest.before.requirements, keyOf);
  const after = Map.groupBy(manifest.after.requirements, keyOf);
  return [...new Set([...after.keys(), ...before.keys()])].flatMap((key) => {
    const was = before.get(key) ?? [];
    const is = after.get(key) ?? [];
    if (Bun.deepEquals(was, is)) return [];
    const { removed, added } = new Pairing(was, is).joinBy(({ version, digest }) => `${version} ${digest}`);
    const id = `${manifest.ecosystem} ${key}`;
    return { manifest, id, gone: removed, come: added, isNew: was.length === 0, isDropped: is.length === 0 };
  });
}

function differenceOf({ manifest, gone, come, isNew, isDropped }: Entry): Difference | undefined {
  const [was] = gone;
  const [is] = come;
  if (was && is) return was.inherited || is.inherited ? undefined : newRequirement(was, is);
  // The news about a whole new or deleted manifest is the file, and not each thing that it lists.
  const { file, before, after } = manifest;
  if (file.status === "added" || file.status === "deleted") return undefined;
  if (isNew && is && !is.versionOnly && !before.partial) return { change: "added", to: versionOf(is) };
  if (isDropped && was && !was.versionOnly && !after.partial) return { change: "removed", from: versionOf(was) };
  return undefined;
}

function newRequirement(was: Requirement, is: Requirement): Difference {
  const from = versionOf(was);
  const to = versionOf(is);
  const change = was.version && is.version && from && to ? directionOf(from, to) : "changed";
  if (change !== "changed" || !from || !to) return { change, from, to };
  // With no step up or down, the operator or the pin is what changed: `^1.2.0` to `1.2.0`.
  const spelled = ({ version, digest }: Requirement): string | undefined =>
    from === to || version === "" ? (digest?.slice(0, SHORT_DIGEST) ?? version) : version;
  return { change, from: spelled(was), to: spelled(is) };
}

/** An address may hold a token, and `workspace:*` tells a reader nothing. */
function versionOf({ version, digest, inherited }: Requirement): string | undefined {
  const plain = plainVersion(version);
  if (inherited || plain === "*" || /[:/]/.test(plain)) return undefined;
  return plain || digest?.slice(0, SHORT_DIGEST);
}

const VERSION = /^v?\d+\.\d+[\w.+-]*$/;
const VERSION_FILES = new Set(["version", "_version", "__version__", "__about__", ".version"]);
const ASSIGNMENT =
  /^\s*(?:(?:export|pub|public|static|final|const|var|val|let|String) )*(?:__)?(?:version|release)(?:__)?(?::? ?&?str(?:ing)?)? *= *(?:version = )?["']([^"']+)["']/i;

export function versionOfManifest({ file, before, after }: ManifestChange): VersionFact[] {
  return versionChange(file.path, before.version, after.version).map((fact) => ({ package: after.name, ...fact }));
}

/** A VERSION file, `__version__` in any module, or a `version` constant in a file of that name. */
export function versionInLines(file: ClassifiedFile): VersionFact[] {
  if ((file.role !== "source" && file.role !== "manifest") || file.status !== "modified") return [];
  const isVersionFile = VERSION_FILES.has(stemOf(file.path).toLowerCase());
  if (!isVersionFile && !file.path.endsWith(".py")) return [];
  const versionIn = (side: "added" | "removed"): string | undefined =>
    file.hunks
      .flatMap((hunk) => hunk[side].filter((line) => isVersionFile || line.startsWith("__version__")))
      .map((line) => (file.role === "source" ? ASSIGNMENT.exec(line.slice(0, 200))?.[1] : line.trim()))
      .find(Boolean);
  return versionChange(file.path, versionIn("removed"), versionIn("added"));
}

function versionChange(path: string, from = "", to = ""): VersionFact[] {
  return from !== to && VERSION.test(from) && VERSION.test(to) ? [{ from, to, path }] : [];
}

const ONE_VERSION = /^(?:workspace:)?(?:[\^~=]|[>=~]=|~>)? ?(v?\d[\w.+-]*)$/;
const RELEASE = /^v?(\d+(?:\.\d+)*)(.*)$/;
const PRERELEASE = /^[.-]?(?:alpha|beta|rc|dev|pre|next|canary|snapshot|[abm]\d|\d)/i;

/** `^1.2.0` gives `1.2.0`. A range with two ends, a branch or an address stays as written. */
export function plainVersion(requirement: string): string {
  return ONE_VERSION.exec(requirement)?.[1] ?? requirement;
}

/** Up or down only where that is certain. */
export function directionOf(from: string, to: string): DependencyFact["change"] {
  const order = compare(from, to);
  if (order === 0) return "changed";
  return order < 0 ? "bumped" : "downgraded";
}

function compare(from: string, to: string): number {
  if (![from, to].every((version) => ONE_VERSION.test(version) && !/^(?=\d*[a-f])[\da-f]{7,40}$/.test(version)))
    return 0;
  const [, oldRelease = "", oldSuffix = ""] = RELEASE.exec(from) ?? [];
  const [, newRelease = "", newSuffix = ""] = RELEASE.exec(to) ?? [];
  const oldNumbers = oldRelease.split(".");
  // Going from 4.1.0 to 4 loosens a requirement, and is no step down.
  for (const [index, number] of newRelease.split(".").entries()) {
    const difference = Number(oldNumbers[index] ?? 0) - Number(number);
    if (difference !== 0) return difference;
  }
  return oldRelease === newRelease ? compareSuffixes(oldSuffix, newSuffix) : 0;
}

function compareSuffixes(from: string, to: string): number {
  if (![from, to].every((suffix) => suffix === "" || PRERELEASE.test(suffix))) return 0;
  if (from === "" || to === "") return Number(from === "") - Number(to === "");
  // Only suffixes of one kind, such as beta.2 and beta.10, are sure to be in order: tools disagree on dev and alpha.
  const labelOf = (suffix: string): string => suffix.slice(0, suffix.search(/\d|$/));
  if (labelOf(from) !== labelOf(to)) return 0;
  const oldNumbers = from.match(/\d+/g) ?? [];
  const newNumbers = to.match(/\d+/g) ?? [];
  const index = oldNumbers.findIndex((number, at) => number !== newNumbers[at]);
  if (index < 0) return oldNumbers.length - newNumbers.length;
  return Number(oldNumbers[index]) - Number(newNumbers[index] ?? -1);
}
