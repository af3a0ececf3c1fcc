import { type Data, parseTable, type Table, tableAt, take, textAt, textsAt } from "../data.ts";
import { declarationLines, isDevelopmentGroup, type Manifest, type Requirement } from "../manifest.ts";

const SPECIFIER = /^([A-Za-z0-9][\w.-]*) *(?:\[[^\]]*\] *)?(?:\(?([<>=!~][^;#)\\]*)|[@;#\\]|$)/;
const SETUP_LIST = /\b(install_requires|tests_require|setup_requires) ?= ?\[((?:[^[\]]|\[[^[\]]{0,80}\]){0,5000})\]/g;

export function readPyproject(text: string): Manifest | undefined {
  const settings = parseTable(text, "toml");
  if (!settings) return undefined;
  const requirements = [
    ...specified(textsAt(take(settings, "project", "dependencies")), false),
    ...grouped(take(settings, "project", "optional-dependencies"), isDevelopmentGroup),
    ...grouped(take(settings, "dependency-groups"), () => true),
    ...grouped(take(settings, "tool", "pdm", "dev-dependencies"), () => true),
    ...specified(textsAt(take(settings, "tool", "uv", "dev-dependencies")), true),
    ...specified(textsAt(take(settings, "build-system", "requires")), true),
    ...takePoetry(settings),
  ];
  return {
    name: textAt(settings, "project", "name") ?? textAt(settings, "tool", "poetry", "name"),
    version: textAt(take(settings, "project", "version") ?? take(settings, "tool", "poetry", "version")),
    requirements,
    settings,
  };
}

export function readPipfile(text: string): Manifest | undefined {
  const settings = parseTable(text, "toml");
  if (!settings) return undefined;
  const requirements = [...tabled(take(settings, "packages"), false), ...tabled(take(settings, "dev-packages"), true)];
  return { requirements, settings };
}

export function readRequirements(text: string, path: string): Manifest {
  const lines = declarationLines(text)
    .filter((line) => /^[A-Za-z\d]/.test(line))
    .map((line) => line.split(" --")[0] ?? "");
  const requirements = specified(lines, isDevelopmentGroup(path));
  return { requirements, partial: requirements.length < lines.length };
}

export function readSetupCfg(text: string): Manifest {
  const settings = parseTable(text, "ini");
  const listed = (value: Data | undefined, development: boolean): Requirement[] =>
    specified(declarationLines(textAt(value) ?? ""), development);
  const requirements = [
    ...listed(take(settings, "options", "install_requires"), false),
    ...[...tableAt(take(settings, "options.extras_require"))].flatMap(([group, value]) =>
      listed(value, isDevelopmentGroup(group)),
    ),
  ];
  const version = textAt(take(settings, "metadata", "version"));
  return { name: textAt(settings, "metadata", "name"), version, requirements, settings };
}

/** Only literal lists are seen. */
export function readSetupPy(text: string): Manifest {
  const requirements = [...text.matchAll(SETUP_LIST)].flatMap(([, keyword, list = ""]) => {
    const lines = declarationLines(list).filter((line) => !line.startsWith("#"));
    const items = lines.flatMap((line) => [...line.matchAll(/(["'])(.*?)\1/g)].map((match) => match[2] ?? ""));
    return specified(items, keyword !== "install_requires");
  });
  return {
    name: /\bname ?= ?["']([\w.-]+)["']/.exec(text)?.[1],
    version: /\bversion ?= ?["']([\w.+-]+)["']/.exec(text)?.[1],
    requirements,
    partial: !text.includes("install_requires=[") && !text.includes("install_requires = ["),
  };
}

function takePoetry(settings: Table): Requirement[] {
  const groups = [...tableAt(settings, "tool", "poetry", "group").keys()];
  return [
    ...tabled(take(settings, "tool", "poetry", "dependencies"), false),
    ...tabled(take(settings, "tool", "poetry", "dev-dependencies"), true),
    ...groups.flatMap((group) => tabled(take(settings, "tool", "poetry", "group", group, "dependencies"), true)),
  ];
}

function tabled(section: Data | undefined, development: boolean): Requirement[] {
  return [...tableAt(section)].map(([name, entry]) => ({
    ...named(name),
    version: textAt(entry) ?? textAt(entry, "version") ?? "",
    development,
  }));
}

function grouped(groups: Data | undefined, isDevelopment: (group: string) => boolean): Requirement[] {
  return [...tableAt(groups)].flatMap(([group, list]) => specified(textsAt(list), isDevelopment(group)));
}

/** `requests[socks] >= 2.0 ; python_version < "3.12"` */
function specified(specifiers: string[], development: boolean): Requirement[] {
  return specifiers.flatMap((specifier) => {
    const [, name, version = ""] = SPECIFIER.exec(specifier.trim()) ?? [];
    return name ? { ...named(name), version: version.replaceAll(" ", ""), development } : [];
  });
}

function named(name: string): Pick<Requirement, "name" | "key"> {
  return { name, key: name.toLowerCase().replace(/[_.]/g, "-") };
}
