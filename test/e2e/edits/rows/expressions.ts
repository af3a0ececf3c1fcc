import { type Table, undone } from "../sample.ts";

const ADDED = {
  "fallback-added": [
    [
      "cs",
      'var currency = order.Currency«→ ?? "EUR"»;\nCharge(currency);',
      /^(default order.Currency|fall back) to "EUR"/,
    ],
    [
      "kt",
      'val currency = order.currency«→ ?: "EUR"»\ncharge(currency)',
      /^(default order.currency|fall back) to "EUR"/,
    ],
    [
      "lua",
      'local currency = order.currency«→ or "EUR"»\ncharge(currency)',
      /^(default order.currency|fall back) to "EUR"/,
    ],
  ],
  "await-added": [
    ["py", "«→await »send_receipt(order)\nreturn order", /^await send_receipt/],
    ["rs", "send_receipt(order)«→.await»;\nship(order)", /^await send_receipt/],
    ["dart", "«→await »sendReceipt(order);\nship(order);", /^await sendReceipt/],
    ["cs", "var receipt = «→await »mailer.SendAsync(order);\nShip(order);", /^await mailer.SendAsync/],
  ],
  "modifier-added": [
    ["src/Orders.java", "public class Orders {\n    private «→final »Clock clock;\n}", /^make clock final/],
    [
      "src/price.rs",
      "«→pub »fn round_price(cents: u32) -> u32 {\n    cents / 100\n}",
      /^(export round_price|make round_price pub)/,
    ],
    ["src/Orders.cs", "public class Orders\n{\n    private «→readonly »IClock clock;\n}", /^make clock readonly/],
  ],
} satisfies Table;

export const EXPRESSIONS: Table = {
  ...ADDED,
  "fallback-removed": ADDED["fallback-added"].map((row) => undone(row, /^remove "EUR" fallback/)),
  "await-removed": ADDED["await-added"].map((row) => undone(row, /^stop awaiting .*send/i)),
  "modifier-removed": [
    undone(ADDED["modifier-added"][0], /^remove final from clock/),
    undone(ADDED["modifier-added"][1], /^(stop exporting round_price|make round_price private)/),
    undone(ADDED["modifier-added"][2], /^remove readonly from clock/),
  ],
  "operator-replaced": [
    [
      "c",
      "for (int i = 0; i «<=→<» order->count; i++) {\n    reserve(order->items[i]);\n}\nreturn 0;",
      /^use < instead of <= in the (checkout|orders.c) loop/,
    ],
    ["php", "if ($order->status «==→===» 'paid') {\n    $this->ship($order);\n}", /^use === instead of ==/],
    ["lua", 'if order.status «==→~=» "paid" then\n  remind(order)\nend', /^use ~= instead of ==/],
    ["py", "pages = order.count «/→//» PAGE_SIZE\nreturn pages", /^use \/\/ instead of \/ /],
  ],
  "name-replaced": [
    ["go", "return charge(order.«Subtotal→Total»)", /Total instead of Subtotal|Subtotal with Total/],
    ["swift", "label.textColor = .«gray→secondaryLabel»", /^use secondaryLabel/],
    ["java", "return charge(order, Currency.«USD→EUR»);", /EUR instead of USD|USD with EUR/],
  ],
  "variable-renamed": [
    [
      "go",
      "«res→receipt», err := charge(order)\nif err != nil {\n\treturn err\n}\nreturn send(«res→receipt»)",
      /^rename res to receipt/,
    ],
    ["php", "$«res→receipt» = $this->charge($order);\n\nreturn $«res→receipt»;", /^rename \$?res to \$?receipt/],
    ["rs", "let «res→receipt» = charge(order)?;\nOk(«res→receipt»)", /^rename res to receipt/],
  ],
  "value-changed": [
    ["src/limits.h", "#pragma once\n\n#define MAX_RETRIES «3→5»", /MAX_RETRIES (from 3 )?to 5/],
    ["py", "return requests.post(\n    order.url,\n    timeout=«10→30»,\n)", /timeout (from 10 )?to 30/],
    ["src/limits.rs", "const MAX_RETRIES: u32 = «3→5»;", /MAX_RETRIES (from 3 )?to 5/],
    ["rb", "charge(order, retries: «3→5»)", /retries (from 3 )?to 5/],
  ],
  "expression-replaced": [
    ["ts", "const limit = «100→config.pageSize»;\nreturn load(limit);", /^use config.pageSize/],
    ["kt", "val fee = «0→order.shippingFee»\ncharge(fee)", /^use order.shippingFee/],
    ["cpp", "auto count = «10→order.size()»;\nreserve(count);", /^use order.size\(\)/],
  ],
  "null-handled": [
    ["cs", "var city = order.Address«→?».City;\nShip(city);", /^handle null order.Address/],
    ["rb", "city = order.address«→&».city\nship(city)", /^handle (null|nil) order.address/],
    ["php", "$city = $order->address«→?»->city;\n$this->ship($city);", /^handle null order.address/],
    ["swift", "let city = order.address«!→?».city\nship(city)", /^handle (null|nil) order.address/],
  ],
  "type-changed": [
    [
      "src/order.ts",
      "export interface Order {\n  id: string;\n  total: «number→bigint»;\n}",
      /total type to bigint|bigint instead of number/,
    ],
    [
      "src/order.rs",
      "pub struct Order {\n    pub id: String,\n    pub total: «u32→u64»,\n}",
      /total type to u64|u64 instead of u32/,
    ],
    [
      "order.go",
      "package shop\n\ntype Order struct {\n\tID    string\n\tTotal «int→int64»\n}",
      /Total type to int64|int64 instead of int/,
    ],
    ["java", "«int→long» total = order.total();\nreturn charge(total);", /total type to long|long instead of int/],
    [
      "app/order.py",
      "@dataclass\nclass Order:\n    id: str\n    total: «float→Decimal»",
      /total type to Decimal|Decimal instead of float/,
    ],
  ],
};
