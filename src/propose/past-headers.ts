// moved
export * from "../convention/message/strict.ts";
