// moved
export * from "./render.ts";
