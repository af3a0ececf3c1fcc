import { declarationLines, isDevelopmentGroup, type Manifest, type Requirement } from "../manifest.ts";

const GEM = /^(?:gem|\w+\.add_(?:runtime_|development_)?dependency)[ (]+["']([\w.-]+)["']((?:, *["'][^"']*["'])*)(.*)/;

/** Reads a Gemfile or a gemspec. */
export function readGems(text: string): Manifest {
  const requirements: Requirement[] = [];
  const blocks: boolean[] = [];
  for (const line of declarationLines(text)) {
    const [, name, versions = "", options = ""] = GEM.exec(line) ?? [];
    if (name) {
      const development =
        blocks.at(-1) || line.includes("add_development") || (options.includes("group") && isDevelopmentGroup(options));
      requirements.push({ name, version: versions.replace(/^,|["' ]/g, ""), development });
    } else if (line === "end") {
      blocks.pop();
    } else if (line.endsWith(" do") || line.startsWith("if ") || line.startsWith("unless ")) {
      blocks.push(blocks.at(-1) || (line.startsWith("group") && isDevelopmentGroup(line)));
    }
  }
  return { version: /\.version {0,20}= ?["']([\w.-]+)["']/.exec(text)?.[1], requirements };
}
