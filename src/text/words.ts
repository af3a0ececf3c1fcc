// moved
export * from "../english/words.ts";
