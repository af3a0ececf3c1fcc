import type { Role } from "../facts.ts";

/** Space-separated lower-case words, turned round into a look-up. */
export function tableOf<Value extends string>(groups: Partial<Record<Value, string>>): Map<string, Value> {
  const table = new Map<string, Value>();
  for (const [value, words] of Object.entries(groups) as [Value, string][]) {
    for (const word of words.replaceAll("\n", " ").split(" ")) if (word) table.set(word, value);
  }
  return table;
}

export const ROLE_BY_NAME = tableOf<Role>({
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

/** Comes before the language: a `.gradle` file is Groovy, yet a build file. `source` lists languages without a record. */
export const ROLE_BY_EXTENSION = tableOf<Role>({
  source: `astro pyx clj cljs cljc cu fs vb erl hrl ml mli pm nim cr d v sv vhd asm s f90 nu psm1 bat cmd vim el gql
    thrift prisma htm erb ejs hbs pug twig j2 jinja tmpl tpl razor cshtml xaml glsl wgsl hlsl coffee`,
  test: "feature bats robot phpt t",
  fixture: "snap golden ambr shot",
  doc: "md mdx mdc markdown qmd rmd rst adoc asciidoc org rdoc pod tex ipynb man",
  manifest: "gemspec podspec csproj fsproj vbproj nuspec cabal opam rockspec nimble",
  lock: "lock lockb lockfile",
  build: "mk mak cmake bazel bzl gradle sbt nix dockerfile rake sln props targets vcxproj pbxproj m4",
  config: "json jsonc json5 yaml yml toml ini cfg conf config properties env xml plist hcl tfvars neon service",
  stylesheet: "css scss sass less styl pcss",
  locale: "po pot mo xlf xliff arb ftl strings stringsdict xcstrings resx",
  asset: `png jpg jpeg gif webp avif svg ico icns bmp tiff psd ttf otf woff woff2 eot mp3 mp4 wav ogg webm mov pdf`,
});

/** What a text file without a telling extension is, by its name: `LICENSE`, `AUTHORS.txt`. */
export const ROLE_BY_STEM = tableOf<Role>({
  doc: `readme license licence copying copyright unlicense notice authors contributors contributing maintainers credits
    thanks todo patents`,
  note: "changelog changes releases release-notes release_notes releasenotes news history",
});

/** The tool that a `<tool>.config.<extension>` file sets up. Any other tool's is plain configuration. */
export const ROLE_BY_TOOL = tableOf<Role>({
  build: "webpack rollup rolldown vite esbuild tsup tsdown rspack rsbuild babel build metro snowpack",
  doc: "docusaurus typedoc",
});
