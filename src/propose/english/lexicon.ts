// moved
export * from "../../english/lexicon.ts";
