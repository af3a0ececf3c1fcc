import { describe, expect, test } from "bun:test";
import { COMMON_FLAGS, parseArguments, spellingsOf } from "../../src/cli/arguments.ts";
import { type Command, EXIT } from "../../src/cli/command.ts";
import { CONFIG_FLAGS } from "../../src/cli/flags.ts";
import { COMMANDS, DEFAULT_COMMAND, findCommand } from "../../src/commands/table.ts";
import { captures, codeSpans, firstCells, PAGES, page, sectionsOf } from "./manual.ts";

const SECTIONS = sectionsOf("docs/commands.md");
const EVERY_COMMAND = SECTIONS.get("every-command") ?? "";

/** Tables of flags that count for each command whose section links to them. */
const SHARED = new Map([
  ["#changing-history", SECTIONS.get("changing-history")],
  ["#through-gh", SECTIONS.get("through-gh")],
  ["#choosing-commits", SECTIONS.get("choosing-commits")],
  ["ai.md#settings", sectionsOf("docs/ai.md").get("settings")],
]);

const LOADED = await Promise.all(COMMANDS.map(async (entry) => ({ ...entry, ...(await entry.load()) })));

/** The flags that start a code span. Placeholders such as `--NAME` are in capitals. */
function flagsIn(text: string) {
  const flags = codeSpans(text).flatMap((span) => captures(span, /^(--(?:\[no-\])?[a-z][a-z-]*|-[a-zA-Z])(?![\w-])/g));
  return flags.flatMap((flag) => [flag.replace("[no-]", ""), flag.replace("[no-]", "no-")]);
}

function offered({ flags }: Pick<Command, "flags">) {
  const all = { ...flags, ...COMMON_FLAGS };
  const shorts = Object.values(all).flatMap((flag) => ("short" in flag ? `-${flag.short}` : []));
  return [...[...spellingsOf(all).keys()].map((name) => `--${name}`), ...shorts];
}

function without(items: readonly string[], known: readonly string[]) {
  return items.filter((item) => !known.includes(item));
}

/** The arguments of each gitmit command in a line of shell. */
function invocations(line: string) {
  const calls = captures(
    line,
    /(?:^|\$ |\$\(|\| |run: |entry: |- )gitmit((?: +(?:"[^"]*"|'[^']*'|[^\s"'|>#)])+)*)(?=$|[\s)])/gm,
  );
  return calls.map((call) => captures(call, /((?:"[^"]*"|'[^']*'|\S)+)/g).map((word) => word.replace(/["']/g, "")));
}

async function expectToParse(args: string[]) {
  const [first = "-"] = args;
  const [name, rest] = first.startsWith("-") ? [DEFAULT_COMMAND, args] : [first, args.slice(1)];
  if (name === "help" || first === "--version") return;
  const command = LOADED.find((entry) => entry.name === findCommand(name)?.name)?.command;
  if (!command) throw new Error(`gitmit ${args.join(" ")}: there is no such command`);
  const [action] = (await parseArguments(name, command, rest)).operands;
  const actions = command.operands?.actions;
  if (actions && action && action !== action.toUpperCase()) expect(actions).toContain(action);
}

describe.each(LOADED)("$name", ({ name, aliases, command }) => {
  const own = SECTIONS.get(name) ?? "";
  const shared = [...SHARED]
    .flatMap(([link, text]) => (own.includes(`](${link})`) ? firstCells(text ?? "") : []))
    .join("\n");

  test("its section has every alias, action and flag", () => {
    expect(own).toContain(`\`gitmit ${name}`);
    const words = codeSpans(own).map((span) => span.split(" ")[0] ?? "");
    expect(without([...aliases, ...(command.operands?.actions ?? [])], words)).toEqual([]);
    expect(without(offered(command), flagsIn(own + shared + EVERY_COMMAND))).toEqual([]);
  });

  test("every flag and action in its tables exists", () => {
    expect(without(flagsIn(firstCells(own) + shared), offered(command))).toEqual([]);
    const tables = captures(own, /^\| (?:Action|Shell) (.*?)\n\n|^\| (?:Action|Shell) .*/gms).join("\n");
    expect(without(captures(tables, /^\| `([a-z]+)/gm), command.operands?.actions ?? [])).toEqual([]);
  });

  test.each([...command.examples])("its example parses: %s", async (example) => {
    const calls = invocations(example);
    expect(calls.map(([first = "-"]) => findCommand(first.startsWith("-") ? DEFAULT_COMMAND : first)?.name)).toEqual([
      name,
    ]);
    for (const args of calls) await expectToParse(args);
  });
});

test("the sections and the index name the commands, and no others", () => {
  const names = COMMANDS.map(({ name }) => name).sort();
  const manual = page("docs/commands.md");
  expect(captures(manual, /^## ([a-z].*)/gm).sort()).toEqual(names);
  expect(captures(manual.slice(0, manual.indexOf("\n## ")), /\]\(#(.*?)\)/g).sort()).toEqual(names);
});

test("the flags of every command, and the exit codes, are the real ones", () => {
  expect(new Set(flagsIn(firstCells(EVERY_COMMAND)))).toEqual(
    new Set([...offered({ flags: CONFIG_FLAGS }), "-V", "--version"]),
  );
  expect(new Set(captures(EVERY_COMMAND, /^\| (\d+) /gm).map(Number))).toEqual(new Set(Object.values(EXIT)));
});

test("every flag in the text of the commands' page exists", () => {
  const known = [...LOADED.flatMap(({ command }) => offered(command)), "-V", "--version"];
  expect(without(flagsIn(page("docs/commands.md")), [...known, "--cleanup" /* git's */])).toEqual([]);
});

test("every command line in the manual parses", async () => {
  const lines = [...PAGES.values()].flatMap((text) => [
    ...captures(text, /^```(?:sh|console|yaml)\n(.*?)^```/gms),
    ...codeSpans(text),
  ]);
  // Words in brackets are optional.
  const calls = lines.flatMap(invocations).map((args) => args.filter((arg) => !/^\[|\]$/.test(arg)));
  expect(calls.length).toBeGreaterThan(100);
  for (const args of calls) await expectToParse(args);
});
