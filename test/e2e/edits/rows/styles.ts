import { type Table, undone } from "../sample.ts";

const styled = (rules: string) =>
  `<div class="card"></div>\n\n<style>\n${rules.replace(/^(?=[^»])/gm, "  ")}\n</style>`;

const ADDED = {
  "selector-added": [
    [
      "src/app.css",
      ".card {\n  color: red;\n}\n«→\n.card:hover {\n  color: blue;\n}\n»",
      /^add styles for \.card:hover/,
    ],
    [
      "src/app.scss",
      ".card {\n  color: red;\n«→\n  &:hover {\n    color: blue;\n  }\n»}",
      /^add styles for \.card:hover/,
    ],
    [
      "src/Card.svelte",
      styled(".card {\n  color: red;\n}«→\n\n.card:hover {\n  color: blue;\n}»"),
      /^add styles for \.card:hover/,
    ],
  ],
  "style-added": [
    ["src/app.css", ".card {\n  color: red;\n«→  overflow: hidden;\n»}", /overflow to (\.card|hidden)/],
    [
      "src/app.less",
      ".page {\n  .card {\n    color: @red;\n«→    overflow: hidden;\n»  }\n}",
      /overflow to (\.card|hidden)/,
    ],
    ["src/Card.vue", styled(".card {\n  color: red;«→\n  overflow: hidden;»\n}"), /overflow to (\.card|hidden)/],
  ],
} satisfies Table;

export const STYLES: Table = {
  ...ADDED,
  "selector-removed": ADDED["selector-added"].map((row) => undone(row, /^remove \.card:hover styles/)),
  "style-removed": ADDED["style-added"].map((row) => undone(row, /^remove overflow from \.card/)),
  "style-changed": [
    ["src/app.css", ".card { z-index: «10→50»; }", /^(increase \.card z-index|set \.card z-index to 50)/],
    ["src/app.scss", ".card {\n  &__title {\n    color: «$gray→$black»;\n  }\n}", /\.card__title color/],
    ["index.html", styled(".card {\n  margin: «16px→8px»;\n}"), /^(decrease \.card margin|set \.card margin to 8px)/],
  ],
  "media-query-added": [
    [
      "src/app.css",
      ".nav {\n  color: red;\n}\n«→\n@media print {\n  .nav {\n    display: none;\n  }\n}\n»",
      /\.nav for print/,
    ],
    [
      "src/app.scss",
      ".nav {\n  color: red;\n«→\n  @media (min-width: 768px) {\n    display: flex;\n  }\n»}",
      /\.nav above 768px/,
    ],
    [
      "src/Card.vue",
      styled(".card {\n  color: red;\n}«→\n\n@media (width <= 600px) {\n  .card {\n    padding: 0;\n  }\n}»"),
      /\.card below 600px/,
    ],
  ],
};
