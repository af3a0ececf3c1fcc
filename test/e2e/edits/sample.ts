import type { EditKind } from "../../../src/analysis/edits/edit.ts";

/** `where` is a path, or an extension of `FUNCTIONS`: then the text is the body of a function called `checkout`. */
export type Row = [where: string, text: string, subject: RegExp];
export type Table = Partial<Record<EditKind, Row[]>>;

const EDIT = /«([^«»→]*)→([^«»]*)»/g;
const FUNCTIONS: Record<string, [path: string, opening: string, indent: string, closing: string]> = {
  ts: ["src/orders.ts", "export async function checkout(order: Order) {", "  ", "}"],
  py: ["app/orders.py", "async def checkout(order):", "    ", ""],
  go: ["orders.go", "package shop\n\nfunc checkout(order *Order) error {", "\t", "}"],
  rs: ["src/orders.rs", "pub async fn checkout(order: &Order) -> Result<Receipt> {", "    ", "}"],
  java: [
    "src/Orders.java",
    "public class Orders {\n    public Receipt checkout(Order order) {",
    "        ",
    "    }\n}",
  ],
  cs: [
    "src/Orders.cs",
    "public class Orders\n{\n    public async Task Checkout(Order order)\n    {",
    "        ",
    "    }\n}",
  ],
  kt: ["src/Orders.kt", "class Orders {\n    fun checkout(order: Order) {", "        ", "    }\n}"],
  swift: [
    "Sources/Orders.swift",
    "struct Orders {\n    func checkout(order: Order) async throws {",
    "        ",
    "    }\n}",
  ],
  dart: ["lib/orders.dart", "class Orders {\n  Future<void> checkout(Order order) async {", "    ", "  }\n}"],
  rb: ["lib/orders.rb", "class Orders\n  def checkout(order)", "    ", "  end\nend"],
  php: [
    "src/Orders.php",
    "<?php\n\nclass Orders\n{\n    public function checkout(Order $order)\n    {",
    "        ",
    "    }\n}",
  ],
  lua: ["lua/orders.lua", "local M = {}\n\nfunction M.checkout(order)", "  ", "end\n\nreturn M"],
  c: ["src/orders.c", "int checkout(struct order *order)\n{", "    ", "}"],
  cpp: ["src/orders.cpp", "void Orders::checkout(const Order& order) {", "  ", "}"],
  tsx: [
    "src/Cart.tsx",
    "export function Cart({ order }: Props) {\n  return (\n    <section>",
    "      ",
    "    </section>\n  );\n}",
  ],
  vue: [
    "src/Cart.vue",
    '<script setup>\ndefineProps(["order"]);\n</script>\n\n<template>\n  <section>',
    "    ",
    "  </section>\n</template>",
  ],
  svelte: ["src/Cart.svelte", "<script>\n  export let order;\n</script>\n\n<section>", "  ", "</section>"],
  html: ["templates/cart.html", "<html>\n  <body>", "    ", "  </body>\n</html>"],
};

export interface Sample {
  path: string;
  before: string;
  after: string;
}

/** Both versions of a file, from a text in which `«old→new»` marks the edit. */
export function sampleOf(where: string, text: string): Sample {
  const [path, opening, indent = "", closing] = FUNCTIONS[where] ?? [where];
  const version = (side: string): string => {
    const body = text.replace(EDIT, side).replace(/^(?=.)/gm, indent);
    return `${[opening, body.trimEnd(), closing].filter(Boolean).join("\n")}\n`;
  };
  return { path, before: version("$1"), after: version("$2") };
}

/** The same edit, undone. */
export function undone([where, text]: Row, subject: RegExp): Row {
  return [where, text.replace(EDIT, "«$2→$1»"), subject];
}
