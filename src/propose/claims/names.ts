import type { NameFact } from "../../analysis/facts.ts";
import type { Overview } from "../overview.ts";
import type { Claim } from "./claim.ts";
import { placesOf } from "./places.ts";

/** What edited code turns to, and what it turns away from. */
export function nameClaims(overview: Overview): Claim[] {
  const { names, edits, symbols } = overview.facts;
  const renamed = new Set(symbols.flatMap(({ oldName, name }) => (oldName ? [oldName, name] : [])));
  const [gained = [], lost = []] = ["added", "removed"].map((change) =>
    names.filter(
      (each) => each.change === change && !renamed.has(each.name) && !/^(?:_|test_|Test[A-Z])/.test(each.name),
    ),
  );
  const claimOf = (kind: Claim["kind"], { name, paths, hunks, lines }: NameFact, old?: NameFact): Claim => {
    const inside = edits.filter(({ path }) => paths.includes(path));
    const isOwn = symbols.some((symbol) => symbol.name === name && symbol.change !== "edited");
    return {
      kind,
      path: paths[0] ?? "",
      // A name is seldom all that its hunk is about.
      lines: hunks.length > 1 ? lines / 1.5 : lines / 3,
      slots: { name, old: old?.name },
      places: placesOf(inside.length > 0 ? inside : paths.map((path) => ({ path, inside: [] })), overview),
      traits: [
        hunks.length === 1 ? "once" : hunks.length < 4 ? "repeated" : "sweep",
        isOwn ? "own" : "foreign",
        paths.length > 1 ? "files" : "file",
      ],
    };
  };
  const isTold = (name: string): boolean =>
    symbols.some((symbol) => symbol.name === name) ||
    (edits.length === 1 &&
      edits[0]?.kind !== "expression-replaced" &&
      overview.mainFiles.length === 1 &&
      edits[0]?.lines === overview.mainFiles[0]?.editedLines);
  const counterpart = (of: NameFact): NameFact | undefined =>
    lost.find(
      ({ hunks }) => 3 * hunks.filter((hunk) => of.hunks.includes(hunk)).length >= hunks.length + of.hunks.length,
    );
  return [
    ...gained
      .filter(({ name, hunks }) => hunks.length > 1 || !isTold(name))
      .slice(0, 2)
      .map((each) => claimOf("name-adopted", each, counterpart(each))),
    ...lost
      .filter(({ name, hunks }) => hunks.length > 1 || !isTold(name))
      .slice(0, 1)
      .map((each) => claimOf("name-dropped", each)),
  ];
}
