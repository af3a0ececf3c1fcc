// moved
export * from "../../english/verbs.ts";
