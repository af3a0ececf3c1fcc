import { type Table, undone } from "../sample.ts";

const ADDED = {
  "call-added": [
    ["go", "file := open(order)\n«→defer file.Close()\n»return write(file)", /^(close file|call file.Close)/],
    [
      "cpp",
      "charge(order);\n«→cache_->invalidate(order.id());\n»ship(order);",
      /^(invalidate cache|call cache_.invalidate)/,
    ],
    ["rb", "charge(order)\n«→order.reload\n»ship(order)", /^(reload order|call order.reload)/],
    ["lua", "charge(order)\n«→cache:clear()\n»ship(order)", /^(clear cache|call cache.clear)/],
  ],
  "wrapper-added": [
    ["py", "email = order.email«→.strip()»\nsend(email)", /strip.* (order\.)?email/],
    ["php", "$email = «$order->email→trim($order->email)»;\n$this->send($email);", /trim.*email|email in trim/],
    ["kt", "val email = order.email«→.lowercase()»\nsend(email)", /lowercase.*email/],
  ],
  "argument-added": [
    ["java", "return gateway.charge(order«→, currency»);", /^pass currency to gateway.charge/],
    ["c", "return charge(order«→, flags»);", /^pass flags to charge/],
    ["rs", "gateway.charge(\n    order,\n«→    currency,\n»)", /^pass currency to gateway.charge/],
  ],
  "parameter-added": [
    [
      "price.go",
      "package shop\n\nfunc format(cents int«→, currency string») string {\n\treturn render(cents)\n}",
      /^add currency (parameter|option) to format/,
    ],
    [
      "lib/price.rb",
      "def format_price(cents«→, currency: 'EUR'»)\n  render(cents)\nend",
      /^add currency (parameter|option) to format_price/,
    ],
    [
      "Sources/Price.swift",
      "func format(_ cents: Int«→, in currency: String») -> String {\n    render(cents)\n}",
      /^add currency (parameter|option) to format/,
    ],
    [
      "src/price.c",
      "char *format(int cents«→, const char *currency»)\n{\n    return render(cents);\n}",
      /^add currency (parameter|option) to format/,
    ],
  ],
  "decorator-added": [
    [
      "app/views.py",
      "«→@login_required\n»def checkout(request):\n    return render(request)",
      /^add @login_required to checkout/,
    ],
    [
      "src/Orders.java",
      "public class Orders {\n«→    @Transactional\n»    public void checkout(Order order) {\n        charge(order);\n    }\n}",
      /^add @Transactional to checkout/,
    ],
    [
      "src/Orders.cs",
      "public class Orders\n{\n«→    [Authorize]\n»    public void Checkout(Order order)\n    {\n        Charge(order);\n    }\n}",
      /^add \[Authorize\] to Checkout/,
    ],
    ["src/order.rs", "«→#[non_exhaustive]\n»pub enum Status {\n    Paid,\n}", /^add #\[non_exhaustive\] to Status/],
  ],
  "entry-added": [
    ["app/images.py", 'FORMATS = [\n    "png",\n«→    "avif",\n»]', /^add avif to FORMATS/],
    ["images.go", 'package shop\n\nvar formats = []string{\n\t"png",\n«→\t"avif",\n»}', /^add avif to formats/],
    [
      "home.nix",
      "{ pkgs, ... }:\n{\n  home.packages = with pkgs; [\n    git\n«→    ripgrep\n»  ];\n}",
      /^add ripgrep to (home\.)?packages/,
    ],
    [".gitignore", "dist\n«→coverage/\n»", /^(ignore coverage|add coverage\/ to \.gitignore)/],
  ],
  "property-added": [
    [
      "ts",
      "await fetch(order.url, {\n  method: 'POST',\n«→  keepalive: true,\n»});",
      /^(pass|enable|set|add) keepalive/,
    ],
    ["py", "requests.post(\n    order.url,\n«→    timeout=30,\n»)", /^(pass|set|add) timeout/],
    [
      "go",
      "client := &http.Client{\n\tTransport: transport,\n«→\tTimeout:   timeout,\n»}\nreturn post(client)",
      /^(pass|set|add) Timeout/,
    ],
  ],
} satisfies Table;

export const CALLS: Table = {
  ...ADDED,
  "call-removed": ADDED["call-added"].map((row) => undone(row, /^(remove|do not) .*(close|invalidate|reload|clear)/i)),
  "wrapper-removed": ADDED["wrapper-added"].map((row) => undone(row, /^remove (strip|trim|lowercase)/)),
  "argument-removed": ADDED["argument-added"].map((row) => undone(row, /^stop passing (currency|flags) to .*charge/)),
  "parameter-removed": ADDED["parameter-added"].map((row) => undone(row, /^remove currency parameter from format/)),
  "decorator-removed": ADDED["decorator-added"].map((row) => undone(row, /^remove [@#[]\S+ from (checkout|Status)/i)),
  "entry-removed": ADDED["entry-added"].map((row) => undone(row, /^remove (avif|ripgrep|coverage\/) from/)),
  "property-removed": ADDED["property-added"].map((row) => undone(row, /^remove (keepalive|timeout) from/i)),
  "call-replaced": [
    ["c", "«strcpy→strlcpy»(order->name, name);\nreturn 0;", /strlcpy instead of strcpy|strcpy with strlcpy/],
    [
      "go",
      "data, err := os.«Open→Create»(order.Path)\nreturn send(data, err)",
      /os.Create instead of os.Open|os.Open with os.Create/,
    ],
    [
      "cs",
      "var item = order.Items.«First→FirstOrDefault»();\nShip(item);",
      /FirstOrDefault instead of First|First with FirstOrDefault/,
    ],
  ],
  "arguments-swapped": [
    ["py", "transfer(«payee, payer→payer, payee», order.total)", /^swap .*transfer/],
    [
      "java",
      "return ledger.transfer(\n    «payee,\n    payer→payer,\n    payee»,\n    order.total());",
      /^swap .*transfer/,
    ],
    ["php", "return in_array(«$allowed, $status→$status, $allowed»);", /^swap .*in_array/],
  ],
};
