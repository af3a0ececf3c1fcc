import type { FileChange } from "../git/change.ts";
import { languageOf } from "../syntax/languages.ts";
import { extensionOf, fileName, folderOf, stemOf } from "../text/paths.ts";
import type { ClassifiedFile, Role } from "./facts.ts";

/** Space-separated lower-case words, turned round into a look-up. */
function tableOf<Value extends string>(groups: Partial<Record<Value, string>>): Map<string, Value> {
  const table = new Map<string, Value>();
  for (const [value, words] of Object.entries(groups) as [Value, string][]) {
    for (const word of words.replaceAll("\n", " ").split(" ")) if (word) table.set(word, value);
  }
  return table;
}

const ROLE_BY_NAME = tableOf<Role>({
  lock: `package-lock.json npm-shrinkwrap.json pnpm-lock.yaml go.sum go.work.sum packages.lock.json package.resolved
    .terraform.lock.hcl pylock.toml conda-lock.yml cabal.project.freeze gomod2nix.toml`,
  manifest: `package.json pnpm-workspace.yaml deno.json deno.jsonc jsr.json bower.json go.mod go.work cargo.toml
    pyproject.toml setup.py setup.cfg pipfile environment.yml environment.yaml pixi.toml pom.xml build.gradle
    build.gradle.kts settings.gradle settings.gradle.kts gradle.properties build.sbt project.clj deps.edn composer.json
    gemfile podfile package.swift pubspec.yaml mix.exs rebar.config stack.yaml directory.packages.props packages.config
    vcpkg.json conanfile.txt conanfile.py chart.yaml build.zig.zon version.txt .version`,
  ci: `.gitlab-ci.yml .gitlab-ci.yaml .travis.yml .drone.yml .cirrus.yml .woodpecker.yml .woodpecker.yaml appveyor.yml
    .appveyor.yml azure-pipelines.yml azure-pipelines.yaml bitbucket-pipelines.yml cloudbuild.yaml cloudbuild.yml
    buildspec.yml jenkinsfile codecov.yml .codecov.yml codecov.yaml dependabot.yml dependabot.yaml .mergify.yml`,
  build: `makefile gnumakefile makefile.am makefile.in configure.ac justfile .justfile taskfile.yml taskfile.yaml rakefile
    dockerfile containerfile .dockerignore compose.yml compose.yaml docker-bake.hcl earthfile vagrantfile tiltfile
    cmakelists.txt cmakepresets.json meson.build meson_options.txt sconstruct build.zig build.xml binding.gyp gradlew
    gradlew.bat mvnw mvnw.cmd gradle-wrapper.properties gradle-wrapper.jar maven-wrapper.properties manifest.in
    noxfile.py magefile.go gulpfile.js gulpfile.mjs gulpfile.ts gruntfile.js makefile.js makefile.toml .goreleaser.yml
    .goreleaser.yaml snapcraft.yaml pkgbuild flake.nix default.nix shell.nix`,
  config: "codeowners owners cname procfile rust-toolchain py.typed robots.txt karma.conf.js",
  doc: "mkdocs.yml mkdocs.yaml book.toml citation.cff .readthedocs.yml .readthedocs.yaml .all-contributorsrc",
  test: "conftest.py tests.py tests.rs",
});

/** Overrules the language: `.gradle` is Groovy, yet a build file. `source` lists languages without a record. */
const ROLE_BY_EXTENSION = tableOf<Role>({
  source: `astro pyx clj cljs cljc cu fs vb erl hrl ml mli pm nim cr d v sv vhd asm s f90 nu psm1 bat cmd vim el gql
    thrift prisma htm erb ejs hbs pug twig j2 jinja tmpl tpl razor cshtml xaml glsl wgsl hlsl coffee ipynb`,
  test: "feature bats robot phpt t",
  fixture: "snap golden ambr shot",
  doc: "md mdx mdc markdown qmd rmd rst adoc asciidoc org rdoc pod tex man",
  manifest: "gemspec podspec csproj fsproj vbproj nuspec cabal opam rockspec nimble",
  lock: "lock lockb lockfile",
  build: "mk mak cmake bazel bzl gradle sbt nix dockerfile rake sln props targets vcxproj pbxproj m4",
  config: "json jsonc json5 yaml yml toml ini cfg conf config properties env xml plist hcl tfvars neon service",
  stylesheet: "css scss sass less styl pcss",
  locale: "po pot mo xlf xliff arb ftl strings stringsdict xcstrings resx",
  asset: `png jpg jpeg gif webp avif svg ico icns bmp tiff psd ttf otf woff woff2 eot mp3 mp4 wav ogg webm mov pdf`,
});

/** What a text file without a known extension is, by its name: `LICENSE`, `AUTHORS.txt`. */
const ROLE_BY_STEM = tableOf<Role>({
  doc: `readme license licence copying copyright unlicense notice authors contributors contributing maintainers credits
    thanks todo patents`,
  note: "changelog changes releases release-notes release_notes releasenotes news history",
});

/** The tool that a `<tool>.config.<extension>` file sets up. Any other tool's is plain configuration. */
const ROLE_BY_TOOL = tableOf<Role>({
  build: "webpack rollup rolldown vite esbuild tsup tsdown rspack rsbuild babel build metro snowpack",
  doc: "docusaurus typedoc",
});

/** What the folders above a file say about it. */
export type Place =
  | "vendored"
  | "generated"
  | "fixture"
  | "test"
  | "benchmark"
  | "example"
  | "doc"
  | "ci"
  | "build"
  | "locale"
  | "source";

/** These mean the same at any depth. */
const ANYWHERE = tableOf<Place>({
  vendored: "node_modules bower_components _vendor vendored third_party third-party thirdparty 3rdparty .yarn",
  generated: "generated __generated__ _generated __pycache__ .next .nuxt",
  fixture: "testdata test-data test_data fixture fixtures __fixtures__ __snapshots__ __testfixtures__ cassettes",
  test: `test tests __tests__ __test__ __mocks__ e2e cypress testsuite unittests integration-tests integration_tests
    e2e-tests androidtest integrationtest commontest jvmtest testfixtures`,
  benchmark: "benches __benchmarks__ jmh",
  ci: ".circleci .buildkite .woodpecker .ci .kokoro .teamcity .tekton .azure-pipelines .semaphore",
  doc: ".vitepress .vuepress",
  locale: "locale locales i18n l10n translations _locales",
});

/** Inside a source tree these are ordinary words: `src/build/`, `internal/docs/`. */
const OUTSIDE_SOURCE = tableOf<Place>({
  source: "src source sources lib internal pkg cmd app",
  vendored: "vendor",
  generated: "dist",
  test: "spec",
  benchmark: "bench benchmark benchmarks",
  example: "example examples _examples sample samples demo demos playground playgrounds",
  doc: "doc docs documentation man",
  build: "scripts buildsrc .husky",
});

const AT_ROOT = tableOf<Place>({ ci: "ci", build: "build script hack xtask cmake docker packaging debian" });
const FORGES = new Set([".github", ".gitea", ".forgejo", ".gitlab"]);
const FORGE_AUTOMATION = new Set(["workflows", "actions", "scripts", "ci"]);
const JVM_LANGUAGES = new Set(["java", "kotlin", "scala", "groovy"]);
const OVERRIDING = new Set<Place | undefined>(["vendored", "generated", "fixture"]);
const YIELDING = new Set<Place | undefined>([undefined, "source", "build", "locale"]);

/** The outermost known folder decides, except that test data and foreign code are such wherever they lie. */
export function placeOf(folders: readonly string[]): Place | undefined {
  if (FORGES.has(folders[0] ?? "") && FORGE_AUTOMATION.has(folders[1] ?? "")) return "ci";
  let place = folders.includes("src") ? undefined : AT_ROOT.get(folders[0] ?? "");
  let inSource = false;
  for (const [index, folder] of folders.entries()) {
    // Below src/main/java, folders spell a package name such as com.example.test.
    if (JVM_LANGUAGES.has(folder) && folders[index - 2] === "src") break;
    const found: Place | undefined = meaningOf(folder, inSource);
    if (place === "test" && folder === "snapshots") return "fixture";
    if (OVERRIDING.has(found)) return place === "test" ? "fixture" : found;
    if (found === "source") inSource = true;
    else if (found && YIELDING.has(place)) place = found;
  }
  // A package that happens to be called `scripts` has a source tree of its own.
  return inSource && (place === undefined || place === "build") ? "source" : place;
}

function meaningOf(folder: string, inSource: boolean): Place | undefined {
  if (inSource) return ANYWHERE.get(folder);
  if (folder.endsWith(".tests") || folder.endsWith(".unittests")) return "test";
  return ANYWHERE.get(folder) ?? OUTSIDE_SOURCE.get(folder);
}

/** The marker before the extension: `list.test.ts`, `app.min.js`. */
const ROLE_BY_INFIX = tableOf<Role>({
  test: "test tests spec test-d spec-d e2e e2e-spec cy",
  benchmark: "bench benchmark",
  example: "stories story",
  generated: "min pb gen generated g gr freezed designer",
});

/** The last word of a snake-case name: `list_test.go`, `api_pb2.py`. */
const ROLE_BY_LAST_WORD = tableOf<Role>({ test: "test tests unittest", generated: "pb pb2 generated" });

const SCRIPTS = new Set(["js", "mjs", "cjs", "ts", "mts", "cts"]);
const PLAIN_TEXT = new Set(["", "txt", "md", "mdx", "markdown", "rst", "adoc"]);
const NOTE_FOLDERS = new Set([".changeset", ".changesets", ".changes", "changelog.d", "newsfragments", ".changelog"]);
const FRAGMENT_FOLDERS = new Set(["news", "changes", "changelog", "changelogs", "upcoming_changes"]);
const FRAGMENT_NAME = /^(?:\d+|\+[\w-]+|[\w-]+(?=\.(?:feature|bugfix|doc|removal|misc)\b))\.(?!mdx?$|rst$|txt$)[a-z]/;

/** What a file's own name says, whatever folder it is in. */
function roleOfName(path: string, inSource: boolean): Role {
  const name = fileName(path).toLowerCase();
  const extension = extensionOf(name);
  const role = ROLE_BY_NAME.get(name) ?? (PLAIN_TEXT.has(extension) ? roleOfText(path, name, extension) : undefined);
  if (role) return role;
  if (/[-.]lock\.(?:json|ya?ml)$/.test(name)) return "lock";
  if (name.endsWith(".versions.toml")) return "manifest";
  if (name.endsWith(".gitlab-ci.yml")) return "ci";
  if (name.endsWith(".js.map") || name.endsWith(".css.map") || name.endsWith(".min.css")) return "generated";
  if (extension === "in" && isRequirements(name, fileName(folderOf(path)))) return "manifest";
  const byExtension = ROLE_BY_EXTENSION.get(extension) ?? (isSourceLanguage(name) ? "source" : undefined);
  if (byExtension === "source") return roleOfCode(path, name, extension, inSource);
  if (byExtension !== "doc" && (name.startsWith("dockerfile.") || name.startsWith("docker-compose"))) return "build";
  return byExtension ?? (name.startsWith(".") || name.endsWith(".xml.dist") ? "config" : "other");
}

function isSourceLanguage(name: string): boolean {
  return (languageOf(name)?.kind ?? "data") !== "data";
}

function roleOfText(path: string, name: string, extension: string): Role | undefined {
  const folder = fileName(folderOf(path));
  const stem = stemOf(name);
  const written = fileName(path);
  if (written === "VERSION") return "manifest";
  if (written === "BUILD" || written === "WORKSPACE") return "build";
  if (extension === "txt" && isRequirements(stem, folder)) return "manifest";
  if (NOTE_FOLDERS.has(folder) && extension && stem !== "readme") return "note";
  if (FRAGMENT_FOLDERS.has(folder) && FRAGMENT_NAME.test(name)) return "note";
  if (/^LICEN[CS]E[-_]/.test(written)) return "doc";
  const role = isChangelog(path) ? "note" : ROLE_BY_STEM.get(stem);
  // docs/history.md is more often a page about a feature than a changelog.
  const isOrdinaryPage =
    role === "note" && folder !== "" && written === name && !(extension && stem.startsWith("change"));
  return isOrdinaryPage ? undefined : role;
}

function isRequirements(stem: string, folder: string): boolean {
  return folder === "requirements" || stem.includes("requirements") || stem.startsWith("constraints");
}

function roleOfCode(path: string, name: string, extension: string, inSource: boolean): Role {
  const base = name.slice(0, -extension.length - 1);
  const infix = extensionOf(base);
  const marked = ROLE_BY_INFIX.get(infix) ?? roleOfSnakeCase(base, name);
  if (marked) return marked;
  if (languageOf(name)?.classPerFile) return !inSource && /[a-z\d]Tests?$/.test(stemOf(path)) ? "test" : "source";
  if (inSource) return "source";
  if (path === `test.${extension}`) return "test";
  if (name === "build.rs") return "build";
  if (!SCRIPTS.has(extension)) return "source";
  if (name.includes(".config.")) return ROLE_BY_TOOL.get(stemOf(name)) ?? "config";
  return name.startsWith(".") ? "config" : "source";
}

function roleOfSnakeCase(base: string, name: string): Role | undefined {
  if (!base.includes("_")) return undefined;
  if (base.startsWith("zz_generated") || base.endsWith("_pb2_grpc")) return "generated";
  if (languageOf(name)?.testFileName?.test(name)) return "test";
  return ROLE_BY_LAST_WORD.get(base.slice(base.lastIndexOf("_") + 1));
}

/** A towncrier fragment needs no extension: `newsfragments/123.bugfix`. */
function isBareFragment(folder: string | undefined, name: string): boolean {
  return (NOTE_FOLDERS.has(folder ?? "") || FRAGMENT_FOLDERS.has(folder ?? "")) && FRAGMENT_NAME.test(name);
}

/** Of the files that hold notes, those that list many. */
export function isChangelog(path: string): boolean {
  const stem = stemOf(path);
  return stem.startsWith("CHANGELOG") || ROLE_BY_STEM.get(stem.toLowerCase()) === "note";
}

/** An example's package.json is still a manifest. */
const SAME_IN_ANY_PLACE = new Set<Role>(["manifest", "lock", "note", "generated"]);
const COMPILED = new Set(["go", "rs", "java", "c", "cpp"]);
const MAY_BE_GENERATED = new Set<Role>(["source", "test", "stylesheet", "config", "build", "other"]);
const MINIFIABLE = new Set(["js", "mjs", "cjs", "css"]);
/** Outside a folder that is named for translations, such a file is one all the same. */
const TRANSLATIONS =
  /(?:^|\/)(?:(?:langs?|languages|messages)\/[a-z]{2}(?:[-_]\w{2,4})?[./]|[a-z]{2}[-_][A-Z]{2}\.(?:json|ya?ml)$|values(?:-[\w-]+)?\/(?:strings|plurals)\.xml$)/;
const HEADER_LINES = 20;
const MINIFIED_LINE_LENGTH = 1000;
const COMMENT_START = /^\s*(?:\/\/|\/?\*|#|--|<!--|;|""")/;
const GENERATED_MARK =
  /@generated\b|<auto-generated|generated\b.*\bdo not (?:edit|modify)|do not (?:edit|modify)\b.*generated|\bthis (?:file|code) (?:is|was|has been) (?:auto-?|automatically )generated/i;

/** What a file is for, from its path alone. */
export function roleOfPath(path: string): Role {
  const folders = path.toLowerCase().split("/");
  const name = folders.pop() ?? "";
  const place = placeOf(folders);
  if (place === "vendored" || place === "generated" || place === "fixture") return place;
  const role = roleOfName(path, place === "source");
  if (role === "config" && (place === undefined || place === "source") && TRANSLATIONS.test(path)) return "locale";
  if ((role === "other" || role === "test") && isBareFragment(folders.at(-1), name)) return "note";
  return place === undefined || SAME_IN_ANY_PLACE.has(role) ? role : roleInPlace(role, place, path);
}

function roleInPlace(role: Role, place: Place, path: string): Role {
  switch (place) {
    case "source":
      return role;
    case "locale":
      return role === "config" || (role === "source" && isLanguageTag(stemOf(path))) ? "locale" : role;
    case "test":
      return roleAmongTests(role, path);
    case "doc":
      // A Go package called `doc` is code.
      return role === "test" || (role === "source" && COMPILED.has(extensionOf(path))) ? role : "doc";
    case "example":
      return place;
    default:
      return role === "doc" || role === "test" || role === "asset" ? role : place;
  }
}

function roleAmongTests(role: Role, path: string): Role {
  if (role === "source" || role === "test") return "test";
  if (role === "benchmark") return role;
  const isProse = role === "doc" && (stemOf(path).toLowerCase() === "readme" || path.startsWith("spec/"));
  return isProse ? "doc" : "fixture";
}

function isLanguageTag(stem: string): boolean {
  return /^[a-z]{2}(?:[-_][A-Za-z]{2,4})?$/.test(stem);
}

/** Adds what the changed lines show to what the path says. */
export function classify(file: FileChange): ClassifiedFile {
  const role = roleOfPath(file.path);
  if (MAY_BE_GENERATED.has(role) && (hasGeneratedHeader(file) || isMinified(file)))
    return { ...file, role: "generated" };
  if (role !== "other") return { ...file, role };
  if (file.content === "binary") return { ...file, role: "asset" };
  return { ...file, role: topLines(file)[0]?.startsWith("#!") ? "source" : role };
}

/** The changed lines that lie at the top of the file. */
function topLines(file: FileChange): string[] {
  const [hunk] = file.hunks;
  if (!hunk || hunk.newStart > HEADER_LINES) return [];
  return (file.status === "deleted" ? hunk.removed : hunk.added).slice(0, HEADER_LINES - hunk.newStart + 1);
}

/** Only the opening comment counts: further down, the same words are a generator's template. */
function hasGeneratedHeader(file: FileChange): boolean {
  for (const line of topLines(file)) {
    if (line.trim() === "") continue;
    if (!COMMENT_START.test(line)) return false;
    if (GENERATED_MARK.test(line.slice(0, 200))) return true;
  }
  return false;
}

function isMinified(file: FileChange): boolean {
  if (!MINIFIABLE.has(extensionOf(file.path))) return false;
  // One long string or data URI has few statements.
  return topLines(file).some((line) => line.length > MINIFIED_LINE_LENGTH && line.split(";", 12).length > 10);
}
