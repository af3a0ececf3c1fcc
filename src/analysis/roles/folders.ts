import { tableOf } from "./names.ts";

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

/** The outermost telling folder decides, except that test data and foreign code are such wherever they lie. */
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
