import type { Links } from "../links.ts";
import type { Change, Release } from "../model.ts";

export function changeData({ hash, type, scope, subject, breaking, notes, tickets }: Change, links: Links): object {
  return {
    hash,
    url: links.commit(hash) ?? null,
    type: type || null,
    scope: scope || null,
    subject,
    breaking,
    notes,
    tickets: tickets.map((id) => ({ id, url: links.ticket(id) ?? null })),
  };
}

/** A release as JSON and YAML show it, with one `null` where the commits of each group go. */
export function releaseOutline({ name, date, previous, groups, leftOut }: Release, links: Links): object {
  return {
    tag: name ?? null,
    date: date ?? null,
    previous: previous ?? null,
    url: (name && previous && links.comparison(previous, name)) ?? null,
    groups: groups.map(({ heading }) => ({ heading, commits: [null] })),
    leftOut: leftOut.length,
  };
}
