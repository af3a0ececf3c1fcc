// moved
export { TRAILER } from "./message/trailers.ts";
