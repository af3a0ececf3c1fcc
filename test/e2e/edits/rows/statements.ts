import { type Table, undone } from "../sample.ts";

const ADDED = {
  "assignment-added": [
    ["py", "charge(order)\n«→order.coupon = None\n»return order", /^(reset|set) order.coupon/],
    ["swift", "charge(order)\n«→isLoading = false\n»ship(order)", /^(reset|set) isLoading/],
    ["c", "charge(order);\n«→order->retries = 0;\n»return 0;", /^(reset|set) order.retries/],
  ],
  "log-added": [
    [
      "go",
      '«→log.Printf("charging %s", order.ID)\n»return charge(order)',
      /^add (debug )?logging to (checkout|orders)/,
    ],
    ["rs", '«→tracing::info!("charging {}", order.id);\n»charge(order)', /^add (debug )?logging to (checkout|orders)/],
    [
      "cs",
      '«→_logger.LogInformation("Charging {Id}", order.Id);\n»Charge(order);',
      /^add (debug )?logging to (Checkout|Orders)/,
    ],
    ["rb", '«→Rails.logger.info "charging #{order.id}"\n»charge(order)', /^add (debug )?logging to (checkout|orders)/],
  ],
  "commented-out": [
    ["py", "charge(order)\n«→# »send_receipt(order)\nreturn order", /^comment out send_receipt/],
    ["lua", "charge(order)\n«→-- »send_receipt(order)\nship(order)", /^comment out send_receipt/],
    [
      "html",
      '<h1>Cart</h1>\n«<video src="ad.mp4"></video>→<!-- <video src="ad.mp4"></video> -->»',
      /^comment out video/,
    ],
    ["deploy.sh", "#!/bin/sh\nmake build\n«→# »make migrate\nmake serve", /^comment out make migrate/],
  ],
} satisfies Table;

export const STATEMENTS: Table = {
  ...ADDED,
  "assignment-removed": ADDED["assignment-added"].map((row) => undone(row, /^stop setting (order\.\w+|isLoading)/)),
  "log-removed": ADDED["log-added"].map((row) => undone(row, /^remove (debug )?logging from (checkout|orders)/i)),
  uncommented: ADDED["commented-out"].map((row) => undone(row, /^re-enable (send_receipt|video|make migrate)/)),
  "error-handled": [
    [
      "py",
      "«charge(order)→try:\n    charge(order)\nexcept TimeoutError:\n    retry(order)»\nreturn order",
      /^handle (errors from charge|TimeoutError)/,
    ],
    [
      "go",
      "«charge(order)→if err := charge(order); err != nil {\n\treturn err\n}»\nreturn nil",
      /^handle errors from charge/,
    ],
    [
      "java",
      "«charge(order);→try {\n    charge(order);\n} catch (IOException e) {\n    retry(order);\n}»\nreturn null;",
      /^handle (errors from charge|IOException)/,
    ],
    [
      "swift",
      "«try charge(order)→do {\n    try charge(order)\n} catch {\n    retry(order)\n}»",
      /^handle errors from charge/,
    ],
  ],
  "message-changed": [
    ["go", 'return errors.New("«bad order→order has no items»")', /error message/],
    ["kt", 'throw IllegalStateException("«bad order→order has no items»")', /error message/],
    ["rb", 'raise ArgumentError, "«bad order→order has no items»"', /error message/],
    ["rs", 'warn!("«failed→could not charge the card»");\nretry(order)', /log message/],
  ],
  "statement-moved": [
    [
      "ts",
      "«ship(order);\ncharge(order);→charge(order);\nship(order);»",
      /^move (charge before ship|ship after charge)/,
    ],
    ["py", "«ship(order)\ncharge(order)→charge(order)\nship(order)»", /^move (charge before ship|ship after charge)/],
    ["vue", "«<Total />\n<Coupon />→<Coupon />\n<Total />»", /^move (Coupon before Total|Total after Coupon)/],
  ],
  "import-replaced": [
    [
      "src/list.ts",
      'import { uniq } from "«lodash→lodash-es»";\n\nexport const tags = uniq(all);',
      /lodash-es instead of lodash/,
    ],
    [
      "app/models.py",
      "from «pydantic→pydantic_settings» import BaseSettings\n\nsettings = BaseSettings()",
      /pydantic_settings instead of pydantic/,
    ],
    [
      "ids.go",
      'package shop\n\nimport (\n\t"fmt"\n\t"«math/rand→crypto/rand»"\n)\n\nvar id = fmt.Sprint(rand.Int())',
      /crypto\/rand instead of math\/rand/,
    ],
    [
      "lib/main.dart",
      "import 'package:flutter/«material→cupertino».dart';\n\nvoid main() => runApp(App());",
      /cupertino.* instead of .*material/,
    ],
  ],
};
