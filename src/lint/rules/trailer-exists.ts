import { gitTrailers } from "../../convention/message/trailers.ts";
import { faultAt, quoted, SECTIONS } from "../checks/pieces.ts";
import { TEXT } from "../checks/values.ts";
import type { Rule } from "../rule.ts";

export const trailerExists: Rule = {
  name: "trailer-exists",
  section: SECTIONS.footer,
  value: TEXT,
  check: ({ lines, footer }, { never, value = "" }) => {
    const exists = value === "" || gitTrailers(lines).some((trailer) => trailer.startsWith(`${value}`));
    return (
      exists === never &&
      faultAt(footer, `The last paragraph must ${never ? "not " : ""}have the trailer ${quoted(`${value}`)}.`)
    );
  },
};
