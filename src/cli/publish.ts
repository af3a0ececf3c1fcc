import { rmSync } from "node:fs";
import { join } from "node:path";
import { editText } from "../drafts/editor.ts";
import { Failure } from "../failure.ts";
import type { Repository } from "../git/repository.ts";
import type { NewIssue } from "../github/gh.ts";
import { writeMessage } from "../storage/messages.ts";
import type { Flags, FlagValues } from "./command.ts";
import { CONFIG_FLAGS, FORMAT_FLAG } from "./flags.ts";
import { canPrompt, notice, print, printData } from "./output.ts";

export const PUBLISH_FLAGS = {
  label: { value: "NAME", repeatable: true, help: "Add a label" },
  create: { help: "Create it on GitHub, through gh" },
  "dry-run": { help: "Only print it, even with --create" },
  yes: { short: "y", help: "Ask nothing" },
  format: FORMAT_FLAG,
  ...CONFIG_FLAGS,
} as const satisfies Flags;

type PublishFlags = FlagValues<typeof PUBLISH_FLAGS>;
type Text = Pick<NewIssue, "title" | "body">;

/** An issue or a pull request, ready to print or send. */
interface Publication<T extends Text> {
  repository: Repository;
  kind: "issue" | "pull request";
  content: T;
  /** Resolves to its address. */
  send(content: T): Promise<string>;
}

function textOf({ title, body }: Text): string {
  return `${title}\n\n${body}`.trimEnd();
}

/** A file of its own, so that one attempt never overwrites another's. */
export function keepText({ gitDir }: Repository, kind: string, text: Text, path?: string): string {
  const target = path ?? join(gitDir, "gitmit", `${kind.replace(" ", "-")}-${Date.now()}.md`);
  writeMessage(target, textOf(text));
  return target;
}

export function withKeptPath(error: unknown, path: string): unknown {
  return error instanceof Failure ? error.withHints(`The text is kept in ${path}`) : error;
}

async function reviewed<T extends Text>(publication: Publication<T>, path: string): Promise<T> {
  const { repository, kind, content } = publication;
  const { choose } = await import("../prompt/choose.ts");
  notice(`\n${textOf(content)}\n`);
  const action = await choose(`Create this ${kind}?`, [
    { label: "Create it", value: "create" },
    { label: "Edit it first", value: "edit" },
    { label: "Cancel", value: "cancel" },
  ]);
  if (action === "create") return content;
  const [title, ...lines] = action === "edit" ? (await editText(repository, textOf(content))).split("\n") : [];
  if (!title) throw new Failure("cancelled", "Cancelled.");
  const edited = { ...content, title: title.trim(), body: lines.join("\n").trim() };
  keepText(repository, kind, edited, path);
  return reviewed({ ...publication, content: edited }, path);
}

/** Prints it, or with `--create` sends it. Its text is on disk from before the first question until GitHub has it. */
export async function publish<T extends Text>(publication: Publication<T>, flags: PublishFlags): Promise<void> {
  const { format = "text" } = flags;
  const show = (data: object, text: string): void => (format === "text" ? void print(text) : printData(data, format));
  if (!flags.create || flags["dry-run"]) return show(publication.content, textOf(publication.content));
  const path = keepText(publication.repository, publication.kind, publication.content);
  try {
    const content = !flags.yes && canPrompt() ? await reviewed(publication, path) : publication.content;
    const url = await publication.send(content);
    rmSync(path, { force: true });
    show({ ...content, url }, url);
  } catch (error) {
    throw withKeptPath(error, path);
  }
}
