// moved
export * from "../convention/message/lenient.ts";
