import { type Table, undone } from "../sample.ts";

const ADDED = {
  "element-added": [
    [
      "vue",
      '<Total :order="order" />\n«→<button type="button" @click="clear">\n  Clear\n</button>\n»',
      /^add Clear button/,
    ],
    ["svelte", "<Total {order} />\n«→<button on:click={() => clear(order)}>Clear</button>\n»", /^add Clear button/],
    ["html", "<h1>Cart</h1>\n«→<a href=\"{% url 'help' %}\">Help</a>\n»", /^add Help link/],
    [
      "src/Cart.kt",
      '@Composable\nfun Cart(order: Order) {\n    Column {\n        Total(order)\n«→        Button(onClick = { clear(order) }) {\n            Text("Clear")\n        }\n»    }\n}',
      /^add Clear button/,
    ],
  ],
  "attribute-added": [
    ["tsx", '<img\n  src={order.image}\n«→  loading="lazy"\n»/>', /^(add|set) loading .*image/],
    ["vue", '<button «→:disabled="busy" »@click="pay">Pay</button>', /^(add|set) :?disabled .*button/],
    [
      "views/cart.php",
      '<form>\n  <input name="email" value="<?= $email ?>"«→ required»>\n</form>',
      /^add required to input/,
    ],
  ],
  "route-added": [
    [
      "app/main.py",
      'app = FastAPI()\n«→\n\n@app.get("/orders")\ndef list_orders():\n    return load()\n»',
      /^add GET \/orders endpoint/,
    ],
    [
      "go",
      'mux.HandleFunc("GET /health", health)\n«→mux.HandleFunc("GET /orders", listOrders)\n»return nil',
      /^add GET \/orders endpoint/,
    ],
    [
      "routes/web.php",
      "<?php\n\nRoute::get('/', [HomeController::class, 'index']);\n«→Route::get('/orders', [OrderController::class, 'index']);\n»",
      /^add GET \/orders endpoint/,
    ],
    [
      "src/router.ts",
      'export const routes = [\n  { path: "/", component: Home },\n«→  {\n    path: "/orders",\n    component: Orders,\n  },\n»];',
      /^add \/orders route/,
    ],
  ],
} satisfies Table;

export const MARKUP: Table = {
  ...ADDED,
  "element-removed": ADDED["element-added"].map((row) => undone(row, /^remove (Clear button|Help link)/)),
  "attribute-removed": ADDED["attribute-added"].map((row) => undone(row, /^remove :?(loading|disabled|required) from/)),
  "route-removed": ADDED["route-added"].map((row) => undone(row, /^remove (GET )?\/orders (route|endpoint)/)),
  "element-replaced": [
    ["tsx", '<«a→Link» href="/help">Help</«a→Link»>', /^replace a with Link/],
    ["vue", '<«img→NuxtImg» :src="order.image" alt="" />', /^replace img with NuxtImg/],
    ["html", '<«div→nav» class="menu">\n  <a href="/">Home</a>\n</«div→nav»>', /^replace div with nav/],
  ],
  "element-wrapped": [
    [
      "tsx",
      "«<Total order={order} />→<Suspense fallback={null}>\n  <Total order={order} />\n</Suspense>»",
      /Total in Suspense|Suspense around Total/,
    ],
    [
      "vue",
      '«<Total :order="order" />→<ClientOnly>\n  <Total :order="order" />\n</ClientOnly>»',
      /Total in ClientOnly|ClientOnly around Total/,
    ],
    [
      "lib/cart.dart",
      "Widget cart(Order order) {\n  return Row(\n    children: [\n      «Text(order.name)→Expanded(\n        child: Text(order.name),\n      )»,\n    ],\n  );\n}",
      /Text in Expanded|Expanded around Text/,
    ],
  ],
  "attribute-changed": [
    ["tsx", '<Textarea rows="«3→6»" />', /rows (from 3 )?to 6/],
    ["html", '<input type="«text→email»" name="email">', /type to email|email instead of text/],
    ["svelte", '<Button variant="«ghost→primary»">Pay</Button>', /variant to primary|primary instead of ghost/],
  ],
  "text-changed": [
    ["svelte", "<button on:click={pay}>\n  «Buy→Pay now»\n</button>", /^change "Buy" to "Pay now"/],
    [
      "views/cart.php",
      "<main>\n  <h1>«Basket→Your cart»</h1>\n  <?php echo $total; ?>\n</main>",
      /^change "Basket" to "Your cart"/,
    ],
    [
      "Sources/Cart.swift",
      'struct Cart: View {\n    var body: some View {\n        Text("«Basket→Your cart»")\n            .font(.title)\n    }\n}',
      /^change "Basket" to "Your cart"/,
    ],
  ],
  "class-changed": [
    ["vue", '<div class="flex «gap-2→gap-4»">\n  <Total />\n</div>', /gap-4 instead of gap-2/],
    ["html", '<a class="btn «btn-light→btn-primary»" href="/pay">Pay</a>', /btn-primary instead of btn-light/],
    ["src/app.css", ".card {\n  @apply rounded «p-2→p-4»;\n}", /p-4 instead of p-2/],
  ],
};
