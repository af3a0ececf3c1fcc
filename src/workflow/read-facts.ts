// moved
export * from "../repository/facts.ts";
