import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../compile.ts";

export interface CorpusRepository {
  name: string;
  head: string;
  style: string;
  gitDir: string;
}

const CORPUS = join(ROOT, "bench", "corpus.tsv");

function findClone(clones: string, name: string): string {
  const folder = join(clones, name.replace("/", "+"));
  const found = [join(folder, "repo"), join(folder, ".git"), folder].find((path) => existsSync(join(path, "objects")));
  if (!found) throw new Error(`There is no clone of ${name} at ${folder}.`);
  return found;
}

/** The repositories with a role (`fit`, `check`, `style`), or the one with that name. */
export function corpusRepositories(clones: string, role: string): CorpusRepository[] {
  const rows = readFileSync(CORPUS, "utf8")
    .trim()
    .split("\n")
    .slice(1)
    .map((line) => line.split("\t"));
  return rows
    .filter(([name, , , itsRole]) => role === itsRole || role === name)
    .map(([name = "", head = "", style = ""]) => ({ name, head, style, gitDir: findClone(clones, name) }));
}
