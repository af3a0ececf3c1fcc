// moved
export * from "../convention/message/tickets.ts";
