/**
 * `standard`: `*` stays in a folder, `**` crosses folders, and a folder's name covers what is in it. `stars`: only `*`
 * and `**` are special. `crossing`: `*` crosses folders too. `anywhere`: the same, and unless it starts with `/`, a glob
 * may start in any folder and end early.
 */
export type GlobDialect = "standard" | "stars" | "crossing" | "anywhere";

const LENGTH_LIMIT = 256;
const ALTERNATIVE_LIMIT = 64;
/** Stands for the slash where `*` may cross it. No path holds one. */
const NO_SLASH = "\0";

/** Every way to write a glob without what `choices` finds. Undefined when there are too many. */
function expand(glob: string, choices: RegExp, split: (found: string) => string[]): string[] | undefined {
  const [done, waiting] = [[] as string[], [glob]];
  for (let next = waiting.pop(); next !== undefined; next = waiting.pop()) {
    const found = choices.exec(next);
    if (!found) done.push(next);
    else {
      const [before, after] = [next.slice(0, found.index), next.slice(found.index + found[0].length)];
      waiting.push(...split(found[0]).map((choice) => before + choice + after));
    }
    if (done.length + waiting.length > ALTERNATIVE_LIMIT) return undefined;
  }
  return done;
}

/** Bun's matcher takes exponential time on braces, so it is given none. */
function withoutBraces(glob: string): string[] | undefined {
  return expand(glob, /(?<!\\)\{[^{}]*\}/, (found) => found.slice(1, -1).split(","))?.map((each) =>
    each.replace(/\\?\{/g, "\\{"),
  );
}

function alternativesOf(glob: string, dialect: GlobDialect): string[] {
  if (dialect === "stars") return [glob.replace(/[\\?[\]{}]/g, "\\$&")];
  const plain = withoutBraces(glob) ?? [];
  if (dialect === "standard") return plain.flatMap((each) => (each.endsWith("*") ? each : [each, `${each}/**`]));
  return plain
    .flatMap((each) => expand(each, /(?<=^|\/)\*\*\//, () => ["", "*/"]) ?? [])
    .slice(0, ALTERNATIVE_LIMIT)
    .map((each) => each.replace(/\*+/g, "*").replaceAll("/", NO_SLASH));
}

export function globProblem(glob: string): string | undefined {
  if (glob.length > LENGTH_LIMIT) return `is longer than the limit of ${LENGTH_LIMIT} characters for a glob`;
  return withoutBraces(glob) ? undefined : `has more than the limit of ${ALTERNATIVE_LIMIT} alternatives for a glob`;
}

/** Tests paths from the repository root. A glob past a limit matches nothing. */
export function globMatcher(glob: string, dialect: GlobDialect): (path: string) => boolean {
  const floating = dialect === "anywhere" && !/^\.?\//.test(glob) ? `**/${glob}*` : glob;
  const rooted = floating.replace(/^\.?\//, "").replace(/\/$/, "/**");
  const crosses = dialect === "crossing" || dialect === "anywhere";
  const alternatives = glob.length > LENGTH_LIMIT ? [] : alternativesOf(rooted, dialect);
  const compiled = alternatives.map((each) => new Bun.Glob(each.replace(/^!/, "\\!")));
  return (path) => {
    const tested = crosses ? path.replaceAll("/", NO_SLASH) : path;
    return compiled.some((each) => each.match(tested));
  };
}
