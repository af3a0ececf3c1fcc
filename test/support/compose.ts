import { withNewFunction } from "./changes.ts";
import type { Repo } from "./repo.ts";
import { KEY, type Terminal } from "./terminal.ts";

export const CLEAR = "\x15";
export const FINISH = "\x04";
export const OPEN_EDITOR = "\x0f";

export function paste(text: string) {
  return `\x1b[200~${text}\x1b[201~`;
}

/** A repository with a staged function and this native config. */
export function configured(config: object) {
  return withNewFunction({ ".gitmit.json": JSON.stringify(config) });
}

export function commit(repo: Repo, ...args: string[]) {
  return repo.gitmit(["commit", ...args]);
}

/** The questions of the default convention, while they are open. */
export const ASKS = {
  type: "? What kind",
  scope: "? Which part",
  breaking: "? Does it break",
  subject: "? What does it do",
  body: "? Why is",
  ticket: "? Which ticket",
  review: "? Use this message",
};

type Question = keyof typeof ASKS;

/** Presses Enter from one question up to, but not at, another. */
export async function enterUntil(terminal: Terminal, from: Question, until: Question) {
  const order = Object.keys(ASKS) as Question[];
  for (const question of order.slice(order.indexOf(from), order.indexOf(until))) {
    await terminal.answer(ASKS[question], KEY.enter);
  }
  return terminal.waitFor(ASKS[until]);
}

export async function enterToCommit(terminal: Terminal, from: Question) {
  await (await enterUntil(terminal, from, "review")).answer(ASKS.review, KEY.enter);
  return terminal.exit();
}

export const OWN_FIELDS = {
  format: "[{kind}] {title}\n\n{notes}\n\n{areas}\n{tested}",
  fields: [
    { name: "kind", kind: "select", meaning: "type", required: true, modifiable: true, options: ["add", "fix"] },
    { name: "title", meaning: "subject", required: true, maxLength: 30 },
    { name: "notes", kind: "multiline", meaning: "body" },
    { name: "areas", kind: "multi-select", options: ["api", "db", "ui"], limit: 2, prefix: "Areas: " },
    { name: "tested", kind: "confirm", yes: "Tested: yes" },
  ],
};
