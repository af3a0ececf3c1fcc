import { readAnswer } from "../../convention/answers.ts";
import { itemsOf, originOf } from "../../convention/fields.ts";
import type { Convention, Field } from "../../convention/model.ts";
import { Failure } from "../../failure.ts";
import { listOf } from "../../text/english.ts";
import { commaSeparated } from "../commit-parts.ts";
import type { Entry } from "../entry.ts";
import { folded, keywordTest } from "./keywords.ts";

/** `code-sections`, `code_sections` and `codeSections` are one name. */
function bareName(name: string): string {
  return folded(name).replace(/[-_ ]/g, "");
}

function findField(convention: Convention, name: string): Field {
  const { fields } = convention;
  const field =
    fields.find((field) => field.name === name) ?? fields.find((field) => bareName(field.name) === bareName(name));
  if (field) return originOf(convention, field);
  const names = listOf(fields.map((field) => field.name));
  throw new Failure("cannot-start", `The convention has no field "${name}". Its fields are ${names}.`);
}

function confirmTest(field: Field, value: string): (entry: Entry) => boolean {
  const wanted = readAnswer(field, value);
  if (typeof wanted !== "boolean") throw new Failure("cannot-start", `${field.name} is yes or no, not "${value}".`);
  return ({ answers }) => answers.size > 0 && (answers.get(field.name) === true) === wanted;
}

/** For `name=value`. Prose must contain the value; any other answer, or an item of it, must be one of `a,b`. */
export function fieldTest(convention: Convention, condition: string): (entry: Entry) => boolean {
  const [, name, value] = /^([^=]+)=(.*\S.*)$/.exec(condition) ?? [];
  if (!name || !value) throw new Failure("cannot-start", `--field takes NAME=VALUE, not "${condition}".`);
  const field = findField(convention, name.trim());
  if (field.kind === "confirm") return confirmTest(field, value);
  const wanted = new Set([value.trim(), ...commaSeparated(value)].map(folded));
  const isProse = field.kind === "multiline" || field.meaning === "subject";
  const isWanted = (item: string): boolean => [item, ...commaSeparated(item)].some((part) => wanted.has(folded(part)));
  const matches = isProse ? keywordTest(value) : isWanted;
  return ({ answers }) => itemsOf(answers.get(field.name)).some(matches);
}
