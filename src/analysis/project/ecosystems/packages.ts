import { at, type Data, parseTable, type Table, tableAt, take, textAt } from "../data.ts";
import { declarationLines, isDevelopmentGroup, type Manifest, type Requirement } from "../manifest.ts";

const NPM_SECTIONS = ["dependencies", "devDependencies", "optionalDependencies", "peerDependencies"];

export function readPackageJson(text: string): Manifest | undefined {
  const settings = parseTable(text, "json");
  if (!settings) return undefined;
  const requirements = [
    ...NPM_SECTIONS.flatMap((section) =>
      listed(take(settings, section), { development: section === "devDependencies" }),
    ),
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

const CARGO_SECTIONS = ["dependencies", "build-dependencies", "dev-dependencies"];
const SOURCE_KEYS = ["version", "tag", "rev", "git", "branch", "path", "workspace"];

export function readCargoToml(text: string): Manifest | undefined {
  const settings = parseTable(text, "toml");
  if (!settings) return undefined;
  const holders = [[], ["workspace"], ...[...tableAt(settings, "target").keys()].map((target) => ["target", target])];
  const requirements = holders.flatMap((holder) =>
    CARGO_SECTIONS.flatMap((section) =>
      [...tableAt(take(settings, ...holder, section))].map(([name, entry]) => requirementOf(name, entry, section)),
    ),
  );
  const version =
    textAt(take(settings, "package", "version")) ?? textAt(take(settings, "workspace", "package", "version"));
  return { name: textAt(settings, "package", "name"), version, requirements, settings };
}

function requirementOf(name: string, entry: Data, section: string): Requirement {
  return {
    name: textAt(entry, "package") ?? name,
    version: textAt(entry) ?? textAt(entry, "version") ?? textAt(entry, "tag") ?? "",
    digest: textAt(entry, "rev"),
    development: section === "dev-dependencies",
    inherited: at(entry, "workspace") !== undefined,
    options: optionsOf(entry),
  };
}

function optionsOf(entry: Data): Table {
  return new Map([...tableAt(entry)].filter(([key]) => !SOURCE_KEYS.includes(key)));
}

const LISTING_VERBS = new Set(["replace", "exclude", "retract", "tool", "godebug", "ignore", "use"]);

interface Directive {
  verb: string;
  words: string[];
  comment: string;
}

/** The directives of a go.mod or go.work file, with blocks unfolded. Nothing when a block is left open. */
export function goDirectives(text: string): Directive[] | undefined {
  const directives: Directive[] = [];
  let block: string | undefined;
  for (const line of declarationLines(text)) {
    const [code = "", comment = ""] = line.split("//");
    const words: string[] = code.match(/[()]|[^\s"()]+/g) ?? [];
    if (words.at(-1) === ")") block = undefined;
    else if (words.at(-1) === "(") block = words[0];
    else if (words.length > 0) directives.push({ verb: block ?? words.shift() ?? "", words, comment });
  }
  return block === undefined ? directives : undefined;
}

export function readGoModule(text: string): Manifest | undefined {
  const directives = goDirectives(text);
  if (!directives) return undefined;
  const requirements: Requirement[] = [];
  const settings: Table = new Map();
  for (const { verb, words, comment } of directives) {
    const [name = "", version] = words;
    if (verb === "require") {
      if (!version) return undefined;
      // A new major version has a new path, and is still the same dependency.
      requirements.push({ name, key: name.replace(/[/.]v\d+$/, ""), version, indirect: comment.includes("indirect") });
    } else if (verb === "module" || verb === "go" || verb === "toolchain") {
      settings.set(verb, name);
    } else if (!LISTING_VERBS.has(verb)) {
      return undefined;
    } else {
      settings.set(verb, tableAt(settings, verb).set(name, words.slice(words.indexOf("=>") + 1).join(" ")));
    }
  }
  return { requirements, settings };
}

export function readComposerJson(text: string): Manifest | undefined {
  const settings = parseTable(text, "json");
  if (!settings) return undefined;
  const requirements = ["require", "require-dev"].flatMap((section) =>
    [...tableAt(take(settings, section))].map(([name, version]) => ({
      name,
      version: textAt(version) ?? "",
      development: section === "require-dev",
    })),
  );
  return { name: textAt(settings, "name"), version: textAt(take(settings, "version")), requirements, settings };
}

const GEM = /^(?:gem|\w+\.add_(?:runtime_|development_)?dependency)[ (]+["']([\w.-]+)["']((?:, *["'][^"']*["'])*)(.*)/;

/** Reads a Gemfile or a gemspec. */
export function readGems(text: string): Manifest {
  const requirements: Requirement[] = [];
  const blocks: boolean[] = [];
  for (const line of declarationLines(text)) {
    const [, name, versions = "", options = ""] = GEM.exec(line) ?? [];
    if (name) {
      const development =
        blocks.at(-1) || line.includes("add_development") || (options.includes("group") && isDevelopmentGroup(options));
      requirements.push({ name, version: versions.replace(/^,|["' ]/g, ""), development });
    } else if (line === "end") {
      blocks.pop();
    } else if (line.endsWith(" do") || line.startsWith("if ") || line.startsWith("unless ")) {
      blocks.push(blocks.at(-1) || (line.startsWith("group") && isDevelopmentGroup(line)));
    }
  }
  return { version: /\.version {0,20}= ?["']([\w.-]+)["']/.exec(text)?.[1], requirements };
}
