import { openChange } from "../../src/git/diff/open.ts";
import { readFacts } from "../../src/repository/facts.ts";
import { type Files, Repo } from "./repo.ts";

/** The facts of staging `after` on top of a commit of `before`. Files that `after` leaves out stay as they are. */
export function factsOf(before: Files, after: Files) {
  return readFacts(openChange(new Repo(before).stage(after).root, { kind: "staged" }));
}
