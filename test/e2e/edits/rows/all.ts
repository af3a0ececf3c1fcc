import type { Table } from "../sample.ts";
import { CALLS } from "./calls.ts";
import { CONDITIONS } from "./conditions.ts";
import { EXPRESSIONS } from "./expressions.ts";
import { MARKUP } from "./markup.ts";
import { PROSE } from "./prose.ts";
import { SCRIPTS } from "./scripts.ts";
import { SETTINGS } from "./settings.ts";
import { STATEMENTS } from "./statements.ts";
import { STYLES } from "./styles.ts";

export const ROWS: Table = {
  ...CALLS,
  ...CONDITIONS,
  ...EXPRESSIONS,
  ...MARKUP,
  ...PROSE,
  ...SCRIPTS,
  ...SETTINGS,
  ...STATEMENTS,
  ...STYLES,
};
