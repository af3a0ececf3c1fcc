// moved
export * from "../convention/message/lenient.ts";
export {
  type DetailedHeader as DissectedHeader,
  type ParsedHeader as PastHeader,
  parseHeader as parsePastHeader,
} from "../convention/message/lenient.ts";
export { withoutPullNumber } from "../convention/message/tickets.ts";
