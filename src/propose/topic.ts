import { wordSet } from "../english/words.ts";
import { extensionOf, fileName, folderOf, stemOf } from "../text/paths.ts";

/** Folders that hold everything, and so name nothing. */
const CONTAINERS: ReadonlySet<string> = wordSet(
  `src source sources lib libs internal pkg packages package apps app crates modules cmd main java kotlin scala com org
   net io resources include test tests __tests__ spec specs testing testdata fixtures __fixtures__ __snapshots__
   snapshots unit testsuite content en`,
);

/** File names that mean "this folder". */
const ENTRY_FILES: ReadonlySet<string> = new Set(
  "index mod main lib __init__ init __main__ readme test tests conftest page +page route _index".split(" "),
);

const TEST_AFFIX = /^tests?[_-]|[_-](?:tests?|spec)$|(?<=[a-z\d])(?:Tests?|IT|Spec)$/;

export function isContainer(folder: string): boolean {
  return CONTAINERS.has(folder.toLowerCase());
}

/** The folders of a path that name something, outermost first. */
export function namedFolders(path: string): string[] {
  return folderOf(path)
    .split("/")
    .filter((folder) => folder !== "" && !isContainer(folder) && !/^(?:v?\d[\d.]*$|\.)/.test(folder));
}

/** What a file is about: `parser/index.ts` and `test_parser.py` both give `parser`. */
export function topicOf(path: string): string | undefined {
  if (fileName(path).startsWith(".")) return undefined;
  // Unlike `stemOf`, this keeps the dots of a version: `release-1.4.md`.
  const stem = fileName(path)
    .replace(/\.(?!\d).*/s, "")
    .replace(TEST_AFFIX, "")
    .replace(/^(?:_+|\d+[-_](?=[a-z]))/i, "");
  return stem === "" || ENTRY_FILES.has(stemOf(path).toLowerCase()) ? namedFolders(path).at(-1) : stem;
}

/** How a person names a file: `README`, `list.ts`, or `parser/index.ts` where the name alone says too little. */
export function labelOf(path: string): string {
  const stem = stemOf(path);
  const name =
    extensionOf(path) === "md" && fileName(path) === `${stem}.md` && /^[A-Z_]+$/.test(stem) ? stem : fileName(path);
  const folder = fileName(folderOf(path));
  return folder && ENTRY_FILES.has(stem.toLowerCase()) && !isContainer(folder) ? `${folder}/${name}` : name;
}

/** The deepest folder that holds all the paths; empty for the root. */
export function commonFolder(paths: readonly string[]): string {
  let folder = folderOf(paths[0] ?? "");
  for (const path of paths) {
    while (folder !== "" && !path.startsWith(`${folder}/`)) folder = folderOf(folder);
  }
  return folder;
}

/** One name for several files: the topic that they share, or else their folder. */
export function sharedTopic(paths: readonly string[]): string | undefined {
  const topic = topicOf(paths[0] ?? "");
  if (paths.every((path) => topicOf(path) === topic)) return topic;
  return namedFolders(`${commonFolder(paths)}/`).at(-1);
}

/** An example goes by its folder, unless it is a single file among others. */
export function exampleName(path: string): string | undefined {
  const [, below] = /(?:^|\/)_?(?:example|sample|demo|playground)s?\/(.+)/.exec(path) ?? [];
  return below?.includes("/") ? namedFolders(below)[0] : topicOf(path);
}
