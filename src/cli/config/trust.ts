import { loadSettings } from "../../config/load.ts";
import { grantTrust, hasTrust, isTrusted, revokeTrust, runnablesOf } from "../../config/trust.ts";
import { printWarnings } from "../config-flags.ts";
import { notice, print, printData } from "../output.ts";
import type { Action } from "./flags.ts";
import { requireConsent, rootOf, shortPath } from "./workplace.ts";

function revoke(root: string, isDryRun: boolean | undefined): void {
  if (!hasTrust(root)) notice("Nothing is trusted here.");
  else if (isDryRun) print("Would forget what is trusted here.");
  else {
    revokeTrust(root);
    notice("Nothing is trusted here any more.");
  }
}

export const trust: Action = async (workplace, flags) => {
  const root = rootOf(workplace);
  if (flags.revoke) return revoke(root, flags["dry-run"]);
  const settings = await loadSettings(workplace.request);
  printWarnings(settings);
  const runnables = runnablesOf(settings).map((each) => ({ ...each, trusted: isTrusted(root, each) }));
  if (flags.format === "json" || flags.format === "yaml") printData(runnables, flags.format);
  else {
    for (const { name, file, content } of runnables) {
      // Blank lines and long gaps could push a part of the command out of sight.
      const lines = content.split("\n").filter((line) => line.trim() !== "");
      const shown = lines.map((line) => `  ${line.replace(/\s{9,}/g, " ")}`);
      print([`${name}, from ${shortPath(workplace, file)}:`, ...shown].join("\n"));
    }
  }
  if (runnables.length === 0) return notice("This repository's config runs nothing, so there is nothing to trust.");
  if (runnables.every(({ trusted }) => trusted)) return notice("This is trusted already.");
  if (flags["dry-run"]) return;
  await requireConsent("Let gitmit run this here?", flags.yes, "--yes");
  grantTrust(root, runnables);
  notice("Trusted, until its text changes. gitmit config trust --revoke takes that back.");
};
