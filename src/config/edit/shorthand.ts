import type { Option } from "../../convention/model.ts";
import type { Config, ScopeRule } from "../config.ts";

function shortOptions(options: readonly Option[]): unknown[] {
  return options.map((option) => (Object.keys(option).length === 1 ? option.value : option));
}

/** A table is shorter, but it cannot repeat a name, and it puts names that are numbers first. */
function shortScopes(scopes: readonly ScopeRule[]): unknown {
  const names = scopes.map(({ name }) => name);
  if (scopes.every(({ paths, description }) => !paths && !description)) return names;
  if (new Set(names).size < names.length || names.some((name) => /^\d+$/.test(name))) return scopes;
  return Object.fromEntries(scopes.map(({ name, ...rest }) => [name, rest.description ? rest : (rest.paths ?? [])]));
}

/** A config as a person would write it in a native file. */
export function shorthandOf(given: Config): object {
  // The round trip drops what is undefined.
  const config: Config = JSON.parse(JSON.stringify(given));
  const { format, types, scopes, fields } = config;
  const short = {
    types: types && shortOptions(types),
    scopes: scopes && shortScopes(scopes),
    fields: fields?.map((field) => (field.options ? { ...field, options: shortOptions(field.options) } : field)),
  };
  return Object.fromEntries(Object.entries({ format, ...config, ...short }).filter(([, value]) => value !== undefined));
}
