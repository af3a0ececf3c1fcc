import type { Table } from "../sample.ts";

export const PROSE: Table = {
  typo: [
    ["docs/setup.md", "# Setup\n\nUse a «seperate→separate» database.", /^fix (typo|spelling)/],
    ["go", "// We «recieve→receive» the order twice.\nreturn charge(order)", /^fix (typo|spelling)/],
    ["vue", "<p>Your cart is «emtpy→empty»</p>", /^fix (typo|spelling)/],
  ],
  "link-changed": [
    ["docs/setup.md", "# Setup\n\nSee the [guide](https://«old→docs».example.com/guide).", /^(update|point) .*link/],
    [
      "docs/setup.rst",
      "Setup\n=====\n\nSee `guide <https://«old→docs».example.com/guide>`_.",
      /^(update|point) .*link/,
    ],
    ["html", '<a href="https://«old→docs».example.com/guide">Guide</a>', /^(update|point) .*link/],
  ],
  "wording-changed": [
    ["docs/setup.md", "# Setup\n\nPush to the «master→main» branch to deploy.", /"master" with "main"/],
    ["docs/setup.rst", "Setup\n=====\n\nThe code is on «Github→GitHub» now.", /capitalization/],
    ["py", "# The totals «is→are» kept in cents.\nreturn charge(order)", /grammar/],
  ],
};
