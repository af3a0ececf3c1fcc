import { Failure } from "../../failure.ts";
import { commitDay } from "../../git/revisions.ts";
import type { Span } from "../../report/changelog/ancestry.ts";
import { arrange } from "../../report/changelog/groups.ts";
import type { Release } from "../../report/changelog/model.ts";
import type { ReleaseHistory } from "./read.ts";

/** The name for the untagged commits. None if its tag has been made since, so that a release script can run again. */
function pendingName({ tags, spans: [untagged] }: ReleaseHistory, name: string | undefined): string | undefined {
  const existing = tags.find((tag) => tag.name === name);
  if (!existing) return name;
  if (untagged.changes.length === 0) return undefined;
  throw new Failure("cannot-start", `The tag ${name} exists already. Use --to ${name}, or give --tag a new name.`);
}

/** The untagged commits, even if there are none, and then each tagged release, newest first. */
export async function releasesOf(
  root: string,
  history: ReleaseHistory,
  tag?: string,
): Promise<[Release, ...Release[]]> {
  const { spans, policy, tags, base, tip } = history;
  const start = tags.find(({ hash }) => hash === base)?.name ?? base;
  const releaseOf = (span: Span): Release => ({
    name: span.tag?.name,
    date: span.tag?.date,
    previous: span.previous?.name ?? start,
    ...arrange(span.changes, policy, span.tag !== undefined),
  });
  const name = pendingName(history, tag);
  // The newest commit's day, not today, so that every run gives the same text.
  const date = name && (await commitDay(root, tip));
  return [{ ...releaseOf(spans[0]), name, date }, ...spans.slice(1).map(releaseOf)];
}
