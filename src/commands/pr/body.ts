import type { Facts, SymbolFact } from "../../analysis/facts.ts";
import type { Config } from "../../config/config.ts";
import { readBranchName } from "../../convention/branch-name.ts";
import { closedTickets } from "../../convention/message/trailers.ts";
import { headerOf } from "../../convention/render.ts";
import { counted } from "../../english/words.ts";
import { notesOf } from "../../propose/squash/notes.ts";
import type { Entry } from "../../report/entry.ts";
import type { Links } from "../../report/links.ts";
import { ticketInName } from "../../team/branch-name.ts";
import type { Workflow } from "../../team/presets.ts";

export interface PullRequestData {
  /** Oldest first. */
  commits: readonly { message: string; entry: Entry }[];
  /** The messages that say something: no fixups and no work in progress. */
  listed: readonly string[];
  facts: Facts;
  /** The tickets that it only refers to. */
  tickets: readonly string[];
  /** Those that merging it closes. */
  closes: readonly string[];
  links: Links;
  title?: string;
  /** Opens the summary. */
  summary?: string;
  testPlan?: string;
}

type Settings = Workflow["pullRequest"];
type Section = [heading: string, write: (data: PullRequestData, settings: Settings) => string];

/** GitHub takes 65,536 characters. */
const LONGEST_WITH_BODIES = 20_000;
const MOST_COMMITS = 200;

function commitList(messages: readonly string[]): string {
  const [only] = messages;
  if (only !== undefined && messages.length === 1) return notesOf(only).prose || headerOf(only);
  const full = messages.map((message) => {
    const prose = notesOf(message).prose.replace(/^(?=.)/gm, "  ");
    return `- ${headerOf(message)}${prose && `\n\n${prose}\n`}`;
  });
  if (full.join("\n").length <= LONGEST_WITH_BODIES) return full.join("\n").trimEnd();
  const more = messages.length > MOST_COMMITS ? [`and ${messages.length - MOST_COMMITS} more`] : [];
  return [...messages.slice(0, MOST_COMMITS).map(headerOf), ...more].map((line) => `- ${line}`).join("\n");
}

function summaryOf({ commits, listed, summary, title }: PullRequestData): string {
  const breakages = commits.flatMap(({ entry: { breaking, notes, subject } }) =>
    breaking && notes.length === 0 ? [subject] : notes,
  );
  const list = commitList(listed);
  return [summary, list === title ? "" : list, ...[...new Set(breakages)].map((note) => `**Breaking:** ${note}`)]
    .filter(Boolean)
    .join("\n\n");
}

function closingLines({ closes }: PullRequestData): string[] {
  return closes.map((ticket) => `Closes ${ticket}`);
}

function ticketsOf(data: PullRequestData): string {
  const linked = data.tickets.map((ticket) => {
    const address = data.links.ticket(ticket);
    return address ? `[${ticket}](${address})` : ticket;
  });
  return [...closingLines(data), ...linked].join("\n");
}

function typesOf({ commits }: PullRequestData): string {
  const types = new Set(commits.map(({ entry }) => entry.kind ?? entry.type).filter(Boolean));
  if (commits.some(({ entry }) => entry.breaking)) types.add("breaking change");
  return [...types].join(", ");
}

function screenshots(_: PullRequestData, { screenshotsTable }: Settings): string {
  return screenshotsTable
    ? "| Before | After |\n| --- | --- |\n| | |"
    : "<!-- Show what looks different, if anything does. -->";
}

function testPlanOf({ testPlan, facts }: PullRequestData): string {
  return [testPlan, testLines(facts).join("\n")].filter(Boolean).join("\n\n");
}

const SECTIONS = new Map<string, Section>([
  ["summary", ["Summary", summaryOf]],
  ["changes", ["Changes", ({ facts }) => changeLines(facts).join("\n")]],
  ["ticket", ["Ticket", ticketsOf]],
  ["type", ["Type of change", typesOf]],
  ["screenshots", ["Screenshots", screenshots]],
  ["testPlan", ["Test plan", testPlanOf]],
  ["checklist", ["Checklist", (_, { checklist }) => checklist.map((item) => `- [ ] ${item}`).join("\n")]],
]);

/** A known section with nothing to say is left out. Any other name is a heading for the author to fill. */
export function pullRequestBody(data: PullRequestData, settings: Settings): string {
  const names = new Set(settings.sections);
  if (data.summary) names.add("summary");
  if (data.testPlan) names.add("testPlan");
  const sections = [...names].map((name) => {
    const known = SECTIONS.get(name);
    const text = known?.[1](data, settings);
    return known ? text && `## ${known[0]}\n\n${text}` : `## ${name}`;
  });
  const closing = names.has("ticket") ? "" : closingLines(data).join("\n");
  return [...sections, closing].filter(Boolean).join("\n\n");
}

const MOST_NAMED = 8;

function code(text: string): string {
  return text.includes("`") ? `\`\` ${text} \`\`` : `\`${text}\``;
}

function bullet(label: string, items: readonly string[]): string[] {
  const all = [...new Set(items)];
  const more = all.length > MOST_NAMED ? `, and ${all.length - MOST_NAMED} more` : "";
  return all.length > 0 ? [`- ${label}: ${all.slice(0, MOST_NAMED).join(", ")}${more}`] : [];
}

function nameOf({ owner, name, oldName }: SymbolFact): string {
  return (oldName && oldName !== name ? `${code(oldName)} to ` : "") + code(owner ? `${owner}.${name}` : name);
}

/** The public declarations, dependencies and files of a change, as list items. */
function changeLines({ files, symbols, dependencies }: Facts): string[] {
  const sources = new Set(files.filter(({ role }) => role === "source").map(({ path }) => path));
  const named = (change: SymbolFact["change"]): string[] =>
    symbols.filter((each) => each.change === change && each.public && sources.has(each.path)).map(nameOf);
  const direct = dependencies.filter(({ indirect }) => !indirect);
  return [
    ...bullet("Added", named("added")),
    ...bullet("Removed", named("removed")),
    ...bullet("Renamed", named("renamed")),
    ...bullet("New signature", named("signature")),
    ...bullet(
      "Dependencies",
      direct.map(
        ({ name, change, from, to }) => `${code(name)} ${change}${from && to ? ` from ${from} to ${to}` : ""}`,
      ),
    ),
    ...bullet(
      counted(files.length, "file"),
      files.map(({ path }) => code(path)),
    ),
  ];
}

/** Which tests changed. Whether any was run is not known. */
function testLines({ tests }: Facts): string[] {
  return (["added", "edited", "removed", "skipped", "unskipped"] as const).flatMap((change) =>
    bullet(
      `Tests ${change}`,
      tests.filter((test) => test.change === change).map(({ title }) => code(title)),
    ),
  );
}

/** The ticket that a branch is named after. `isSure` when the format says so, and not just the look of the name. */
function branchTicket(branch: string | undefined, config: Config): { ticket?: string; isSure: boolean } {
  const named = branch === undefined ? undefined : ticketInName(branch, config)?.replace(/^(?=\d+$)/, "#");
  return { ticket: named ?? readBranchName(branch).ticket, isSure: named !== undefined };
}

/** An issue is closed when a commit or the user says so, or when the branch format names it and tickets are GitHub's. */
export function ticketsFor(
  commits: PullRequestData["commits"],
  branch: string | undefined,
  config: Config,
  toClose: readonly string[],
): Pick<PullRequestData, "tickets" | "closes"> {
  const { ticket, isSure } = branchTicket(branch, config);
  const closes = new Set([
    ...(isSure && config.ticketProvider && ticket?.startsWith("#") ? [ticket] : []),
    ...commits.flatMap(({ message }) => closedTickets(message)),
    ...toClose,
  ]);
  const all = new Set([...(ticket ? [ticket] : []), ...commits.flatMap(({ entry }) => entry.tickets)]);
  return { closes: [...closes], tickets: [...all.difference(closes)] };
}
