import type { Answer, Convention, Field } from "../../src/convention/model.ts";

export const answers = (values: Record<string, Answer>) => new Map(Object.entries(values));
export const options = (...values: string[]) => values.map((value) => ({ value }));

const USUAL: Record<string, Omit<Field, "name">> = {
  type: { kind: "select", meaning: "type", required: true, options: options("feat", "fix") },
  emoji: { kind: "select", meaning: "type", options: options("✨", "🐛") },
  scope: { meaning: "scope" },
  breaking: { kind: "confirm", meaning: "breaking" },
  ticket: { meaning: "ticket" },
  subject: { meaning: "subject", required: true },
  body: { kind: "multiline", meaning: "body" },
  footer: { kind: "multiline", meaning: "footer" },
  breakage: { kind: "multiline", meaning: "breakage", prefix: "BREAKING CHANGE: " },
};

/** Each field is what its name suggests, but for `changes`. */
export function convention(format: string, changes: Record<string, Partial<Field>> = {}, footers: string[] = []) {
  const names = new Set([...format.matchAll(/\{(\w+)\}/g)].map(([, name]) => name as string).concat(footers));
  const fields = [...names.union(new Set(Object.keys(changes)))].map((name) => ({
    name,
    ...USUAL[name],
    ...changes[name],
  }));
  return { fields, format, footers, headerLimit: 100, bodyWidth: 72 } satisfies Convention;
}

const AREAS = { kind: "multi-select", meaning: "scope", options: options("core", "docs", "api", "db") } as const;

export const TOOLS = {
  gitCom: convention("{type}{mark}{subject}\n\n{body}{areas}{ticket}", {
    type: {
      options: options("fix", "add", "refactor", "clean-up"),
      modifiable: true,
      prefix: "[",
      suffix: "]",
      pad: 12,
    },
    mark: { kind: "select", meaning: "breaking", options: options("breaking"), suffix: ": " },
    body: { suffix: "\n" },
    areas: { ...AREAS, prefix: "\n\nCode Sections: ", suffix: "\n" },
    ticket: { number: "integer", prefix: "\nTicket: " },
  }),
  gitComList: convention("{subject}\n\n{body}{areas}", {
    areas: { ...AREAS, prefix: "\nAreas:\n", suffix: "\n", bullet: "- " },
  }),
  comet: convention("{type}({scope}): {subject}\n\n{body}\n\n{footer}"),
  gitConsistent: convention("{type}{scope}: {subject} {num}\n\n{link}\n{body}\n", {
    scope: { prefix: "(", suffix: ")" },
    subject: { firstLetter: "lower", finalDot: false },
    num: { kind: "branch", branch: { pattern: "issue([0-9]+)" }, prefix: "#" },
    link: { kind: "derived", from: "num", prefix: "https://example.com/i/", suffix: "\n" },
  }),
  smartCommit: convention("[{type}]{ticket}: {subject}", {
    ticket: { prefix: ": ", branch: { pattern: "^DEV-(\\d+)", group: 0 } },
  }),
  smartCommitLong: convention("{type}({scope}): {subject}\n\nBody:\n{body}\n\nFooter:\n{footer}"),
  devflow: convention(
    "{type}[{ticket}]{breaking}({scope}): {subject}\n\n{body}",
    {
      ticket: { whenEmpty: "UNTRACKED", branch: { pattern: "^[^/]+/([^_]+)_" } },
      refs: { kind: "derived", from: "ticket", prefix: "Refs: " },
    },
    ["breakage", "refs"],
  ),
  mxWorkflow: convention("{type}({scope})[PROJ {ticket}] {subject}\n\n{body}", { ticket: { number: "integer" } }),
};
