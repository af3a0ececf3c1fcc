import type { HeaderShape } from "../../history/header.ts";
import type { Precedent } from "../precedents.ts";
import { DEPENDENCY_SCOPE, isDependencyMark } from "../style/marks.ts";
import { isWorded } from "../style/shape.ts";

/** The scope that an earlier commit chose. */
export interface Use {
  precedent: Precedent;
  /** As it was written; empty for none. */
  scope: string;
  /** In lower case: `README` and `readme` are one scope. */
  key: string;
}

/** Undefined for a header in a shape that says nothing of scopes in the project's own. */
function scopeIn(house: HeaderShape, precedent: Precedent): string | undefined {
  const { shape, scope, mark } = precedent;
  if (house !== "area" && house !== "plain") {
    if (shape !== house) return undefined;
    return scope === "" && isDependencyMark(mark) ? DEPENDENCY_SCOPE : scope;
  }
  if (precedent.commit.automated || !isWorded(precedent)) return undefined;
  if (shape === "area" || shape === "plain") return scope;
  // Among areas, the `doc` of `doc: x` is one too.
  return house === "area" && shape === "conventional" && scope === "" ? mark : undefined;
}

export function findUses(precedents: readonly Precedent[], house: HeaderShape): Use[] {
  const uses: Use[] = [];
  for (const precedent of precedents) {
    const scope = scopeIn(house, precedent);
    if (scope !== undefined) uses.push({ precedent, scope, key: scope.toLowerCase() });
  }
  return uses;
}
