import type { ClassifiedFile, DependencyFact } from "../facts.ts";
import type { Manifest, Requirement } from "./manifest.ts";
import { pairUp } from "./pairing.ts";
import { directionOf, plainVersion } from "./version-order.ts";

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
    const { removed, added } = pairUp(was, is, ({ version, digest }) => `${version} ${digest}`);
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
