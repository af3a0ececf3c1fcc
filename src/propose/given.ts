// moved
export * from "./request.ts";
