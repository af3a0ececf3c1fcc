import type { Settings } from "../../config/config.ts";
import { fileName } from "../../text/paths.ts";
import { byImportance, outermost } from "../claims/symbols.ts";
import type { Overview } from "../overview.ts";
import { namedFolders, topicOf } from "../topic.ts";
import { fill } from "./candidates.ts";
import { mappedPurpose } from "./purpose.ts";

export interface UserHeader {
  type: string;
  scope: string;
  subject: string;
  template: string;
}

/** Used for `{purpose}` when the user's own `keywordMappings` give none. */
const PURPOSES: ReadonlyMap<string, string> = new Map([
  ["login", "authentication"],
  ["authenticate", "authentication"],
  ["validate", "validation"],
  ["cache", "caching"],
  ["logging", "logging"],
  ["logger", "logging"],
  ["middleware", "middleware"],
  ["config", "configuration"],
  ["sql", "database logic"],
  ["parse", "parsing"],
]);

const ACTION_OF_STATUS = { added: "A", copied: "A", modified: "M", deleted: "D", renamed: "R" } as const;
const ACTION_OF_TYPE: ReadonlyMap<string, string> = new Map([
  ["security", "SECURITY"],
  ["perf", "PERF"],
  ["style", "STYLE"],
  ["test", "TEST"],
  ["docs", "DOC"],
  ["chore", "MISC"],
]);
const ANY_TOPIC = ["_default", "default", "*"];

/** The user's own headers that fit this change, those for its very topic first. */
export function userHeaders(overview: Overview, settings: Settings, likelyType: string, scope: string): UserHeader[] {
  const [file] = overview.mainFiles;
  if (!file || settings.templates.length === 0) return [];
  const [symbol] = byImportance(outermost(overview.facts.symbols.filter(({ path }) => path === file.path)));
  const actions = [ACTION_OF_TYPE.get(likelyType), ACTION_OF_STATUS[file.status]];
  // A new declaration in an old file is an addition too.
  if (symbol?.change === "added") actions.splice(1, 0, "A");
  const topics = [...scope.split(","), ...namedFolders(file.path).reverse(), ...ANY_TOPIC];
  const slots = {
    topic: scope || topicOf(file.path),
    item: symbol?.name ?? topicOf(file.path) ?? fileName(file.path),
    purpose: mappedPurpose(overview, settings.keywordMappings) ?? mappedPurpose(overview, PURPOSES),
    source: file.oldPath && fileName(file.oldPath),
    target: file.oldPath && fileName(file.path),
  };
  const distance = ({ action, topic }: Settings["templates"][number]): number =>
    topics.indexOf(topic) * actions.length + actions.indexOf(action);
  return settings.templates
    .filter(({ action, topic }) => actions.includes(action) && topics.includes(topic))
    .sort((a, b) => distance(a) - distance(b))
    .flatMap((template) => {
      const subject = fill(template.subject, slots);
      const filledScope = fill(template.scope, { topic: scope || undefined }) ?? "";
      return subject === undefined
        ? []
        : [{ type: template.type, scope: filledScope, subject, template: template.subject }];
    });
}
