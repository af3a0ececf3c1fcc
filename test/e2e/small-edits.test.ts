import { expect, test } from "bun:test";
import { summaryOf } from "../support/changes.ts";
import { headerFor, withEdits } from "../support/edits.ts";
import { Repo } from "../support/repo.ts";

const products = (effect: string, card: string) => `export function Products() {
  const [items, setItems] = useState([]);
  useEffect(() => {
    load().then(setItems);
  }${effect});
  return <div>{items.map((p) => <ProductCard ${card}product={p} />)}</div>;
}
`;
const productCard = (classes: string, text: string) => `export function ProductCard({ product }) {
  return (
    <div className="rounded ${classes} shadow">
      <h2>{product.name}</h2>
      <button onClick={() => buy(product)}>${text}</button>
    </div>
  );
}
`;
const app = (route: string) => `export function App() {
  return (
    <Routes>
      <Route path="/" element={<Home />} />
${route}    </Routes>
  );
}
`;
const PRODUCTS_ROUTE = '<Route path="/products" element={<Products />} />';
const notebook = (line: string) =>
  `{\n "cells": [\n  {\n   "cell_type": "code",\n   "outputs": [],\n   "source": [\n    "model = Model()\\n",\n    "${line}"\n   ]\n  }\n ],\n "nbformat": 4\n}\n`;

const CASES: [name: string, files: Record<string, string>, header: RegExp][] = [
  [
    "a loop's bound",
    {
      "src/cart.ts":
        "export function cartTotal(items, n) {\n  let sum = 0;\n  for (let i = 0; i «<=→<» n; i++) {\n    sum += items[i];\n  }\n  return sum;\n}\n",
    },
    /^fix: use < instead of <= in the cartTotal loop$/,
  ],
  [
    "another operator",
    { "src/orders.ts": "export function retryDelay(options) {\n  return options.delay «||→??» 100;\n}\n" },
    /^fix: use \?\? instead of \|\| (for options.delay )?in retryDelay$/,
  ],
  [
    "swapped arguments",
    { "src/orders.ts": "export function transfer(from, to, sum) {\n  move(«to, from→from, to», sum);\n}\n" },
    /^fix: swap (from and to|to and from) in the call to move$/,
  ],
  [
    "a clause",
    { "src/orders.ts": "export function canShip(order) {\n  return order.paid«→ && !order.cancelled»;\n}\n" },
    /^fix: exclude cancelled orders in canShip$/,
  ],
  [
    "a guard",
    {
      "app/orders.py":
        "def get_order(id):\n    o = find(id)\n«→    if o is None:\n        raise HTTPException(404)\n»    return o\n",
    },
    /^fix: raise 404 in get_order if o is None$/,
  ],
  [
    "a safe call",
    {
      "app/OrderViewModel.kt":
        'class OrderViewModel {\n    fun load() {\n        title = «order!!.name→order?.name ?: ""»\n    }\n}\n',
    },
    /^fix: handle null order in OrderViewModel$/,
  ],
  [
    "a short function's new name",
    { "src/price.ts": "export function «fmt→formatPrice»(n) {\n  return n.toFixed(2);\n}\n" },
    /^refactor: rename fmt to formatPrice$/,
  ],
  [
    "a variable's new name",
    {
      "src/list.ts":
        "export async function list() {\n  const «data→products» = await load();\n  return «data→products».filter(Boolean);\n}\n",
    },
    /^refactor: rename data to products( in list(\.ts)?)?$/,
  ],
  [
    "an unused function",
    {
      "src/price.ts":
        "«function oldFormat(n) {\n  return String(n);\n}\n\n→»export function format(n) {\n  return n.toFixed(2);\n}\n",
    },
    /^refactor: remove unused oldFormat$/,
  ],
  [
    "a dependency array",
    { "src/Products.tsx": products("«→, []»", "") },
    /^fix: add dependency array to useEffect in Products$/,
  ],
  ["a key", { "src/Products.tsx": products("", "«→key={p.id} »") }, /^fix: add key to ProductCard in Products$/],
  [
    "a button's text",
    { "src/ProductCard.tsx": productCard("p-2", "«Buy→Add to cart»") },
    /^feat: change "Buy" to "Add to cart" in ProductCard$/,
  ],
  ["a route", { "src/App.tsx": app(`«→      ${PRODUCTS_ROUTE}\n»`) }, /^feat: add \/products route$/],
  [
    "a route that is commented out",
    { "src/App.tsx": app(`      «${PRODUCTS_ROUTE}→{/* ${PRODUCTS_ROUTE} */}»\n`) },
    /^chore: comment out \/products route( in App)?$/,
  ],
  [
    "a file that is a route",
    {
      "app/api/orders/[id]/route.ts":
        "export async function GET(request, { params }) {\n  return Response.json(await find(params.id));\n}\n",
    },
    /^feat: add GET \/api\/orders\/\[id\] endpoint$/,
  ],
  [
    "a widget",
    {
      "lib/order_screen.dart":
        "class OrderScreen extends StatelessWidget {\n  @override\n  Widget build(BuildContext context) {\n    return Column(\n      children: [\n        Text(order.name),\n«→        TextButton(\n          onPressed: cancel,\n          child: const Text('Cancel'),\n        ),\n»      ],\n    );\n  }\n}\n",
    },
    /^feat: add Cancel button to OrderScreen$/,
  ],
  [
    "a call with its import",
    {
      "main.py":
        "from fastapi import FastAPI\n«→from fastapi.middleware.cors import CORSMiddleware\n»\napp = FastAPI()\n«→app.add_middleware(CORSMiddleware)\n»",
    },
    /^feat: add CORSMiddleware to app$/,
  ],
  [
    "more padding",
    { "src/index.css": ".btn {\n  color: red;\n  padding: «4px 8px→8px 16px»;\n}\n" },
    /^style: increase \.btn padding( to 8px 16px)?$/,
  ],
  [
    "a media query",
    {
      "src/index.css":
        ".grid {\n  display: grid;\n}\n«→\n@media (max-width: 600px) {\n  .grid {\n    grid-template-columns: 1fr;\n  }\n}\n»",
    },
    /^style: adjust \.grid below 600px$/,
  ],
  [
    "a class",
    { "src/ProductCard.tsx": productCard("«p-2→p-4»", "Buy") },
    /^style: use p-4 instead of p-2 in ProductCard$/,
  ],
  [
    "a typo in a message",
    { "src/locales/en.json": '{\n  "cart": {\n    "empty": "Your cart is «emtpy→empty»"\n  }\n}\n' },
    /^fix: fix typo in cart\.empty message$/,
  ],
  [
    "settings written as code",
    {
      "vite.config.ts":
        'export default defineConfig({\n  plugins: [react()],\n«→  server: {\n    proxy: {\n      "/api": "http://localhost:3000",\n    },\n  },\n»});\n',
    },
    /^build: add server\.proxy for \/api( in vite\.config\.ts)?$/,
  ],
  [
    "a wider column",
    {
      "migrations/001_create_orders.sql":
        "CREATE TABLE orders (\n  id SERIAL PRIMARY KEY,\n  email VARCHAR(«50→255») NOT NULL\n);\n",
    },
    /^fix: change orders\.email to VARCHAR\(255\)$/,
  ],
  [
    "a resource",
    {
      "infra/main.tf":
        'provider "aws" {\n  region = "eu-west-1"\n}\n«→\nresource "aws_s3_bucket" "invoices" {\n  bucket = "shop-invoices"\n}\n»',
    },
    /^feat: add invoices S3 bucket$/,
  ],
  [
    "a shell option",
    { "deploy.sh": "#!/bin/sh\n«→set -e\n»npm run build\nrsync -a dist/ web:/srv\n" },
    /^fix: add set -e to deploy\.sh$/,
  ],
  [
    "names of variables",
    { ".env.example": "PORT=3000\n«→STRIPE_KEY=\nSENTRY_DSN=\n»" },
    /^chore: add STRIPE_KEY and SENTRY_DSN to \.env\.example$/,
  ],
  [
    "two unrelated changes",
    {
      "src/pages/Checkout.tsx":
        "export default function Checkout() {\n  return (\n    <form>\n      <h1>Checkout</h1>\n    </form>\n  );\n}\n",
      "src/paginate.ts":
        "export function paginate(items, page, size) {\n  const offset = «page→(page - 1)» * size;\n  return items.slice(offset, offset + size);\n}\n",
    },
    /^feat: add checkout page and .*\boffset in paginate$/i,
  ],
  [
    "a name that starts with its verb",
    {
      "src/query.ts":
        "export const LIMIT = 10;\n«→\nexport function addPaging(query, page) {\n  return { ...query, skip: page * LIMIT };\n}\n»",
    },
    /^feat: add paging$/,
  ],
  [
    "a notebook's code",
    { "analysis.ipynb": notebook("model.fit(data, epochs=«5→20»)") },
    /^(?!docs)\w+: increase epochs .*20/,
  ],
];

test.each(CASES)("%s", (_, files, header) => {
  expect(headerFor(files)).toMatch(header);
});

test("the first commit", () => {
  const repo = new Repo().stage({
    "index.html": "<h1>Shoply</h1>\n",
    "package.json": '{ "name": "shoply" }\n',
    "README.md": "# Shoply\n",
  });
  expect(summaryOf(repo)).toBe("chore: initial commit");
});

test("a branch words a commit only when the change bears out its distinctive words", () => {
  const repo = withEdits({
    "src/pages/P.tsx":
      "export const LIMIT = 1;\n«→export function shippingCost(order) {\n  return order.weight * 2;\n}\n»",
  });
  repo.git("switch", "-c", "feat/wishlist-page");
  expect(summaryOf(repo)).toMatch(/add shipping ?cost$/i);
});

test.each([
  ["feat", "typo in empty cart message", "fix"],
  ["feat", "off-by-one in cart total", "fix"],
  ["fix", "rename data to products", "refactor"],
])("after five %s commits, the words %p still mean %s", (streak, words, type) => {
  const text = (count: number) =>
    `export function total(items) {\n  const data = items.slice(${count});\n  return data.length;\n}\n`;
  const repo = new Repo({ "src/cart.ts": text(0) });
  for (let count = 1; count <= 5; count++)
    repo.stage({ "src/cart.ts": text(count) }).git("commit", "-m", `${streak}: handle step ${count}`);
  repo.stage({ "src/cart.ts": text(6) });
  expect(summaryOf(repo, "-m", words)).toBe(`${type}: ${words}`);
});
