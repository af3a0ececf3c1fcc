import { interact } from "./interact.ts";
import { paint } from "./paint.ts";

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
