import { type Table, undone } from "../sample.ts";

const ADDED = {
  "guard-added": [
    [
      "go",
      "«→if len(order.Items) == 0 {\n\treturn ErrEmptyCart\n}\n»return charge(order)",
      /empty order\.Items|empty Items|Items is empty/i,
    ],
    [
      "rb",
      "«→return unless order.paid?\n\n»ship(order)",
      /return early.* if order(\.paid\?? is not set| is not paid)|unpaid/,
    ],
    [
      "swift",
      "«→guard let address = order.address else {\n    throw OrderError.noAddress\n}\n»ship(order)",
      /missing address|address is (missing|nil)/,
    ],
    [
      "php",
      "«→if ($order->total < 0) {\n    throw new InvalidArgumentException('Negative total');\n}\n\n»$this->charge($order);",
      /negative total|total < 0/,
    ],
    ["lua", "«→if not order.address then\n  return\nend\n»ship(order)", /missing address|address is not set/],
    ["c", "«→if (order == NULL)\n    return -1;\n\n»return charge(order);", /missing order|order is NULL/],
    [
      "rs",
      "«→let Some(address) = order.address else {\n    return Err(Error::NoAddress);\n};\n»ship(order)",
      /missing address|address is (missing|None)/,
    ],
    [
      "deploy.sh",
      '#!/bin/sh\n«→if [ -z "$TARGET" ]; then\n  echo "no target" >&2\n  exit 1\nfi\n»rsync -a dist/ "$TARGET"',
      /empty TARGET|TARGET is empty/,
    ],
  ],
  "branch-added": [
    ["py", "charge(order)\n«→if order.is_gift:\n    send_card(order)\n»return order", /send.card.* when .*gift/],
    [
      "cs",
      "Charge(order);\n«→if (order.Total > 100)\n{\n    ApplyDiscount(order);\n}\n»Ship(order);",
      /apply ?discount.* when order.Total > 100/i,
    ],
    ["kt", "charge(order)\n«→if (order.isExpired) {\n    notifyOwner(order)\n}\n»ship(order)", /expired/],
  ],
  "condition-added": [
    [
      "java",
      "charge(order);\n«sendReceipt(order);→if (order.email != null) {\n    sendReceipt(order);\n}»",
      /send ?receipt.* only (when|if) order.email is set/i,
    ],
    [
      "rb",
      "charge(order)\nsend_receipt(order)«→ if order.confirmed?»",
      /send.receipt.* only (when|if) order is confirmed/,
    ],
    ["vue", '<Coupon «→v-if="order.discounted" »:order="order" />', /show Coupon.* only (when|if) order is discounted/],
    [
      "svelte",
      "<h1>Cart</h1>\n«<Coupon {order} />→{#if order.discounted}\n  <Coupon {order} />\n{/if}»",
      /show Coupon.* only (when|if) order is discounted/,
    ],
    [
      "html",
      "<h1>Cart</h1>\n«<button>Pay</button>→{% if order.confirmed %}\n  <button>Pay</button>\n{% endif %}»",
      /show button.* only (when|if) order is confirmed/,
    ],
  ],
  "condition-narrowed": [
    [
      "py",
      "if order.paid«→ and not order.cancelled»:\n    ship(order)",
      /exclude cancelled orders|order is not cancelled/,
    ],
    ["rs", "if order.paid«→ && !order.items.is_empty()» {\n    ship(order);\n}", /empty items|items is not empty/],
    ["dart", "if (order.paid«→ &&\n    order.address != null») {\n  ship(order);\n}", /null address|address is set/],
  ],
  "case-added": [
    [
      "go",
      'switch order.Method {\ncase "card":\n\treturn charge(order)\n«→case "paypal":\n\treturn redirect(order)\n»}\nreturn nil',
      /^handle paypal/,
    ],
    [
      "rs",
      "match order.method {\n    Method::Card => charge(order),\n«→    Method::Paypal => redirect(order),\n»    _ => reject(order),\n}",
      /^handle Paypal/,
    ],
    ["rb", "case order.method\nwhen :card\n  charge(order)\n«→when :paypal\n  redirect(order)\n»end", /^handle paypal/],
    [
      "run.sh",
      '#!/bin/sh\ncase "$1" in\n  start)\n    serve\n    ;;\n«→  restart)\n    halt\n    serve\n    ;;\n»esac',
      /^handle restart/,
    ],
  ],
} satisfies Table;

export const CONDITIONS: Table = {
  ...ADDED,
  "guard-removed": [
    undone(ADDED["guard-added"][1], /^remove order.paid\?? check/),
    undone(ADDED["guard-added"][3], /^(allow negative total|remove order.total check)/),
    undone(ADDED["guard-added"][4], /^remove order.address check/),
  ],
  "branch-removed": ADDED["branch-added"].map((row) =>
    undone(row, /^remove order\.(is_gift|Total|isExpired) handling/),
  ),
  "condition-removed": ADDED["condition-added"].map((row) =>
    undone(row, /^(always (send|show)|remove order\.\w+ check)/),
  ),
  "clause-removed": ADDED["condition-narrowed"].map((row) =>
    undone(row, /^(remove|drop) !?(not )?order\.(cancelled|items|address)/),
  ),
  "case-removed": ADDED["case-added"].map((row) => undone(row, /^remove (paypal|restart) case/i)),
  "condition-widened": [
    [
      "ts",
      "if (!order.paid«→ || order.items.length === 0») {\n  return null;\n}\nship(order);",
      /empty items|items is empty/,
    ],
    ["lua", "if order.cancelled«→ or order.expired» then\n  refund(order)\nend", /expired orders|order is expired/],
    ["cpp", "if (order.cancelled()«→ || order.total() < 0») {\n  return;\n}\nship(order);", /negative total|total < 0/],
  ],
  "condition-inverted": [
    ["kt", "if («→!»order.isPaid) {\n    remind(order)\n}", /^invert order.isPaid check/],
    ["py", "if «not →»order.shipped:\n    track(order)", /^invert order.shipped check/],
    ["php", "if («→! »$order->isPaid()) {\n    $this->remind($order);\n}", /^invert order.isPaid check/],
    ["rb", "«if→unless» order.paid\n  remind(order)\nend", /^invert order.paid check/],
  ],
  "condition-replaced": [
    ["ts", "if («order.total > 0→!order.isFree») {\n  charge(order);\n}", /isFree|not free/],
    ["py", "if «order.total > 0→not order.is_free»:\n    charge(order)", /is_free|not free/],
    ["go", 'if «order.Status == "paid"→!order.IsPending()» {\n\tship(order)\n}\nreturn nil', /pending/i],
  ],
};
