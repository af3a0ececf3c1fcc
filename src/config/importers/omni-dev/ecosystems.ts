import type { ScopeRule } from "../../config.ts";
import type { Places } from "../../places.ts";
import { pathsIn, projectRoot } from "../lookup.ts";

const DOCS = "docs/** README.md **/*.md";

/** The files that mark an ecosystem, and its scopes with their globs. */
const ECOSYSTEMS: readonly [markers: string[], scopes: Record<string, string>][] = [
  [
    ["Cargo.toml"],
    {
      cargo: "Cargo.toml Cargo.lock",
      lib: "src/lib.rs src/**",
      cli: "src/main.rs src/cli/**",
      core: "src/core/** src/lib/**",
      test: "tests/** src/**/test*",
      docs: DOCS,
      ci: ".github/** .gitlab-ci.yml",
    },
  ],
  [
    ["package.json"],
    {
      deps: "package.json package-lock.json",
      config: "*.config.js *.config.json .env*",
      build: "webpack.config.js rollup.config.js",
      test: "test/** tests/** **/*.test.js",
      docs: DOCS,
    },
  ],
  [
    ["pyproject.toml", "requirements.txt"],
    {
      deps: "requirements.txt pyproject.toml setup.py",
      config: "*.ini *.cfg *.toml",
      test: "test/** tests/** **/*_test.py",
      docs: `${DOCS} **/*.rst`,
    },
  ],
  [
    ["go.mod"],
    { mod: "go.mod go.sum", cmd: "cmd/**", pkg: "pkg/**", internal: "internal/**", test: "**/*_test.go", docs: DOCS },
  ],
  [
    ["pom.xml", "build.gradle"],
    {
      build: "pom.xml build.gradle build.gradle.kts",
      config: "src/main/resources/** application.properties",
      test: "src/test/**",
      docs: DOCS,
    },
  ],
];

/** Appends those scopes of the first ecosystem found that the project has not defined itself. */
export function withEcosystemScopes(own: readonly ScopeRule[], places: Places): ScopeRule[] {
  const [, scopes = {}] = ECOSYSTEMS.find(([markers]) => pathsIn(places, [projectRoot(places)], markers)[0]) ?? [];
  const missing = Object.entries(scopes).filter(([name]) => !own.some((scope) => scope.name === name));
  return [...own, ...missing.map(([name, globs]) => ({ name, paths: globs.split(" ") }))];
}
