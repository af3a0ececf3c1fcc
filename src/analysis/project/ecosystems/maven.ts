import { at, type Data, parseTable, type Table, tableAt, take, textAt } from "../data.ts";
import type { Manifest, Requirement } from "../manifest.ts";

const COORDINATE_TAGS = new Set(["parent", "dependency", "plugin", "extension", "path"]);
const VERSION_PROPERTY = /^(?:version[._](.+)|(.+?)(?:[._-]version|Version|_VERSION))$/;

export function readPom(text: string): Manifest | undefined {
  const settings = at(parseTable(text, "xml"), "project");
  if (!(settings instanceof Map)) return undefined;
  const properties = tableAt(settings, "properties");
  const resolve = (value = ""): string =>
    value.replace(/\$\{([\w.-]+)\}/g, (reference, name: string) => textAt(properties, name) ?? reference);
  const declared = coordinatesIn(settings, "project").map(({ version, ...rest }) => ({
    ...rest,
    version: resolve(version),
    inherited: resolve(version) === "" || resolve(version).includes("${"),
  }));
  const version = resolve(textAt(take(settings, "version")));
  for (const keys of [["parent"], ["dependencies"], ["dependencyManagement"]]) take(settings, ...keys);
  const used = new Set([...text.matchAll(/<version>\$\{([\w.-]+)\}/g)].map((match) => match[1]));
  const unused = new Map([...properties].filter(([name]) => !used.has(name)));
  return {
    name: textAt(settings, "artifactId"),
    version,
    requirements: [...declared, ...versionProperties(unused)],
    settings,
  };
}

/** Takes the versions out as it goes, so that they are not seen again as settings. */
function coordinatesIn(data: Data, tag: string): Requirement[] {
  if (typeof data === "string") return [];
  if (Array.isArray(data)) return data.flatMap((item) => coordinatesIn(item, tag));
  const nested = [...data].flatMap(([childTag, child]) => coordinatesIn(child, childTag));
  const artifact = textAt(data, "artifactId");
  if (!artifact || !COORDINATE_TAGS.has(tag)) return nested;
  const name = `${textAt(data, "groupId") ?? "org.apache.maven.plugins"}:${artifact}`;
  const development = tag === "plugin" || textAt(data, "scope") === "test";
  return [{ name, version: textAt(take(data, "version")) ?? "", development }, ...nested];
}

/** `jackson.version` and `kotlinVersion` name what they are the version of. */
export function versionProperties(properties: Table): Requirement[] {
  return [...properties].flatMap(([property, version]) => {
    const [, after, before] = VERSION_PROPERTY.exec(property) ?? [];
    const name = after ?? before;
    return name && typeof version === "string" && /^\d+\./.test(version) ? { name, version, versionOnly: true } : [];
  });
}
