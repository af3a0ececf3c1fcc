import { choose } from "../../prompt/choose.ts";
import { askLine } from "../../prompt/input.ts";
import { commaSeparated } from "../../report/commit-parts.ts";
import { readDate } from "../../text/dates.ts";
import type { HistoryFlags, Search } from "./command.ts";

type Answer = HistoryFlags & { keyword?: string };

function askWords(question: string, placeholder?: string): Promise<string> {
  const validate = (text: string): string | undefined =>
    commaSeparated(text).length > 0 ? undefined : "Type some text";
  return askLine(question, { placeholder, validate });
}

async function askDate(question: string, earliest?: string): Promise<string | undefined> {
  const validate = (text: string): string | undefined => {
    if (text === "") return undefined;
    const [reading, since] = [readDate(text, Date.now()), readDate(earliest ?? "", Date.now())];
    if (typeof reading === "string") return reading;
    return typeof since !== "string" && since.start >= reading.end ? `that is before ${earliest}` : undefined;
  };
  return (await askLine(question, { placeholder: "2026-03-01, March, yesterday, 2 weeks ago", validate })) || undefined;
}

async function askDates(): Promise<Answer> {
  const since = await askDate("Since");
  return { since, until: await askDate("Until", since) };
}

const WAYS: readonly { label: string; value: () => Promise<Answer> }[] = [
  { label: "Keyword", value: async () => ({ keyword: await askWords("Text in the message") }) },
  { label: "Author", value: async () => ({ author: [await askWords("Name or address")] }) },
  { label: "Date range", value: askDates },
  { label: "Type", value: async () => ({ type: [await askWords("Which type?", "feat, fix")] }) },
  { label: "Scope", value: async () => ({ scope: [await askWords("Which scope?")] }) },
  { label: "Breaking changes", value: async () => ({ breaking: true }) },
];

const PLACES: readonly { label: string; value: HistoryFlags }[] = [
  { label: "This branch's whole history", value: {} },
  { label: "Only this branch's own commits", value: { branch: true } },
  { label: "Every branch", value: { all: true } },
];

export async function askSearch(given: HistoryFlags): Promise<Search> {
  const { keyword, ...flags } = await (await choose("Search by", WAYS))();
  return { keywords: keyword ? [keyword] : [], flags: { ...given, ...flags, ...(await choose("Look in", PLACES)) } };
}
