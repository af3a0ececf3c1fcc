import { readGit } from "./run.ts";

export interface Tag {
  name: string;
  /** The commit that it marks. */
  hash: string;
  /** `2024-05-31`: the day on the clock of whoever made the tag, or the commit of a lightweight one. */
  date: string;
}

const FORMAT = "%(refname:lstrip=2) %(objectname) %(*objectname) %(*objecttype) %(creatordate:short)";

/** All tags, in the order of their names. */
export async function readTags(directory: string): Promise<Tag[]> {
  const listed = await readGit(directory, ["for-each-ref", `--format=${FORMAT}`, "refs/tags"]);
  const tags: Tag[] = [];
  for (const line of listed.split("\n").filter(Boolean)) {
    const [name = "", own = "", target, targetType, date = ""] = line.split(" ");
    // Older gits look through only one tag of a tag.
    const hash = targetType === "tag" ? await readGit(directory, ["rev-parse", `${own}^{}`]) : target || own;
    tags.push({ name, hash, date });
  }
  return tags;
}
