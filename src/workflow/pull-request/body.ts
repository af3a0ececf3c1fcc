import type { Facts } from "../../analysis/facts.ts";
import { headerOf } from "../../convention/render.ts";
import { notesOf } from "../../propose/squash/notes.ts";
import type { Links } from "../../report/changelog/links.ts";
import type { Entry } from "../../report/entry.ts";
import type { Workflow } from "../presets.ts";
import { changeLines, testLines } from "./changes.ts";

export interface Material {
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
type Section = [heading: string, write: (material: Material, settings: Settings) => string];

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

function summaryOf({ commits, listed, summary, title }: Material): string {
  const breakages = commits.flatMap(({ entry: { breaking, notes, subject } }) =>
    breaking && notes.length === 0 ? [subject] : notes,
  );
  const list = commitList(listed);
  return [summary, list === title ? "" : list, ...breakages.map((note) => `**Breaking:** ${note}`)]
    .filter(Boolean)
    .join("\n\n");
}

function closingLines({ closes }: Material): string[] {
  return closes.map((ticket) => `Closes ${ticket}`);
}

function ticketsOf(material: Material): string {
  const linked = material.tickets.map((ticket) => {
    const address = material.links.ticket(ticket);
    return address ? `[${ticket}](${address})` : ticket;
  });
  return [...closingLines(material), ...linked].join("\n");
}

function typesOf({ commits }: Material): string {
  const types = new Set(commits.map(({ entry }) => entry.kind ?? entry.type).filter(Boolean));
  if (commits.some(({ entry }) => entry.breaking)) types.add("breaking change");
  return [...types].join(", ");
}

function screenshots(_: Material, { screenshotsTable }: Settings): string {
  return screenshotsTable
    ? "| Before | After |\n| --- | --- |\n| | |"
    : "<!-- Show what looks different, if anything does. -->";
}

function testPlanOf({ testPlan, facts }: Material): string {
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
export function pullRequestBody(material: Material, settings: Settings): string {
  const names = new Set(settings.sections);
  if (material.summary) names.add("summary");
  if (material.testPlan) names.add("testPlan");
  const sections = [...names].map((name) => {
    const known = SECTIONS.get(name);
    const text = known?.[1](material, settings);
    return known ? text && `## ${known[0]}\n\n${text}` : `## ${name}`;
  });
  const closing = names.has("ticket") ? "" : closingLines(material).join("\n");
  return [...sections, closing].filter(Boolean).join("\n\n");
}
