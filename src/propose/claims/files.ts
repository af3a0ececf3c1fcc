import type { FileFact } from "../../analysis/facts.ts";
import { counted, phraseOf, splitWords } from "../../english/words.ts";
import { sumOf } from "../../text/lists.ts";
import { fileName, folderOf, stemOf } from "../../text/paths.ts";
import type { Context } from "../context.ts";
import { totalLines } from "../overview.ts";
import { commonFolder, exampleName, labelOf, sharedTopic, topicOf } from "../topic.ts";
import { type Claim, naming, shared, shortList } from "./claim.ts";

/** What a file is, going by where it lies. */
function nounOf(path: string): string | undefined {
  if (/(?:^|\/)(?:pages|views|screens)\/|\/\+?page\.\w+$/.test(path) && !path.includes("/api/"))
    return path.includes("screens/") ? "screen" : "page";
  if (/\.(?:sh|bash|ps1)$|(?:^|\/)(?:scripts|bin)\/[^/]*$/.test(path)) return "script";
  if (/(?:^|\/)use[A-Z-]\w[^/]*$/.test(path)) return /composables|\.vue/.test(path) ? "composable" : "hook";
  if (
    /\.(?:vue|svelte|[jt]sx)$/.test(path) &&
    !/(?:dialog|modal|form|button|card|page|provider|context)\.\w+$/i.test(path)
  )
    return "component";
  if (/\.(?:png|jpe?g|webp|gif|svg|ico|avif)$/.test(path))
    return /icon/i.test(path) ? "icon" : /logo/i.test(path) ? "logo" : "image";
  return /(?:^|\/)(migration|command|rule|plugin|provider|middleware|model|service|controller|theme|function)s?\//i
    .exec(path)?.[1]
    ?.toLowerCase();
}

/** A file whose path is its address, as in Next.js, Nuxt and SvelteKit. */
function routeClaims(file: FileFact): Claim[] {
  const [, folders, nested, flat] =
    /(?:^|\/)(?:app|routes)\/(.+)\/(route|\+server|\+?page)\.\w+$|(?:^|\/)(?:pages|server)\/(api\/.+)\.[jt]s$/.exec(
      file.path,
    ) ?? [];
  const [, address = "", suffix] =
    /^(.*?)(?:\/index)?(?:\.(get|post|put|patch|delete))?$/.exec(folders ?? flat ?? "") ?? [];
  if (address === "") return [];
  const exported = (file.hunks[0]?.added ?? []).flatMap(
    (line) => /^export .*?\b(GET|POST|PUT|PATCH|DELETE)\b/.exec(line)?.[1] ?? [],
  );
  const route = `/${address.replace(/\([^)]*\)\/?/g, "")}`;
  const slots = { route, method: suffix?.toUpperCase() ?? naming(exported) };
  return [
    {
      kind: "route-file-added",
      path: file.path,
      lines: file.editedLines,
      slots,
      traits: [nested?.endsWith("page") ? "view" : "endpoint"],
    },
  ];
}

/** A name as the words of a thing. One that opens as a sentence does, such as `useTheme`, has none. */
function wordsOf(topic: string): string | undefined {
  const words = /^(?!.*\d\.\d)[\w .-]+$/.test(topic) ? splitWords(topic.replace(/^[\d_.-]+/, "")) : [];
  return /^(?:use|make|derive|get|is|has|with|ensure|add|)$/.test(words[0] ?? "") ? undefined : phraseOf(words);
}

/** The same lines in another order. */
function isReordered({ hunks, status, abridged }: FileFact): boolean {
  const [removed, added] = (["removed", "added"] as const).map((side) =>
    hunks.flatMap((hunk) => hunk[side].map((line) => line.trim().replace(/,$/, ""))).filter(Boolean),
  ) as [string[], string[]];
  return (
    status === "modified" &&
    !abridged &&
    added.length > 0 &&
    added.length === removed.length &&
    added.sort().join() === removed.sort().join()
  );
}

function orderClaims(files: readonly FileFact[]): Claim[] {
  const isImport = (line: string): boolean =>
    /^\s*(?:(?:import|from|use|using|#include) |(?:\w+ )?"[\w./-]+"$|$)/.test(line);
  const reordered = files.slice(0, 200).filter((file) => file.nature !== "format" && isReordered(file));
  if (totalLines(reordered) < 0.8 * totalLines(files)) return [];
  const ofImports = reordered.every(
    ({ role, reading, hunks }) =>
      (role === "source" || reading === "parsed") && hunks.every(({ added }) => added.every(isImport)),
  );
  return claimOf(ofImports ? "imports-reordered" : "lines-reordered", reordered);
}

function claimOf(kind: Claim["kind"], files: readonly FileFact[], slots: Claim["slots"] = {}): Claim[] {
  const [first] = files;
  if (!first) return [];
  const paths = files.map((file) => file.path);
  const lines = totalLines(files);
  const edited = sumOf(files, (file) => file.editedLines);
  const removed = sumOf(files, (file) => file.removedLines);
  const several = files.length > 1;
  const topic = first.role === "example" ? shared(paths, exampleName) : sharedTopic(paths);
  return [
    {
      kind,
      path: first.path,
      lines: edited,
      traits: [
        several ? "several" : "one",
        splitWords(topic ?? "").length > 1 ? "compound" : "simple",
        shared(files, (file) => file.content) ?? "mixed",
        removed === 0 ? "grown" : removed === lines ? "cut" : removed > lines * 0.65 ? "shrunk" : "reworked",
      ],
      slots: {
        file: several ? shared(paths, labelOf) : labelOf(first.path),
        files: shortList(paths.map(labelOf)),
        topics: first.role === "example" ? naming(paths.map(exampleName)) : naming(paths.map(topicOf)),
        stems: shortList(paths.map(stemOf)),
        count: several ? counted(files.length, "file") : undefined,
        folder: (several && commonFolder(paths)) || undefined,
        topic,
        words: topic && wordsOf(topic),
        noun: shared(paths, nounOf),
        ...slots,
      },
    },
  ];
}

/** Where files went: a new name in the same folder, or the same names in a new one. */
function moveClaims(files: readonly FileFact[]): Claim[] {
  const [first] = files;
  if (!first?.oldPath) return [];
  if (files.every((file) => fileName(file.path) === fileName(file.oldPath ?? ""))) {
    const [source, target] = [files.map((file) => file.oldPath ?? ""), files.map((file) => file.path)].map(
      commonFolder,
    );
    const file = files.length === 1 ? fileName(first.path) : undefined;
    const slots = { file, source: source || undefined, target: target || "the root folder" };
    return claimOf("files-moved", files, source === target ? { file } : slots);
  }
  if (files.length > 1) return claimOf("files-renamed", files);
  const sameFolder = folderOf(first.path) === folderOf(first.oldPath);
  const [source, target] = [first.oldPath, first.path].map((path) => (sameFolder ? fileName(path) : path));
  return claimOf("files-renamed", files, { source, target });
}

function groupClaims(files: readonly FileFact[]): Claim[] {
  const withStatus = (...statuses: string[]): FileFact[] => files.filter((file) => statuses.includes(file.status));
  const edited = files.filter(
    (file) => file.status === "modified" || (file.status === "renamed" && file.nature !== "none"),
  );
  const everyIs = (nature: string): readonly FileFact[] =>
    totalLines(edited.filter((file) => file.nature === nature)) >= (files.length > 3 ? 0.85 : 1) * totalLines(files)
      ? files
      : [];
  const largest = (group: FileFact[]): FileFact[] => (group.length > 1 ? group.slice(0, 1) : []);
  const added = withStatus("added", "copied");
  const copy = withStatus("copied").slice(0, 1);
  return [
    ...claimOf("files-added", added),
    ...(added.length > 1 ? added.slice(0, 2).flatMap((file) => claimOf("files-added", [file])) : []),
    ...added.slice(0, 3).flatMap(routeClaims),
    ...claimOf("files-removed", withStatus("deleted")),
    ...claimOf("files-edited", edited),
    ...claimOf("files-edited", largest(edited)),
    ...claimOf("file-copied", copy, { source: copy[0]?.oldPath && labelOf(copy[0].oldPath) }),
    ...moveClaims(withStatus("renamed")),
    ...claimOf("files-formatted", everyIs("format")),
    ...orderClaims(files),
    ...claimOf("comments-edited", everyIs("comments")),
    ...claimOf(
      "made-executable",
      files.filter((file) => file.executable === true),
    ),
    ...claimOf(
      "made-unexecutable",
      files.filter((file) => file.executable === false),
    ),
  ];
}

export function fileClaims(overview: Context): Claim[] {
  const { files, neighbours } = overview;
  const isFirst = neighbours.length === 0 && files.every(({ status }) => status === "added");
  const groups = [...Map.groupBy(overview.files, (file) => file.role).values()];
  const whole =
    groups.length > 1 ? groupClaims(overview.files).filter((claim) => claim.traits?.includes("several")) : [];
  // A folder stands for its new files if nothing else in it is edited. Whether all of one is gone cannot be seen.
  const isWhole = ({ kind, path, slots, traits }: Claim): boolean =>
    !/^files-(?:added|removed)$/.test(kind) ||
    traits?.includes("one") ||
    slots.topic === topicOf(path) ||
    (kind === "files-added" &&
      !files.some((file) => file.status === "modified" && file.path.startsWith(`${slots.folder}/`)));
  const named = (claim: Claim): Claim =>
    isWhole(claim) ? claim : { ...claim, slots: { ...claim.slots, topic: undefined, words: undefined } };
  return [
    ...(isFirst ? claimOf("first-commit", files).map((claim) => ({ ...claim, intent: true })) : []),
    ...groups.flatMap(groupClaims).map(named),
    ...whole.map(named).map((claim) => ({ ...claim, traits: [...(claim.traits ?? []), "mixed-roles"] })),
  ];
}
