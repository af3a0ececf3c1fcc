import type { HeaderShape } from "../../history/header.ts";
import type { Precedent } from "../precedents.ts";

const MOST_HEADERS = 60;
const LEAST_HEADERS = 5;
const CLEAR_MAJORITY = 0.6;
/** `doc: x` fits both shapes. From this share of words that are no types, the types are areas as well. */
const AREA_SHARE = 0.4;
/** A recent change of style outweighs the old one after about this many commits. */
const HALF_LIFE = 20;

/** Headers that git, a forge or a release tool worded. */
const STOCK = /^(?:Revert "|Reapply "|Merge |(?:fixup|squash|amend)! |[Ii]nitial commit$|v?\d+\.\d\S*$)/;

export function isWorded({ commit, shape }: Precedent): boolean {
  return shape !== "plain" || !STOCK.test(commit.header);
}

/** The newest headers that people worded themselves. */
export function recentHeaders(precedents: readonly Precedent[]): Precedent[] {
  const recent: Precedent[] = [];
  for (const precedent of precedents) {
    if (precedent.commit.automated || !isWorded(precedent)) continue;
    if (recent.push(precedent) === MOST_HEADERS) break;
  }
  return recent;
}

/** Undefined with too little history, or without a clear majority. */
export function houseShape(recent: readonly Precedent[]): HeaderShape | undefined {
  if (recent.length < LEAST_HEADERS) return undefined;
  const votes = { conventional: 0, area: 0, emoji: 0, bracketed: 0, plain: 0 };
  let [total, scoped] = [0, 0];
  for (const [position, { shape, scope }] of recent.entries()) {
    const weight = 0.5 ** (position / HALF_LIFE);
    votes[shape] += weight;
    total += weight;
    if (shape === "conventional" && scope !== "") scoped += weight;
  }
  const typesAreAreas = votes.area >= AREA_SHARE * (votes.area + votes.conventional) && votes.area > 3 * scoped;
  const areas = votes.area + (typesAreAreas ? votes.conventional - scoped : 0);
  // A plain header is one without an area, so the two shapes make a majority together.
  if (areas + votes.plain >= CLEAR_MAJORITY * total) return areas > votes.plain ? "area" : "plain";
  return (["conventional", "emoji", "bracketed"] as const).find((shape) => votes[shape] >= CLEAR_MAJORITY * total);
}
