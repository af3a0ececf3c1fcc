// Blind judging: sheets that show a diff and its headers in a shuffled order, and the verdicts that come back.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { seededRandom, shuffled } from "../fit/random.ts";

export const VERDICTS = ["keep", "touch", "empty", "beside", "false"] as const;
export type Verdict = (typeof VERDICTS)[number];

export interface SheetCase {
  gitDir: string;
  commit: string;
  /** Each header, with the names under which its verdict is wanted. */
  headers: Map<string, string[]>;
}

export interface Judged {
  commit: string;
  header: string;
  by: string[];
  verdict: Verdict;
}

const CASES_PER_SHEET = 15;
const MOST_FILES = 8;
const PATCH_LENGTH = 5000;
const LINE_LENGTH = 160;
const UNREADABLE = /lock|\.(?:sum|snap|svg|map|pbxproj)$|\.(?:min|g)\./;

function show({ gitDir, commit }: SheetCase, ...flags: string[]): string {
  return Bun.spawnSync(["git", "-C", gitDir, "show", "--format=", "-M", ...flags, commit]).stdout.toString();
}

/** The list of files, then the largest patches. A short patch leaves its unused room to the longer ones. */
function excerptOf(sheetCase: SheetCase): string {
  const all = show(sheetCase, "-U2")
    .split(/^diff --git .* b\//m)
    .filter(Boolean);
  const readable = all.filter((patch) => !UNREADABLE.test(patch.slice(0, patch.indexOf("\n"))));
  const patches = (readable.length > 0 ? readable : all).sort((a, b) => b.length - a.length).slice(0, MOST_FILES);
  let room = PATCH_LENGTH;
  const shown = patches.reverse().map((patch, position) => {
    const lines = patch.split("\n").filter((line) => !/^(?:index |--- |\+\+\+ )/.test(line));
    const text = lines.map((line) => line.slice(0, LINE_LENGTH)).join("\n");
    const kept = text.slice(0, room / (patches.length - position));
    room -= kept.length;
    return `=== ${kept}${kept === text ? "" : " [cut]"}`;
  });
  return [show(sheetCase, "--stat=110,80,14").trimEnd(), ...shown.reverse()].join("\n");
}

/** Writes `sheets/` for the judge, and `key.json`, which the judge must not see. */
export function writeSheets(folder: string, cases: readonly SheetCase[], seed: number): void {
  const random = seededRandom(seed);
  const key: Record<string, Omit<Judged, "verdict">> = {};
  const texts = cases.map((sheetCase, position) => {
    const lines = shuffled([...sheetCase.headers], random).map(([header, by], place) => {
      const label = `${position + 1}${String.fromCharCode(97 + place)}`;
      key[label] = { commit: sheetCase.commit, header, by };
      return `${label}\t${header}`;
    });
    return `######## Case ${position + 1}\n${excerptOf(sheetCase)}\n-------- Headers\n${lines.join("\n")}\n`;
  });
  mkdirSync(join(folder, "sheets"), { recursive: true });
  for (let start = 0; start < texts.length; start += CASES_PER_SHEET) {
    const name = `${String(1 + start / CASES_PER_SHEET).padStart(2, "0")}.txt`;
    writeFileSync(join(folder, "sheets", name), texts.slice(start, start + CASES_PER_SHEET).join("\n"));
  }
  writeFileSync(join(folder, "key.json"), JSON.stringify(key));
}

/** Joins the folder's `verdicts*.tsv` to its key. Every header must have a verdict. */
export function readVerdicts(folder: string): Judged[] {
  const key: Record<string, Omit<Judged, "verdict">> = JSON.parse(readFileSync(join(folder, "key.json"), "utf8"));
  const files = readdirSync(folder).filter((name) => /^verdicts.*\.tsv$/.test(name));
  const rows = files.flatMap((name) => readFileSync(join(folder, name), "utf8").split("\n"));
  const given = new Map(rows.map((row) => row.trim().split(/\s+/) as [string, string]));
  return Object.entries(key).map(([label, entry]) => {
    const verdict = VERDICTS.find((known) => known === given.get(label));
    if (!verdict) throw new Error(`${folder} has no verdict for ${label}.`);
    return { ...entry, verdict };
  });
}
