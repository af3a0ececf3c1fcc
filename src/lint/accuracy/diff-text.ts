import type { Facts, Role } from "../../analysis/facts.ts";
import type { Overview } from "../../propose/overview.ts";
import { rootOf } from "./words.ts";

/** What people call the files of a role, where no path or line need say so. */
const ROLE_WORDS: ReadonlyMap<Role, string> = new Map([
  ["test", "tests specs coverage flaky"],
  ["fixture", "tests fixtures snapshots"],
  ["benchmark", "benchmarks performance"],
  ["example", "examples docs"],
  ["doc", "docs documentation"],
  ["note", "changelog release notes"],
  ["ci", "ci pipeline actions"],
  ["manifest", "deps dependencies packages"],
  ["lock", "deps dependencies lockfile"],
  ["build", "build scripts"],
  ["config", "configuration settings"],
  ["stylesheet", "styles"],
  ["locale", "i18n translations locales"],
  ["generated", "regenerate"],
]);

/** What stands around the changed lines, and what the change amounts to. */
function surroundings({ symbols, headings, tests, settings, jobs, versions, edits, patterns }: Facts): string[] {
  return [
    ...symbols.map(({ owner = "", name, kind }) => `${owner}.${name} ${kind}`),
    ...headings.map(({ text }) => text),
    ...tests.map(({ title, suites }) => `${suites.join(" ")} ${title}`),
    ...settings.map(({ key }) => key.join(".")),
    ...jobs.map(({ job = "", name, kind }) => `${job} ${name} ${kind}`),
    ...versions.map(({ package: name = "" }) => `${name} release version`),
    ...edits.map(({ kind, inside = "", target = "" }) => `${kind} ${inside} ${target}`),
    ...patterns,
  ];
}

function piecesOf({ facts, byPath }: Overview): string[] {
  return [
    ...[...byPath.values()].flatMap(({ path, oldPath = "", role, nature, hunks }) => [
      `${path} ${oldPath} ${ROLE_WORDS.get(role) ?? ""}`,
      nature === "format" ? "reformat whitespace indentation style lint" : "",
      nature === "comments" ? "comments documentation docstrings" : "",
      ...hunks.flatMap(({ heading, removed, added }) => [heading, ...removed, ...added]),
    ]),
    ...facts.packages.map(({ name }) => name),
    ...facts.dependencies.map(({ name }) => name),
    ...surroundings(facts),
  ];
}

/** Every word that a change offers to someone who describes it. */
export class DiffText {
  private readonly text: string;
  private joined: string | undefined;

  constructor(overview: Overview) {
    this.text = piecesOf(overview).join("\n").toLowerCase();
  }

  /** In any of its forms. A short word must start one: `ui` is not in `build`. */
  hasWord(word: string): boolean {
    const root = rootOf(word);
    return root.length > 3 ? this.text.includes(root) : new RegExp(`(?<![a-z])${root}`).test(this.text);
  }

  /** However its words are joined: `maxAge`, `max_age` or `--max-age`. */
  hasName(name: string): boolean {
    this.joined ??= this.text.replace(/[-_]/g, "");
    return this.joined.includes(name.toLowerCase().replace(/[-_]/g, ""));
  }
}
