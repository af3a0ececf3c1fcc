import { paint } from "../../prompt/paint.ts";
import { notice, print, printData, printsToTerminal } from "../output.ts";
import type { LintFlags } from "./flags.ts";
import { textOf } from "./formats/text.ts";
import type { Report } from "./report.ts";

function plainText(report: Report, flags: LintFlags): string {
  return textOf(report, flags, (_, text) => text);
}

async function showText(report: Report, flags: LintFlags): Promise<void> {
  const text = plainText(report, flags);
  if (text === "") return;
  // `print` would replace the colour codes.
  if (printsToTerminal()) await Bun.write(Bun.stdout, `${textOf(report, flags, paint)}\n`);
  else print(text);
}

export async function showReport(report: Report, flags: LintFlags): Promise<void> {
  const { format = "text" } = flags;
  if (format === "text") await showText(report, flags);
  else if (format === "github") print((await import("./formats/github.ts")).githubOf(report));
  else if (format === "junit") print((await import("./formats/junit.ts")).junitOf(report));
  else if (format === "sarif") printData((await import("./formats/sarif.ts")).sarifOf(report), "json");
  else printData((await import("./formats/data.ts")).dataOf(report), format);
}

/** For when standard output holds a repaired message. */
export function showReportAside(report: Report, flags: LintFlags): void {
  const text = plainText(report, flags);
  if (text !== "") notice(text);
}
