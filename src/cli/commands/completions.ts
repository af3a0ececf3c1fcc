import { unknownName, usageFailure } from "../arguments.ts";
import type { Command, Flags, Invocation } from "../command.ts";
import { bashScript } from "../completions/bash.ts";
import { fishScript } from "../completions/fish.ts";
import { describeCommands } from "../completions/offers.ts";
import { zshScript } from "../completions/zsh.ts";
import { EXIT } from "../exit.ts";
import { print } from "../output.ts";

const WRITERS = new Map([
  ["bash", bashScript],
  ["zsh", zshScript],
  ["fish", fishScript],
]);
const SHELLS = [...WRITERS.keys()];

async function run({ operands: [shell] }: Invocation<Flags>): Promise<number> {
  if (shell === undefined) throw usageFailure(`Name a shell: gitmit completions ${SHELLS.join("|")}.`);
  const write = WRITERS.get(shell);
  if (!write) throw await unknownName("shell", shell, SHELLS, "gitmit completions");
  print(write(await describeCommands()));
  return EXIT.done;
}

export const command: Command = {
  operands: { usage: SHELLS.join(" | "), most: 1, actions: SHELLS },
  flags: {},
  examples: [
    'eval "$(gitmit completions bash)"',
    'eval "$(gitmit completions zsh)"',
    "gitmit completions fish > ~/.config/fish/conf.d/gitmit.fish",
  ],
  run,
};
