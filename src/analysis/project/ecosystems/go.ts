import { type Table, tableAt } from "../data.ts";
import { declarationLines, type Manifest, type Requirement } from "../manifest.ts";

const LISTING_VERBS = new Set(["replace", "exclude", "retract", "tool", "godebug", "ignore", "use"]);

interface Directive {
  verb: string;
  words: string[];
  comment: string;
}

/** The directives of a go.mod or go.work file, with blocks unfolded. Nothing when a block is left open. */
export function goDirectives(text: string): Directive[] | undefined {
  const directives: Directive[] = [];
  let block: string | undefined;
  for (const line of declarationLines(text)) {
    const [code = "", comment = ""] = line.split("//");
    const words: string[] = code.match(/[()]|[^\s"()]+/g) ?? [];
    if (words.at(-1) === ")") block = undefined;
    else if (words.at(-1) === "(") block = words[0];
    else if (words.length > 0) directives.push({ verb: block ?? words.shift() ?? "", words, comment });
  }
  return block === undefined ? directives : undefined;
}

export function readGoModule(text: string): Manifest | undefined {
  const directives = goDirectives(text);
  if (!directives) return undefined;
  const requirements: Requirement[] = [];
  const settings: Table = new Map();
  for (const { verb, words, comment } of directives) {
    const [name = "", version] = words;
    if (verb === "require") {
      if (!version) return undefined;
      // A new major version has a new path, and is still the same dependency.
      requirements.push({ name, key: name.replace(/[/.]v\d+$/, ""), version, indirect: comment.includes("indirect") });
    } else if (verb === "module" || verb === "go" || verb === "toolchain") {
      settings.set(verb, name);
    } else if (!LISTING_VERBS.has(verb)) {
      return undefined;
    } else {
      settings.set(verb, tableAt(settings, verb).set(name, words.slice(words.indexOf("=>") + 1).join(" ")));
    }
  }
  return { requirements, settings };
}
