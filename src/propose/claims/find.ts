import type { Context } from "../context.ts";
import type { Scorer } from "../model/weights.ts";
import type { Claim } from "./claim.ts";
import { commentClaims, docCommentClaims, errorClaims } from "./comments.ts";
import { changelogClaims, dependencyClaims, pinClaims, versionClaims } from "./dependencies.ts";
import { headingClaims, jobClaims } from "./documents.ts";
import { editClaims } from "./edits.ts";
import { fileClaims } from "./files.ts";
import { nameClaims } from "./names.ts";
import { branchClaims, migrationClaims, noteClaims } from "./notes.ts";
import { proseClaims } from "./prose.ts";
import { recurringClaims } from "./recurring.ts";
import { importClaims, interfaceClaims, symbolClaims } from "./symbols.ts";
import { testClaims, titleClaims } from "./tests.ts";
import { themeClaims } from "./themes.ts";
import { translationClaims } from "./translations.ts";

const FINDERS: readonly ((context: Context) => Claim[])[] = [
  // What the author has already written about the change.
  noteClaims,
  titleClaims,
  docCommentClaims,
  commentClaims,
  errorClaims,
  migrationClaims,
  branchClaims,
  recurringClaims,
  // What the change does.
  editClaims,
  nameClaims,
  symbolClaims,
  interfaceClaims,
  importClaims,
  testClaims,
  dependencyClaims,
  pinClaims,
  versionClaims,
  changelogClaims,
  headingClaims,
  proseClaims,
  jobClaims,
  translationClaims,
  fileClaims,
];

export function findClaims(context: Context, themes?: Scorer): Claim[] {
  return [...FINDERS.flatMap((find) => find(context)), ...themeClaims(context, themes)];
}
