import type { FileFact } from "../../analysis/facts.ts";
import { counted, splitWords } from "../../english/words.ts";
import { sumOf } from "../../text/lists.ts";
import { fileName, folderOf } from "../../text/paths.ts";
import { type Overview, totalLines } from "../overview.ts";
import { commonFolder, exampleName, labelOf, sharedTopic } from "../topic.ts";
import { type Lead, shared, shortList } from "./lead.ts";

function leadOf(kind: string, files: readonly FileFact[], slots: Lead["slots"] = {}): Lead[] {
  const [first] = files;
  if (!first) return [];
  const paths = files.map((file) => file.path);
  const lines = totalLines(files);
  const removed = sumOf(files, (file) => file.removedLines);
  const several = files.length > 1;
  const topic = first.role === "example" ? shared(paths, exampleName) : sharedTopic(paths);
  return [
    {
      kind,
      path: first.path,
      lines,
      traits: [
        several ? "several" : "one",
        splitWords(topic ?? "").length > 1 ? "compound" : "simple",
        shared(files, (file) => file.content) ?? "mixed",
        removed === 0 ? "grown" : removed === lines ? "cut" : removed > lines * 0.65 ? "shrunk" : "reworked",
      ],
      slots: {
        file: several ? shared(paths, labelOf) : labelOf(first.path),
        files: shortList(paths.map(labelOf)),
        count: several ? counted(files.length, "file") : undefined,
        folder: (several && commonFolder(paths)) || undefined,
        topic,
        ...slots,
      },
    },
  ];
}

/** Where files went: a new name in the same folder, or the same names in a new one. */
function moveLeads(files: readonly FileFact[]): Lead[] {
  const [first] = files;
  if (!first?.oldPath) return [];
  if (files.every((file) => fileName(file.path) === fileName(file.oldPath ?? ""))) {
    const [source, target] = [files.map((file) => file.oldPath ?? ""), files.map((file) => file.path)].map(
      commonFolder,
    );
    const file = files.length === 1 ? fileName(first.path) : undefined;
    const slots = { file, source: source || undefined, target: target || "the root folder" };
    return leadOf("files-moved", files, source === target ? { file } : slots);
  }
  if (files.length > 1) return leadOf("files-renamed", files);
  const sameFolder = folderOf(first.path) === folderOf(first.oldPath);
  const [source, target] = [first.oldPath, first.path].map((path) => (sameFolder ? fileName(path) : path));
  return leadOf("files-renamed", files, { source, target });
}

function groupLeads(files: readonly FileFact[]): Lead[] {
  const withStatus = (...statuses: string[]): FileFact[] => files.filter((file) => statuses.includes(file.status));
  const edited = files.filter(
    (file) => file.status === "modified" || (file.status === "renamed" && file.nature !== "none"),
  );
  const everyIs = (nature: string): readonly FileFact[] =>
    edited.length === files.length && files.every((file) => file.nature === nature) ? files : [];
  const largest = (group: FileFact[]): FileFact[] => (group.length > 1 ? group.slice(0, 1) : []);
  const added = withStatus("added", "copied");
  const copy = withStatus("copied").slice(0, 1);
  return [
    ...leadOf("files-added", added),
    ...leadOf("files-added", largest(added)),
    ...leadOf("files-removed", withStatus("deleted")),
    ...leadOf("files-edited", edited),
    ...leadOf("files-edited", largest(edited)),
    ...leadOf("file-copied", copy, { source: copy[0]?.oldPath && labelOf(copy[0].oldPath) }),
    ...moveLeads(withStatus("renamed")),
    ...leadOf("files-formatted", everyIs("format")),
    ...leadOf("comments-edited", everyIs("comments")),
    ...leadOf(
      "made-executable",
      files.filter((file) => file.executable === true),
    ),
    ...leadOf(
      "made-unexecutable",
      files.filter((file) => file.executable === false),
    ),
  ];
}

export function fileLeads(overview: Overview): Lead[] {
  const groups = [...Map.groupBy(overview.files, (file) => file.role).values()];
  const whole = groups.length > 1 ? groupLeads(overview.files).filter((lead) => lead.traits?.includes("several")) : [];
  return [
    ...groups.flatMap(groupLeads),
    ...whole.map((lead) => ({ ...lead, traits: [...(lead.traits ?? []), "mixed-roles"] })),
  ];
}
