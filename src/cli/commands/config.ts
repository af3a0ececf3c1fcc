import { jsonSchema } from "../../config/schema/publish.ts";
import { unknownName, usageFailure } from "../arguments.ts";
import type { Command, Invocation } from "../command.ts";
import { reset, set } from "../config/change.ts";
import { type Action, CONFIG_COMMAND_FLAGS } from "../config/flags.ts";
import { get, show, validate } from "../config/show.ts";
import { trust } from "../config/trust.ts";
import { openWorkplace } from "../config/workplace.ts";
import { EXIT } from "../exit.ts";
import { printData } from "../output.ts";

const schema: Action = async (_, { format }) => printData(jsonSchema(), format === "yaml" ? format : "json");

/** Each with its operands; those in brackets are optional. */
const ACTIONS = new Map<string, [Action, ...string[]]>([
  ["show", [show]],
  ["get", [get, "KEY"]],
  ["set", [set, "KEY", "VALUE"]],
  ["reset", [reset, "[KEY]"]],
  ["validate", [validate]],
  ["trust", [trust]],
  ["schema", [schema]],
]);

async function run({ directory, flags, operands }: Invocation<typeof CONFIG_COMMAND_FLAGS>): Promise<number> {
  const [name = "show", ...given] = operands;
  const [action, ...wanted] = ACTIONS.get(name) ?? [];
  if (!action) throw await unknownName("action", name, [...ACTIONS.keys()], "gitmit config");
  if (given.length > wanted.length || given.length < wanted.filter((each) => !each.startsWith("[")).length) {
    throw usageFailure(`Usage: gitmit config ${[name, ...wanted].join(" ")}`);
  }
  if (flags.revoke && action !== trust) throw usageFailure("--revoke goes with gitmit config trust.");
  await action(await openWorkplace(directory, flags), flags, given);
  return EXIT.done;
}

export const command: Command<typeof CONFIG_COMMAND_FLAGS> = {
  operands: {
    usage: `[${[...ACTIONS].map(([name, [, ...wanted]]) => [name, ...wanted].join(" ")).join(" | ")}]`,
    most: 3,
    actions: [...ACTIONS.keys()],
  },
  flags: CONFIG_COMMAND_FLAGS,
  examples: [
    "gitmit config",
    "gitmit config set types feat,fix,docs",
    "gitmit config set scopes.api.paths 'src/api/**'",
    "gitmit config set fields.subject.maxLength 50",
    "gitmit config set --global commit.signoff true",
    "gitmit config reset headerLimit",
  ],
  run,
};
