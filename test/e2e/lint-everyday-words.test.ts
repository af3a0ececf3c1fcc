import { afterAll, expect, test } from "bun:test";
import { Repo, removeTemporaryFolders } from "../support/repo.ts";

afterAll(removeTemporaryFolders);

const css = (...lines: string[]) => `.btn {\n${lines.map((line) => `  ${line};\n`).join("")}}\n`;
const jsx = (markup: string) => `export function Card() {\n  return ${markup};\n}\n`;

const EDITS = {
  look: ["index.css", css("padding: 4px", "color: #111"), css("padding: 8px", "color: #00f")],
  corners: ["index.scss", css("color: #111"), css("color: #111", "border-radius: 8px")],
  query: ["index.css", css("top: 0"), `${css("top: 0")}@media (max-width: 600px) {\n  .x { display: none; }\n}\n`],
  classes: ["Card.tsx", jsx('<div className="p-2">x</div>'), jsx('<div className="p-6">x</div>')],
  element: ["a.html", "<div>\n</div>\n", '<div>\n<a href="/x">Go</a>\n</div>\n'],
  names: ["a.py", "def f():\n    g(1)\n", "def f():\n    g(1, errMsg, usr_img)\n"],
  number: ["a.go", "package a\n\nconst ttl = 5\n", "package a\n\nconst ttl = 50\n"],
} as const;

test.each<[keyof typeof EDITS, string, boolean]>([
  ["look", "make buttons bigger and blue", false],
  ["look", "darken and enlarge the controls", false],
  ["corners", "give controls softer, rounded corners", false],
  ["query", "hide the sidebar on phones", false],
  ["classes", "give tiles more breathing room", false],
  ["element", "show a link to the shop", false],
  ["names", "send the picture with the message", false],
  ["number", "increase the cache lifetime", false],
  ["look", "retry the upload after a timeout", true],
  ["look", "animate the sticky sidebar", true],
  ["names", "make buttons bigger and blue", true],
])("an edit of %s, described as %j, gets a warning: %p", (name, subject, warns) => {
  const [path, before, after] = EDITS[name];
  const repo = new Repo({ [path]: before }).commit(`fix: ${subject}`, { [path]: after });
  expect(repo.gitmit(["lint", "--last"]).stdout.includes("subject-matches-change")).toBe(warns);
});
