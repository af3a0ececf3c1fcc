import { type Table, undone } from "../sample.ts";

const ADDED = {
  "command-added": [
    ["Dockerfile", "FROM node:22\n«→RUN corepack enable\n»COPY . .", /^(add|run) corepack enable/],
    ["Makefile", "check:\n\tgo test ./...\n«→\tgo vet ./...\n»", /^(add|run) go vet/],
    [
      "config.fish",
      "if status is-interactive\n    fish_vi_key_bindings\n«→    zoxide init fish | source\n»end",
      /^(add|run) zoxide init/,
    ],
  ],
  "word-added": [
    ["Dockerfile", "FROM debian\nRUN apt-get install -y \\\n    curl \\\n«→    jq \\\n»    git", /^add jq to/],
    ["deploy.sh", "#!/bin/sh\nrsync -a «→--delete »dist/ web:/srv", /^add --delete to/],
    [
      "package.json",
      '{\n  "scripts": {\n    "test": "vitest run«→ --coverage»"\n  }\n}',
      /^add --coverage to test script/,
    ],
  ],
} satisfies Table;

export const SCRIPTS: Table = {
  ...ADDED,
  "command-removed": ADDED["command-added"].map((row) => undone(row, /^remove (corepack enable|go vet|zoxide init)/)),
  "word-removed": ADDED["word-added"].map((row) => undone(row, /^remove (jq|--delete|--coverage) from/)),
  "word-replaced": [
    ["Makefile", "setup:\n\tnpm «install→ci»", /^use (npm )?ci instead of (npm )?install/],
    ["deploy.sh", "#!/bin/sh\n«python→python3» manage.py migrate", /^use python3 instead of python/],
    [".gitlab-ci.yml", "test:\n  script:\n    - cargo test «--all→--workspace»", /^use --workspace instead of --all/],
  ],
};
