import { interact } from "./interact.ts";
import { type Entry, Menu } from "./menu.ts";
import { paint } from "./paint.ts";

export interface Choice<T> extends Entry {
  value: T;
}

export interface ChooseOptions<T> {
  help?: string | undefined;
  /** Adds "Other…", which calls this with what was typed as a filter. Undefined goes back to the list. */
  other?: ((typed: string) => Promise<T | undefined>) | undefined;
}

export const OTHER: Entry = { label: "Other…", pinned: true };

/** One of the choices. `initial` is the position where the cursor starts. */
export async function choose<T>(
  question: string,
  choices: readonly Choice<T>[],
  initial = 0,
  options: ChooseOptions<T> = {},
): Promise<T> {
  const menu = new Menu<Choice<T> | Entry>(options.other ? [...choices, OTHER] : choices, initial);
  const entry = await interact<Choice<T> | Entry>({
    question,
    help: options.help,
    draw: (room) => menu.draw(room),
    status: () => ({ hint: menu.hint("Enter chooses") }),
    press(key) {
      const { current } = menu;
      if (key.name === "enter" && current)
        return { value: current, shown: current === OTHER ? undefined : current.label };
      menu.press(key);
      return undefined;
    },
  });
  if ("value" in entry) return entry.value;
  return (await options.other?.(menu.filter.trim())) ?? choose(question, choices, initial, options);
}

const SWITCHES = new Set(["left", "right", "up", "down", "tab", "space"]);

/** Yes or no. `y` and `n` only move the cursor, so the Enter that follows them cannot answer the next question. */
export function confirm(question: string, initial = true, help?: string): Promise<boolean> {
  let answer = initial;
  const side = (label: string, isChosen: boolean): string => (isChosen ? paint("cyan", `❯ ${label}`) : `  ${label}`);
  return interact({
    question,
    help,
    draw: () => [`${side("Yes", answer)}  ${side("No", !answer)}`],
    status: () => ({ hint: "y or n · Enter confirms" }),
    press({ name }) {
      if (name === "enter") return { value: answer, shown: answer ? "Yes" : "No" };
      if (name === "y" || name === "n") answer = name === "y";
      else if (SWITCHES.has(name)) answer = !answer;
      return undefined;
    },
  });
}
