import type { Config } from "../../config/config.ts";
import type { Issue } from "../../github/gh.ts";
import { printableLine } from "../../text/printable.ts";
import { typeForLabels } from "../../workflow/branch/labels.ts";
import { placeholdersOf, type Role, roleOf, sanitised } from "../../workflow/branch/name.ts";
import { type Workflow, workflowOf } from "../../workflow/presets.ts";
import { usageFailure } from "../arguments.ts";
import { splitPair } from "../commit/given.ts";
import type { BranchFlags } from "./flags.ts";

/** The placeholders of the branch format, and what is known of them so far. */
export class BranchForm {
  readonly workflow: Workflow;
  readonly placeholders: string[];
  readonly values = new Map<string, string>();

  constructor(readonly config: Config) {
    this.workflow = workflowOf(config);
    this.placeholders = placeholdersOf(this.workflow.branch.format);
  }

  placeOf(role: Role): string | undefined {
    return this.placeholders.find((name) => roleOf(name) === role);
  }

  takeFlags({ type, ticket, field = [] }: BranchFlags, operands: readonly string[]): void {
    const byRole = { type, ticket, description: operands.length > 0 ? operands.join(" ") : undefined };
    for (const [role, value] of Object.entries(byRole)) {
      if (value !== undefined) this.take(this.placeOf(role as Role) ?? role, value);
    }
    for (const pair of field) this.take(...splitPair(pair));
  }

  /** What an issue says of each placeholder. */
  valuesFrom({ number, title, labels }: Issue): Map<string, string> {
    const byRole = { ticket: `${number}`, description: title, type: typeForLabels(labels, this.workflow) };
    return new Map(
      this.placeholders.flatMap((name): [string, string][] => {
        const role = roleOf(name);
        const value = role && byRole[role];
        return value ? [[name, value]] : [];
      }),
    );
  }

  isRequired(name: string): boolean {
    return name === this.placeOf("type") || name === this.placeOf("description") || this.placeholders.length === 1;
  }

  problemWith(name: string, value = this.values.get(name) ?? ""): string | undefined {
    if (value.trim() === "") return this.isRequired(name) ? `The ${name} is missing.` : undefined;
    return sanitised(value) === "" ? `The ${name} "${value}" has no letter or digit to put in a name.` : undefined;
  }

  problems(): string[] {
    return this.placeholders.flatMap((name) => {
      const [problem, role] = [this.problemWith(name), roleOf(name)];
      const way = role === "description" ? "as words after gitmit branch" : `with --${role ?? `field ${name}=VALUE`}`;
      return problem ? `${problem} Give it ${way}.` : [];
    });
  }

  private take(name: string, value: string): void {
    if (!this.placeholders.includes(name)) {
      throw usageFailure(printableLine(`The branch format ${this.workflow.branch.format} has no {${name}}.`));
    }
    this.values.set(name, value);
  }
}
