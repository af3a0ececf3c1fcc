import { at, type Data, parseTable, type Table, tableAt, take, textAt } from "../data.ts";
import type { Manifest, Requirement } from "../manifest.ts";

const SECTIONS = ["dependencies", "devDependencies", "optionalDependencies", "peerDependencies"];

export function readPackageJson(text: string): Manifest | undefined {
  const settings = parseTable(text, "json");
  if (!settings) return undefined;
  const requirements = [
    ...SECTIONS.flatMap((section) => listed(take(settings, section), { development: section === "devDependencies" })),
    ...takeCatalogs(tableAt(settings, "workspaces")),
    ...takeCatalogs(settings),
    ...[at(settings, "overrides"), at(settings, "resolutions"), at(settings, "pnpm", "overrides")].flatMap(overridden),
    ...takePackageManager(settings),
  ];
  return { name: textAt(settings, "name"), version: textAt(take(settings, "version")), requirements, settings };
}

export function readPnpmWorkspace(text: string): Manifest | undefined {
  const settings = parseTable(text, "yaml");
  return settings && { requirements: [...takeCatalogs(settings), ...overridden(at(settings, "overrides"))], settings };
}

function listed(section: Data | undefined, traits: Partial<Requirement>): Requirement[] {
  return [...tableAt(section)].flatMap(([name, version]) =>
    typeof version === "string" ? { name, version, inherited: version.startsWith("catalog:"), ...traits } : [],
  );
}

function takeCatalogs(holder: Table): Requirement[] {
  const catalogs = new Map(tableAt(take(holder, "catalogs"))).set("", tableAt(take(holder, "catalog")));
  return [...catalogs].flatMap(([name, catalog]) =>
    listed(catalog, { development: name === "dev" || name === "test" }),
  );
}

/** Only plain names: a selector such as `a>b@<2` is a setting. */
function overridden(section: Data | undefined): Requirement[] {
  return listed(section, { versionOnly: true, indirect: true }).filter(({ name }) => !/[>*]|.@/.test(name));
}

/** `pnpm@9.1.0+sha512.abc` */
function takePackageManager(settings: Table): Requirement[] {
  const [name, version] = textAt(settings, "packageManager")?.split(/[@+]/) ?? [];
  if (name && version) settings.set("packageManager", name);
  return name && version ? [{ name, version, development: true, versionOnly: true }] : [];
}
