// moved
export * from "./printable.ts";
