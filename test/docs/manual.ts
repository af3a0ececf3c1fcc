import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

export const ROOT = join(import.meta.dir, "../..");

const PATHS = ["README.md", ...readdirSync(join(ROOT, "docs")).map((name) => `docs/${name}`)];

/** The text of each page, by its path from the root. */
export const PAGES = new Map(PATHS.map((path) => [path, readFileSync(join(ROOT, path), "utf8")]));

export function page(path: string) {
  const text = PAGES.get(path);
  if (text === undefined) throw new Error(`There is no page ${path}`);
  return text;
}

export function captures(text: string, pattern: RegExp) {
  return [...text.matchAll(pattern)].map((match) => match[1] ?? "");
}

export function prose(text: string) {
  return text.replace(/^```[\s\S]*?^```/gm, "");
}

export function codeSpans(text: string) {
  return captures(prose(text), /`([^`]+)`/g);
}

/** The first cell of each table row. */
export function firstCells(text: string) {
  return captures(text, /^\| (.*?) ?\|/gm).join("\n");
}

/** A heading's anchor, as GitHub makes it. */
export function anchorOf(heading: string) {
  return heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, "")
    .replaceAll(" ", "-");
}

/** The second-level sections of a page, by anchor. */
export function sectionsOf(path: string) {
  const sections = page(path).split(/^## /m).slice(1);
  return new Map(sections.map((text) => [anchorOf(text.slice(0, text.indexOf("\n"))), text]));
}
