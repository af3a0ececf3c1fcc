import type { DependencyFact } from "../../analysis/facts.ts";
import { changedLines, type Overview } from "../overview.ts";
import { type Claim, MOST_PER_KIND, shared, shortList } from "./claim.ts";

const NOT_LIBRARIES: ReadonlySet<string> = new Set(["github-actions", "docker", "pre-commit"]);

/** Each dependency once. Those that merely follow from a direct one are left out. */
export function notableDependencies(all: readonly DependencyFact[]): DependencyFact[] {
  const direct = all.filter((dependency) => !dependency.indirect);
  const byName = Map.groupBy(direct.length > 0 ? direct : all, ({ name, change }) => `${change} ${name}`);
  return [...byName.values()].flatMap((alike) =>
    alike
      .slice(0, 1)
      .map((first) => ({ ...first, from: shared(alike, ({ from }) => from), to: shared(alike, ({ to }) => to) })),
  );
}

/** `github.com/spf13/cobra/v2` gives `cobra`, `org.slf4j:slf4j-api` gives `slf4j-api`. */
function shortName(name: string): string | undefined {
  const last = name
    .replace(/\/v\d+$/, "")
    .split(/[/:]/)
    .at(-1);
  return name.startsWith("@") || last === name || !/[.:]/.test(name) ? undefined : last;
}

/** Commit hashes and Go pseudo-versions tell a reader nothing. */
function readable(version: string | undefined): string | undefined {
  return version && version.length <= 24 && !/[\da-f]{12}/.test(version) ? version : undefined;
}

function useOf(group: readonly DependencyFact[]): string[] {
  if (group.some(({ ecosystem }) => NOT_LIBRARIES.has(ecosystem))) return ["tool"];
  return ["library", group.every(({ development }) => development) ? "development" : "runtime"];
}

export function dependencyClaims(overview: Overview): Claim[] {
  const dependencies = notableDependencies(overview.facts.dependencies);
  const linesOf = (group: readonly DependencyFact[]): number =>
    2 *
    overview.facts.dependencies.filter(({ name, indirect }) =>
      indirect ? group.length === dependencies.length : group.some((member) => member.name === name),
    ).length;
  const traitsOf = (group: readonly DependencyFact[]): string[] => [
    shared(group, ({ ecosystem }) => ecosystem) ?? "mixed",
    ...useOf(group),
    group.length === dependencies.length ? "all" : "some",
  ];
  const claims: Claim[] = [];
  const byChange = Map.groupBy(dependencies, ({ change }) => change);
  for (const [change, group] of byChange) {
    for (const one of group.slice(0, MOST_PER_KIND)) {
      const to = readable(one.to);
      const pinned = to?.startsWith("=") ? to.replace(/^=+/, "") : undefined;
      const slots = {
        name: one.name,
        short: shortName(one.name),
        major: /^v?(\d+)\.0\.0$/.exec(to?.split(/[ ^~]/).at(-1) ?? "")?.[1],
        from: readable(one.from),
        to: pinned ?? to,
        pinned,
      };
      claims.push({
        kind: `dependency-${change}`,
        path: one.path,
        lines: Math.max(2, linesOf([one])),
        slots,
        traits: [...traitsOf([one]), slots.to ? "versioned" : "unversioned"],
      });
    }
    if (group[0] && group.length > 1) {
      const slots = {
        names: shortList(group.map(({ name }) => shortName(name) ?? name)),
        family: shared(group, ({ name }) => /^@[^/]+|^[a-z]{3,}(?=$|[-_])/.exec(name)?.[0]),
        count: String(group.length),
        to: readable(shared(group, ({ to }) => to)),
      };
      claims.push({
        kind: `dependencies-${change}`,
        path: group[0].path,
        lines: linesOf(group.slice(0, 200)),
        slots,
        traits: traitsOf(group),
      });
    }
  }
  const [first] = dependencies;
  if (first && byChange.size > 1) {
    claims.push({
      kind: "dependencies-mixed",
      path: first.path,
      lines: 2 * overview.facts.dependencies.length,
      slots: {},
    });
  }
  const [added, removed] = [byChange.get("added"), byChange.get("removed")];
  if (added?.[0] && added.length === 1 && removed?.length === 1 && added[0].path === removed[0]?.path) {
    claims.push({
      kind: "dependency-swapped",
      path: added[0].path,
      lines: 4,
      slots: { name: added[0].name, old: removed[0].name },
    });
  }
  return claims;
}

/** Workflows that turn from tags to commit hashes for the actions that they use. */
export function pinClaims({ byRole, facts }: Overview): Claim[] {
  const files = byRole.get("ci") ?? [];
  const pinned = (side: "added" | "removed"): number =>
    files
      .flatMap(({ hunks }) => hunks.flatMap((hunk) => hunk[side]))
      .filter((line) => /uses: \S+@[\da-f]{40}/.test(line)).length;
  const count = pinned("removed") === 0 ? pinned("added") : 0;
  const isSwap = files.every(({ addedLines, removedLines }) => removedLines * 2 >= addedLines);
  return files[0] && count > 0 && isSwap
    ? [
        {
          kind: "actions-pinned",
          path: files[0].path,
          lines: 2 * count,
          slots: { name: shared(facts.dependencies, ({ name }) => name) },
        },
      ]
    : [];
}

export function versionClaims({ facts }: Overview): Claim[] {
  const [first] = facts.versions;
  if (!first) return [];
  const to = shared(facts.versions, (version) => version.to.replace(/^v/, ""));
  const slots = {
    to,
    from: shared(facts.versions, (version) => version.from),
    package: shared(facts.versions, (version) => version.package),
  };
  const lines = 2 * (facts.versions.length + facts.dependencies.filter((dependency) => dependency.to === to).length);
  return [{ kind: "version-bumped", path: first.path, lines, slots, traits: [to ? "one" : "several"] }];
}

/** The release that a changelog gets a new heading for. */
export function changelogClaims({ byRole }: Overview): Claim[] {
  const [file] = byRole.get("note") ?? [];
  const lines = file?.status === "modified" ? file.hunks.slice(0, 2).flatMap((hunk) => hunk.added.slice(0, 8)) : [];
  const to = lines
    .map((line) => /^(?:#+ (?:\w+ )?)?\[?(v?\d+\.\d+\.\d+(?:-[a-z]+\.?\d*)?)/.exec(line)?.[1])
    .find(Boolean);
  return file && to ? [{ kind: "changelog-release", path: file.path, lines: changedLines(file), slots: { to } }] : [];
}
