import { oneLine } from "../../text/printable.ts";
import { MARKDOWN } from "../changelog/formats/markdown.ts";
import { barsOf } from "./bars.ts";
import { percent, type Section, sectionsOf, summaryOf } from "./sections.ts";
import type { Statistics } from "./statistics.ts";

const BAR_WIDTH = 20;

function literal(text: string): string {
  return MARKDOWN.text(oneLine(text)).replaceAll("|", "\\|");
}

function tableOf({ heading, rows, whole }: NonNullable<Section["chart"]>): string {
  const bars = barsOf(rows, BAR_WIDTH);
  const line = (name: string, commits: string, share: string, bar = ""): string =>
    `| ${[name, commits, ...(whole ? [share] : []), bar].join(" | ")} |`;
  return [
    line(heading, "Commits", "Share"),
    line("---", "---:", "---:", "---"),
    ...rows.map(({ name, commits }, row) => line(literal(name), `${commits}`, percent(commits, whole ?? 1), bars[row])),
  ].join("\n");
}

export function statisticsMarkdown(statistics: Statistics): string {
  const blocks = sectionsOf(statistics).flatMap(({ title, sentence, chart, items }) => [
    `## ${title}`,
    sentence && MARKDOWN.lineStart(sentence),
    chart && tableOf(chart),
    items?.map(({ start, text }) => `- ${literal(start + text)}`).join("\n"),
  ]);
  return ["# Commit report", `${summaryOf(statistics)}.`, ...blocks].filter(Boolean).join("\n\n");
}
