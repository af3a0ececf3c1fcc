import { ACCURACY_RULES } from "./accuracy/rules.ts";
import type { Rule } from "./rule.ts";
import { blankLineAfterSubject } from "./rules/blank-line-after-subject.ts";
import { bodyCase } from "./rules/body-case.ts";
import { bodyEmpty } from "./rules/body-empty.ts";
import { bodyFullStop } from "./rules/body-full-stop.ts";
import { bodyLeadingBlank } from "./rules/body-leading-blank.ts";
import { bodyMaxLength } from "./rules/body-max-length.ts";
import { bodyMaxLineLength } from "./rules/body-max-line-length.ts";
import { bodyMinLength } from "./rules/body-min-length.ts";
import { bodyRequired } from "./rules/body-required.ts";
import { breakingChangeExclamationMark } from "./rules/breaking-change-exclamation-mark.ts";
import { field } from "./rules/field.ts";
import { footerEmpty } from "./rules/footer-empty.ts";
import { footerLeadingBlank } from "./rules/footer-leading-blank.ts";
import { footerMaxLength } from "./rules/footer-max-length.ts";
import { footerMaxLineLength } from "./rules/footer-max-line-length.ts";
import { footerMinLength } from "./rules/footer-min-length.ts";
import { forbiddenFooter } from "./rules/forbidden-footer.ts";
import { format } from "./rules/format.ts";
import { headerCase } from "./rules/header-case.ts";
import { headerFirstLetter } from "./rules/header-first-letter.ts";
import { headerFullStop } from "./rules/header-full-stop.ts";
import { headerMaxLength } from "./rules/header-max-length.ts";
import { headerMinLength } from "./rules/header-min-length.ts";
import { headerTrim } from "./rules/header-trim.ts";
import { lowercaseDescription } from "./rules/lowercase-description.ts";
import { missingScope } from "./rules/missing-scope.ts";
import { noFixup } from "./rules/no-fixup.ts";
import { noTrailingPeriod } from "./rules/no-trailing-period.ts";
import { referencesEmpty } from "./rules/references-empty.ts";
import { scopeCase } from "./rules/scope-case.ts";
import { scopeCommaFormat } from "./rules/scope-comma-format.ts";
import { scopeDelimiterStyle } from "./rules/scope-delimiter-style.ts";
import { scopeEmpty } from "./rules/scope-empty.ts";
import { scopeEnum } from "./rules/scope-enum.ts";
import { scopeMaxLength } from "./rules/scope-max-length.ts";
import { scopeMinLength } from "./rules/scope-min-length.ts";
import { signedOffBy } from "./rules/signed-off-by.ts";
import { subjectCase } from "./rules/subject-case.ts";
import { subjectEmpty } from "./rules/subject-empty.ts";
import { subjectExclamationMark } from "./rules/subject-exclamation-mark.ts";
import { subjectFullStop } from "./rules/subject-full-stop.ts";
import { subjectLength } from "./rules/subject-length.ts";
import { subjectMaxLength } from "./rules/subject-max-length.ts";
import { subjectMinLength } from "./rules/subject-min-length.ts";
import { subjectMood } from "./rules/subject-mood.ts";
import { subjectVague } from "./rules/subject-vague.ts";
import { ticketRequired } from "./rules/ticket-required.ts";
import { trailerExists } from "./rules/trailer-exists.ts";
import { typeCase } from "./rules/type-case.ts";
import { typeEmpty } from "./rules/type-empty.ts";
import { typeEnum } from "./rules/type-enum.ts";
import { typeMaxLength } from "./rules/type-max-length.ts";
import { typeMinLength } from "./rules/type-min-length.ts";
import { typeSpelling } from "./rules/type-spelling.ts";
import { unknownScope } from "./rules/unknown-scope.ts";
import { unknownType } from "./rules/unknown-type.ts";

const ALL: readonly Rule[] = [
  blankLineAfterSubject,
  bodyCase,
  bodyEmpty,
  bodyFullStop,
  bodyLeadingBlank,
  bodyMaxLength,
  bodyMaxLineLength,
  bodyMinLength,
  bodyRequired,
  breakingChangeExclamationMark,
  field,
  footerEmpty,
  footerLeadingBlank,
  footerMaxLength,
  footerMaxLineLength,
  footerMinLength,
  forbiddenFooter,
  format,
  headerCase,
  headerFirstLetter,
  headerFullStop,
  headerMaxLength,
  headerMinLength,
  headerTrim,
  lowercaseDescription,
  missingScope,
  noFixup,
  noTrailingPeriod,
  referencesEmpty,
  scopeCase,
  scopeCommaFormat,
  scopeDelimiterStyle,
  scopeEmpty,
  scopeEnum,
  scopeMaxLength,
  scopeMinLength,
  signedOffBy,
  subjectCase,
  subjectEmpty,
  subjectExclamationMark,
  subjectFullStop,
  subjectLength,
  subjectMaxLength,
  subjectMinLength,
  subjectMood,
  subjectVague,
  ticketRequired,
  trailerExists,
  typeCase,
  typeEmpty,
  typeEnum,
  typeMaxLength,
  typeMinLength,
  typeSpelling,
  unknownScope,
  unknownType,
  ...ACCURACY_RULES,
];

export const RULES: ReadonlyMap<string, Rule> = new Map(ALL.map((rule) => [rule.name, rule]));

/** What a model judges under `--ai`. They have no check here, and can only be turned off. */
export const MODEL_RULES = ["ai-accuracy", "ai-guideline"];

export const RULE_NAMES: readonly string[] = [...RULES.keys()];
