import { fileName } from "../../../text/paths.ts";
import { type Data, parseTable } from "../data.ts";
import { declarationLines, type Manifest, type Requirement } from "../manifest.ts";

const USES =
  /^(?:- +)?uses: +["']?([\w.-]+\/[\w.-]+)[\w./-]*@([\w./+-]+)["']?(?: +#.*?(v?\d+(?:\.\d+)*[\w.-]*)(?: |$))?/;

/** Read from lines, because the version of a pinned action is in a comment. */
export function readWorkflow(text: string): Manifest | undefined {
  const settings = parseTable(text, "yaml");
  if (!settings) return undefined;
  dropActionVersions(settings);
  const lines = declarationLines(text).filter((line) => line.includes("uses:"));
  return { requirements: lines.flatMap(actionOf), settings };
}

function actionOf(line: string): Requirement[] {
  const [, name, reference = "", comment = ""] = USES.exec(line) ?? [];
  if (!name) return [];
  const pin = /^[\da-f]{40}$/.test(reference)
    ? { version: comment, digest: reference }
    : { version: fileName(reference) };
  return [{ name, key: name.toLowerCase(), development: true, ...pin }];
}

/** A step whose action was only bumped is not also an edited step. */
function dropActionVersions(data: Data): void {
  if (typeof data === "string") return;
  for (const child of data.values()) dropActionVersions(child);
  if (Array.isArray(data)) return;
  const action = data.get("uses");
  if (typeof action === "string") data.set("uses", action.split("@")[0] ?? action);
}
