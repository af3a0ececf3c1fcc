// moved
export type { Neighbour as Precedent } from "./neighbours.ts";
export { findNeighbours as findPrecedents } from "./neighbours.ts";
