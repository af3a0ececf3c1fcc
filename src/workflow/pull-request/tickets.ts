import type { Config } from "../../config/config.ts";
import { readBranchName } from "../../convention/branch-name.ts";
import { closedTickets } from "../../convention/message/trailers.ts";
import { ticketInName } from "../branch/name.ts";
import type { Material } from "./body.ts";

/** The ticket that a branch is named after. `isSure` when the format says so, and not just the look of the name. */
function branchTicket(branch: string | undefined, config: Config): { ticket?: string; isSure: boolean } {
  const named = branch === undefined ? undefined : ticketInName(branch, config)?.replace(/^(?=\d+$)/, "#");
  return { ticket: named ?? readBranchName(branch).ticket, isSure: named !== undefined };
}

/** An issue is closed when a commit or the user says so, or when the branch format names it and tickets are GitHub's. */
export function ticketsFor(
  commits: Material["commits"],
  branch: string | undefined,
  config: Config,
  toClose: readonly string[],
): Pick<Material, "tickets" | "closes"> {
  const { ticket, isSure } = branchTicket(branch, config);
  const closes = new Set([
    ...(isSure && config.ticketProvider && ticket?.startsWith("#") ? [ticket] : []),
    ...commits.flatMap(({ message }) => closedTickets(message)),
    ...toClose,
  ]);
  const all = new Set([...(ticket ? [ticket] : []), ...commits.flatMap(({ entry }) => entry.tickets)]);
  return { closes: [...closes], tickets: [...all.difference(closes)] };
}
