import { type Choice, type ChooseOptions, OTHER } from "./choose.ts";
import { interact, type Outcome, type Room, type Widget } from "./interact.ts";
import type { Key } from "./keyboard.ts";
import { type Entry, Menu } from "./menu.ts";

interface ChooseManyOptions<T> extends ChooseOptions<T> {
  /** The values that start ticked. */
  initial?: readonly T[];
  /** The most that can be ticked. */
  limit?: number | undefined;
  /** With nothing ticked, Enter takes the entry under the cursor. */
  required?: boolean | undefined;
  /** The label of an entry that clears every tick. */
  none?: string | undefined;
}

type Ending = "done" | "other";

class Checklist<T> implements Widget<Ending> {
  readonly help: string | undefined;
  readonly menu: Menu<Choice<T> | Entry>;
  private readonly ticked: Set<T>;
  private problem: string | undefined;

  constructor(
    readonly question: string,
    private readonly choices: readonly Choice<T>[],
    private readonly options: ChooseManyOptions<T>,
  ) {
    const none = options.none === undefined ? [] : [{ label: options.none }];
    this.help = options.help;
    this.menu = new Menu([...none, ...choices, ...(options.other ? [OTHER] : [])], 0);
    this.ticked = new Set(options.initial);
  }

  get chosen(): Choice<T>[] {
    return this.choices.filter(({ value }) => this.ticked.has(value));
  }

  draw(room: Room): string[] {
    return this.menu.draw(room, (entry) => {
      if (entry === OTHER) return "    ";
      return ("value" in entry ? this.ticked.has(entry.value) : this.chosen.length === 0) ? "[x] " : "[ ] ";
    });
  }

  status(): { hint: string; problem: string | undefined } {
    const { limit } = this.options;
    const keys = limit ? `Space ticks (${this.chosen.length} of ${limit})` : "Space ticks · Ctrl-A all";
    return { hint: this.menu.hint(`${keys} · Enter confirms`), problem: this.problem };
  }

  press(key: Key): Outcome<Ending> | undefined {
    const { current } = this.menu;
    const ticks = key.name === "space" || key.name === "tab";
    this.problem = undefined;
    if (current === OTHER && (ticks || key.name === "enter") && !this.isFull()) return { value: "other" };
    if (key.name === "enter") return this.finish();
    if (key.name === "ctrl-a" && !this.options.limit) this.toggleAll();
    else if (ticks) this.toggle(current);
    else this.menu.press(key);
    return undefined;
  }

  private isFull(): boolean {
    return this.chosen.length >= (this.options.limit || Number.POSITIVE_INFINITY);
  }

  private toggle(entry: Choice<T> | Entry | undefined): void {
    if (!entry) return;
    if (entry !== OTHER && !("value" in entry)) this.ticked.clear();
    else if ("value" in entry && this.ticked.has(entry.value)) this.ticked.delete(entry.value);
    else if (this.isFull()) this.problem = `Choose at most ${this.options.limit}.`;
    else if ("value" in entry) this.ticked.add(entry.value);
    this.menu.narrow("");
  }

  private toggleAll(): void {
    const values = this.menu.visible.flatMap((entry) => ("value" in entry ? [entry.value] : []));
    const clears = values.every((value) => this.ticked.has(value));
    for (const value of values) this.ticked[clears ? "delete" : "add"](value);
  }

  private finish(): Outcome<Ending> | undefined {
    const { required, limit, none = "none" } = this.options;
    if (this.chosen.length === 0 && (required || this.menu.filter)) this.toggle(this.menu.current);
    const labels = this.chosen.map(({ label }) => label);
    if (required && labels.length === 0) this.problem = "Choose at least one.";
    if (limit && labels.length > limit) this.problem = `Choose at most ${limit}.`;
    return this.problem ? undefined : { value: "done", shown: labels.join(", ") || none };
  }
}

/** Any number of the choices, in the order of the list. */
export async function chooseMany<T>(
  question: string,
  choices: readonly Choice<T>[],
  options: ChooseManyOptions<T> = {},
): Promise<T[]> {
  const list = new Checklist(question, choices, options);
  const ending = await interact(list);
  const values = list.chosen.map(({ value }) => value);
  if (ending === "done") return values;
  const added = await options.other?.(list.menu.filter.trim());
  if (added === undefined) return chooseMany(question, choices, { ...options, initial: values });
  const all = choices.some(({ value }) => value === added)
    ? choices
    : [...choices, { value: added, label: `${added}` }];
  return chooseMany(question, all, { ...options, initial: [...values, added] });
}
