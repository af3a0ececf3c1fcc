import { contextOf } from "./context.ts";
import type { Neighbour } from "./neighbours.ts";

/** @deprecated Use `contextOf(request).neighbours`. */
export function gatherEvidence(request: Parameters<typeof contextOf>[0]): { precedents: readonly Neighbour[] } {
  return { precedents: contextOf(request).neighbours };
}
