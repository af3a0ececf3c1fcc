import { at, type Data, parseTable, type Table, tableAt, take, textAt } from "../data.ts";
import { declarationLines, type Manifest, type Requirement } from "../manifest.ts";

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
function versionProperties(properties: Table): Requirement[] {
  return [...properties].flatMap(([property, version]) => {
    const [, after, before] = VERSION_PROPERTY.exec(property) ?? [];
    const name = after ?? before;
    return name && typeof version === "string" && /^\d+\./.test(version) ? { name, version, versionOnly: true } : [];
  });
}

const DEPENDENCY = /^(\w+)[ (]+(?:\w+\()?["']([\w.-]+:[A-Za-z][\w.-]*)(?::([^"':@]+))?[^"']*["']/;
const PLUGIN = /^id[ (]+["']([\w.-]+)["']\)? +version[ (]+["']([^"']+)["']/;
const ASSIGNMENT = /^(?:(?:def|val|var) +|ext\.)?(\w+) *= *["']([^"'$]+)["']/;
const CONFIGURATION = /(?:implementation|api|only|classpath|processor|compile|runtime|kapt|ksp)$/i;

export function readGradleScript(text: string): Manifest {
  const variables: Table = new Map();
  const requirements: Requirement[] = [];
  for (const line of declarationLines(text)) {
    const [, configuration = "", name, version = ""] = DEPENDENCY.exec(line) ?? [];
    const [, plugin, pluginVersion = ""] = PLUGIN.exec(line) ?? [];
    const [, variable, value = ""] = ASSIGNMENT.exec(line) ?? [];
    if (name && CONFIGURATION.test(configuration)) {
      const development = /test|classpath/i.test(configuration);
      requirements.push({ name, version, development, inherited: version.includes("$") });
    }
    if (plugin) requirements.push({ name: plugin, version: pluginVersion, development: true });
    if (variable) variables.set(variable, value);
  }
  return {
    version: textAt(variables, "version"),
    requirements: [...requirements, ...versionProperties(variables)],
    partial: text.includes("libs."),
  };
}

export function readGradleProperties(text: string): Manifest | undefined {
  const settings = parseTable(text, "ini");
  if (!settings) return undefined;
  const version = textAt(take(settings, "version") ?? take(settings, "VERSION_NAME"));
  return { version, requirements: versionProperties(settings), settings };
}

export function readGradleWrapper(text: string): Manifest {
  const version = /\/gradle-([\w.-]{1,30})-(?:bin|all)\.zip/.exec(text)?.[1];
  return { requirements: version ? [{ name: "gradle", version, development: true, versionOnly: true }] : [] };
}

/** A version that libraries refer to is reported once, under its own name. */
export function readVersionCatalog(text: string): Manifest | undefined {
  const catalog = parseTable(text, "toml");
  if (!catalog) return undefined;
  const versions = [...tableAt(catalog, "versions")].map(([name, version]) => ({
    name,
    version: textAt(version) ?? "",
    versionOnly: true,
  }));
  const entries = [...tableAt(catalog, "libraries"), ...tableAt(catalog, "plugins")];
  return { requirements: [...versions, ...entries.map(([alias, entry]) => catalogEntry(alias, entry))] };
}

function catalogEntry(alias: string, entry: Data): Requirement {
  if (typeof entry === "string") {
    const parts = entry.split(":");
    const version = /^\d/.test(parts.at(-1) ?? "") ? parts.pop() : undefined;
    return { name: parts.join(":"), version: version ?? "" };
  }
  const group = textAt(entry, "group");
  const name = textAt(entry, "module") ?? textAt(entry, "id") ?? (group ? `${group}:${textAt(entry, "name")}` : alias);
  const version = textAt(entry, "version");
  return { name, version: version ?? "", inherited: version === undefined };
}
