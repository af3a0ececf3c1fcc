import type { Convention } from "./model.ts";

export const CONVENTIONAL: Convention = {
  fields: [
    { name: "type", meaning: "type" },
    { name: "scope", meaning: "scope", prefix: "(", suffix: ")" },
    { name: "breaking", meaning: "breaking" },
    { name: "subject", meaning: "subject" },
    { name: "body", meaning: "body", prefix: "\n\n" },
    { name: "ticket", meaning: "ticket", prefix: "Refs: " },
  ],
  format: [{ field: "type" }, { field: "scope" }, { field: "breaking" }, ": ", { field: "subject" }, { field: "body" }],
  footers: ["ticket"],
  headerLimit: 72,
  bodyWidth: 72,
};
