import { cleaned } from "../convention/render.ts";
import { ModelError } from "./backend.ts";

const MOST_CHARACTERS = 20_000;
const THOUGHTS_END = /<\/(?:think(?:ing)?|reasoning)>/i;
const THOUGHTS_START = /^\s*<(?:think(?:ing)?|reasoning)>/i;
const INVISIBLE = /[^\P{Cc}\t\n]|[\u200b\u2028\u2029\u202a-\u202e\u2066-\u2069\ufeff]/gu;
const PREAMBLE = /^(?:(?:sure|certainly|okay|ok|of course)[,.!].*|(?:here(?:['’]s| is| are)|based on)\b.*[:.]\**)$/i;
const LABEL = /^[#* ]{0,6}(?:(?:suggested|proposed|the) )?(?:commit message|summary)\**(?::\**\s*|\n)/i;
const AFTERWORD = /\n\n(?:\**Explanation\**:|This (?:commit )?message\b|Let me know\b|I hope\b)/i;
const REFUSAL = /^(?:I(?:['’]m| am) (?:sorry|unable)|I can(?:not|['’]t)|Sorry\b|As an AI)/i;
const FENCE = /^ {0,3}```[\w-]*$/;

/** Some servers leave out the opening tag, so everything up to the closing one goes. */
export function withoutThoughts(answer: string): string {
  const text = answer.split(THOUGHTS_END).at(-1) ?? "";
  if (THOUGHTS_START.test(text)) throw new ModelError("stopped before the end of its answer");
  if (text.length > MOST_CHARACTERS) throw new ModelError("sent an answer that is far too long");
  return text;
}

function unfenced(text: string): string {
  const lines = text.split("\n");
  if (!FENCE.test(lines[0] ?? "")) return text;
  const end = lines.findLastIndex((line) => FENCE.test(line));
  return lines
    .slice(1, end || undefined)
    .join("\n")
    .trim();
}

function unquoted(text: string): string {
  const mark = ['"', "'", "`", "**"].find((each) => text.startsWith(each) && text.endsWith(each));
  const inner = mark && text.slice(mark.length, -mark.length);
  return mark && inner && !inner.includes(mark) ? inner.trim() : text;
}

/** What the model was asked for, without what models put around it. */
export function cleanAnswer(answer: string): string {
  const lines = cleaned(Bun.stripANSI(withoutThoughts(answer)).replace(INVISIBLE, "")).split("\n");
  const start = lines.findIndex((line) => !PREAMBLE.test(line.trim()) && line !== "");
  const rest = start < 0 ? "" : lines.slice(start).join("\n").trim();
  const text = unquoted(unfenced(rest.replace(LABEL, "").trim()).split(AFTERWORD, 1)[0] ?? "");
  if (text === "") throw new ModelError("sent an empty answer");
  if (REFUSAL.test(text)) throw new ModelError("declined to answer");
  return text.replace(/^.*/, unquoted);
}
