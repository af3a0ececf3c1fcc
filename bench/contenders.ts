import { BINARY } from "../scripts/compile.ts";
import type { Measurement } from "./measure.ts";

interface Contender {
  name: string;
  command: string[];
  runs: Measurement[];
}

/** The commands to time on a staged change. The first is the baseline. */
export function contendersWith(peers: readonly string[]): Contender[] {
  return [
    { name: "git diff --cached", command: ["git", "diff", "--cached"], runs: [] },
    { name: "gitmit propose --summary", command: [BINARY, "propose", "--summary"], runs: [] },
    ...peers.map((peer) => ({ name: peer, command: peer.split(" "), runs: [] })),
  ];
}
