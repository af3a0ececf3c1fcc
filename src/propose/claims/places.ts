// How a subject says where an edit is.
import { phraseOf, splitWords, wordSet } from "../../english/words.ts";
import { unique } from "../../text/lists.ts";
import { extensionOf, stemOf } from "../../text/paths.ts";
import type { Overview } from "../overview.ts";
import { labelOf, namedFolders, sharedTopic, topicOf } from "../topic.ts";
import { shared } from "./claim.ts";

/** Names that say nothing without their owner. */
const NAMELESS: ReadonlySet<string> = wordSet(
  `constructor __init__ __construct __call__ __invoke initialize new default init main run create setup meta exports
   string fmt from get set call execute apply handle process module build render update view builder handler page index
   data start load invoke oncreate initstate body root next try_from drop post options props`,
);
const COMPONENTS = wordSet("vue svelte astro");
const LONGEST_NAME = 30;

export function isNameless(name: string): boolean {
  return NAMELESS.has(name.toLowerCase());
}

function pageTitle(path: string): string | undefined {
  const isPage =
    /(?:\/\+?|\.)page\.\w+$/.test(path) || (/(?:^|\/)pages\//.test(path) && COMPONENTS.has(extensionOf(path)));
  const folders = isPage ? namedFolders(`${path.replace(/(?:[/.]\+?(?:page|index))?\.\w+$/, "")}/`) : [];
  const name = folders.findLast((folder) => !/^[[(_]|^(?:pages|routes)$/.test(folder));
  return name && `${name} page`;
}

/** A file as its people speak of it: a component or module by its name, a workflow as one, anything else by its label. */
export function fileTitle(path: string, { byPath }: Overview): string {
  const role = byPath.get(path)?.role;
  if (role === "ci" && path.includes("workflows/")) return `${stemOf(path)} workflow`;
  const topic = topicOf(path);
  if (role === "test" && topic) return `${topic} tests`;
  if (role !== "source" || !topic || /^(?:sh|bash|zsh|fish|sql|tf|html)$/.test(extensionOf(path))) return labelOf(path);
  const page = pageTitle(path);
  if (page) return page;
  // A plain word such as `handler` is told from English by its extension.
  return /[A-Z]|-/.test(topic) || topic !== stemOf(path) ? topic : labelOf(path);
}

/** The same in plain words: `SiteFooter.tsx` gives "site footer". */
export function areaOf(paths: readonly string[]): string | undefined {
  const [only] = paths;
  if (only === undefined) return undefined;
  const page = paths.length === 1 ? pageTitle(only) : undefined;
  const words = splitWords(page ?? sharedTopic(paths) ?? "").filter((word) => !/^(?:use|component|impl)$/.test(word));
  return words.length > 0 && words.length <= 4 && !isNameless(words.join("")) ? phraseOf(words) : undefined;
}

/** The method or function, unless its name is as bare as `build`: then its class. */
function declarationOf(inside: readonly string[]): string | undefined {
  const [outer, inner] = inside.map((name) => name.replace(/^_(\w+)State$/, "$1")).filter((name) => !isNameless(name));
  const isMethod = inner !== undefined && !/^(?:handle|on)[A-Z]/.test(inner) && inner.length > 3;
  const name = isMethod ? inner : outer;
  return name && name.length > 2 && name.length <= LONGEST_NAME && name !== "class" ? name : undefined;
}

/** The one section of a document that was edited. */
function sectionOf(paths: readonly string[], { facts }: Overview): string | undefined {
  const [heading, other] = facts.headings.filter(({ path }) => paths.includes(path));
  const isOnly = paths.length === 1 && !other && heading?.change === "edited" && heading.level > 1;
  return isOnly && /^[\w.-]+(?: [\w.-]+){0,2}$/.test(heading.text) ? `${heading.text} section` : undefined;
}

/** Where most of the old code was edited. */
export function mainPlaces(overview: Overview): string[] {
  const [main] = overview.mainFiles
    .filter(({ status }) => status === "modified")
    .sort((a, b) => b.editedLines - a.editedLines);
  if (!main) return [];
  const edits = overview.facts.edits.filter(({ path }) => path === main.path);
  return placesOf(edits.length > 0 ? edits : [{ path: main.path, inside: [] }], overview);
}

/** The names that fit all of the edits: their declaration, then their file or folder. */
export function placesOf(edits: readonly { path: string; inside: readonly string[] }[], overview: Overview): string[] {
  const paths = unique(edits.map(({ path }) => path));
  const isCode = paths.every((path) => overview.byPath.get(path)?.role !== "test");
  const declaration = isCode
    ? (shared(edits, ({ inside }) => declarationOf(inside)) ??
      shared(edits, ({ inside }) => declarationOf(inside.slice(0, 1))))
    : undefined;
  const section = sectionOf(paths, overview);
  const titles = unique(paths.slice(0, 4).map((path) => fileTitle(path, overview)));
  const folder = sharedTopic(paths);
  const file =
    titles.length === 1
      ? titles[0]
      : folder && !/^(?:components|routes|pages|ui|utils|core|web|server|frontend|backend)$/.test(folder)
        ? folder
        : undefined;
  const isSame = declaration && file && splitWords(declaration).join("") === splitWords(file).join("");
  // For one edit, the function's name tells more than that of a file such as `orders.py`.
  const isCoarser = declaration && edits.length === 1 && file?.includes(".");
  return [declaration, isSame || isCoarser ? undefined : file, section].filter((name) => name !== undefined);
}
