// moved
export * from "./history/log.ts";
