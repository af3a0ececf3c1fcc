export const EDIT_KINDS = [
  // Conditions. Each has a `condition`, and an `action` where the code that it governs can be told.
  /** A new `if` that leaves early. */
  "guard-added",
  "guard-removed",
  /** A new `if` around new code. */
  "branch-added",
  "branch-removed",
  /** A new `if` around old code. */
  "condition-added",
  "condition-removed",
  /** A clause joined a condition with "and". */
  "condition-narrowed",
  /** A clause joined a condition with "or". */
  "condition-widened",
  "clause-removed",
  "condition-inverted",
  "condition-replaced",
  "case-added",
  "case-removed",

  // Expressions.
  "operator-replaced",
  "name-replaced",
  "variable-renamed",
  "value-changed",
  "expression-replaced",
  "null-handled",
  "fallback-added",
  "fallback-removed",
  "type-changed",
  "await-added",
  "await-removed",
  "modifier-added",
  "modifier-removed",

  // Calls, and what they are given.
  "call-added",
  "call-removed",
  "call-replaced",
  /** A call around an old value, or chained to it. */
  "wrapper-added",
  "wrapper-removed",
  "argument-added",
  "argument-removed",
  "arguments-swapped",
  "parameter-added",
  "parameter-removed",
  "decorator-added",
  "decorator-removed",
  "entry-added",
  "entry-removed",
  "property-added",
  "property-removed",

  // Statements.
  "assignment-added",
  "assignment-removed",
  "error-handled",
  "log-added",
  "log-removed",
  "message-changed",
  "statement-moved",
  "commented-out",
  "uncommented",
  "import-replaced",

  // Markup and styles.
  "element-added",
  "element-removed",
  "element-replaced",
  "element-wrapped",
  "attribute-added",
  "attribute-removed",
  "attribute-changed",
  "text-changed",
  "class-changed",
  "route-added",
  "route-removed",
  "selector-added",
  "selector-removed",
  "style-added",
  "style-removed",
  "style-changed",
  "media-query-added",

  // Settings, scripts and schemas.
  "setting-added",
  "setting-removed",
  "setting-changed",
  "version-changed",
  "translation-added",
  "translation-removed",
  "translation-changed",
  "command-added",
  "command-removed",
  "word-added",
  "word-removed",
  "word-replaced",
  /** A table, column, index, resource or make target. `to` says which. */
  "definition-added",
  "definition-removed",
  "column-changed",

  // Prose.
  "typo",
  "link-changed",
  "wording-changed",
] as const;

export type EditKind = (typeof EDIT_KINDS)[number];

export type Change = "added" | "removed";

/** One clause of a condition: `items.length > 0` is `items`, `empty`, negated. */
export interface Condition {
  subject: string;
  /** `holds` is a bare value, and `passes` a call of a function that says nothing by its name. */
  test: "null" | "empty" | "error" | "equals" | "compares" | "contains" | "starts" | "ends" | "holds" | "passes";
  negated: boolean;
  /** The other side. For `compares` it starts with the operator, and for `null` it is the language's own word. */
  operand?: string;
}

/** What a block does, going by its most telling statement. */
export interface Action {
  verb: "return" | "throw" | "raise" | "skip" | "stop" | "exit" | "call" | "set" | "reset" | "show" | "run" | "warn";
  object?: string;
}

/** What changed, from what, to what. Code is quoted in short, with the arguments of long calls left out. */
export interface Edit {
  kind: EditKind;
  /** What was edited: a callee, a variable, a key, an attribute, a property. */
  target?: string;
  /** What holds the target: a call, a list, an element, a selector, the keys above. */
  container?: string;
  from?: string;
  to?: string;
  condition?: Condition;
  action?: Action;
}

export interface EditFact extends Edit {
  path: string;
  /** The declarations around it, outermost first. */
  inside: string[];
  /** The changed lines that it accounts for. Edits on one line share it. */
  lines: number;
}
