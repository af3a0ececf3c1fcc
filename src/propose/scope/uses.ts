// moved
export { findScopeUses as findUses } from "./votes.ts";
