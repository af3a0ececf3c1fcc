import { dirname } from "node:path";
import { printableLine } from "../../../text/printable.ts";
import { configFailure } from "../../document.ts";

const TIME_LIMIT_S = 10;
const MOST_OUTPUT = 8 * 1024 * 1024;
const MARK = "\n--gitmit--";

// Runs in the child. It answers on the last line of its output, in the form of src/syntax/script/values.ts.
const RUNNER = `
import { createRequire } from "node:module";
import { text } from "node:stream/consumers";
import { pathToFileURL } from "node:url";
const { path, messages } = JSON.parse(await text(process.stdin));
const settled = (value) => (typeof value === "function" ? value() : value);
const imported = () => import(pathToFileURL(path).href).catch((error) => {
  // An older Node takes neither TypeScript nor a module in a CommonJS package, but commitlint installs jiti.
  try { return createRequire(path)("jiti").createJiti(path).import(path); } catch { throw error; }
});
const asJson = (_, value) =>
  value instanceof RegExp ? { $regex: value.source, $flags: value.flags }
  : typeof value === "function" ? { $computed: true }
  : value === Infinity ? "Infinity" : value;
async function answer() {
  const module = await imported();
  const config = { ...(await settled(module.default?.default ?? module.default ?? module)) };
  if (messages) return messages.filter((message) => config.ignores?.some((ignores) => ignores(message)));
  const rules = Object.entries(config.rules ?? {}).map(async ([name, rule]) => [name, await settled(rule)]);
  const preset = await settled(config.parserPreset);
  return {
    ...config,
    rules: Object.fromEntries(await Promise.all(rules)),
    parserPreset: preset?.parserOpts ? { parserOpts: await settled(preset.parserOpts) } : preset,
  };
}
const result = await answer().then((value) => ({ value }), (error) => ({ error: String(error?.message ?? error) }));
process.stdout.write(${JSON.stringify(MARK)} + JSON.stringify(result, asJson) + "\\n", () => process.exit());
`;

function commandFor(path: string): string[] {
  const [node, bun] = ["node", "bun"].map((name) => Bun.which(name, { PATH: process.env.PATH }));
  if (bun && (!node || path.endsWith("ts"))) {
    // The project's bunfig.toml and .env are not what was trusted.
    return [bun, "--no-install", "--no-env-file", "--config=/dev/null", "-e", RUNNER];
  }
  if (node) return [node, "--input-type=module", "-e", RUNNER];
  throw configFailure(path, "must be run, but neither node nor bun is on the PATH.");
}

/** What a trusted script exports or, given messages, those that its `ignores` exempt. */
export async function runScript(path: string, messages?: readonly string[]): Promise<unknown> {
  const child = Bun.spawn(commandFor(path), {
    cwd: dirname(path).split(/[\\/]node_modules[\\/]/)[0],
    stdin: Buffer.from(JSON.stringify({ path, messages })),
    stderr: "ignore",
    maxBuffer: MOST_OUTPUT,
  });
  // A process that the script started may keep the pipe open, so the limit is on the answer.
  const late = Promise.withResolvers<undefined>();
  const timer = setTimeout(late.resolve, TIME_LIMIT_S * 1000);
  const output = await Promise.race([child.stdout.text(), late.promise]);
  clearTimeout(timer);
  child.kill("SIGKILL");
  if (output === undefined) throw configFailure(path, `did not finish in ${TIME_LIMIT_S} seconds.`);
  const answer = output.split(MARK)[1]?.split("\n")[0];
  const { value, error } = answer ? JSON.parse(answer) : { value: undefined, error: "it ended early" };
  if (error === undefined) return value;
  throw configFailure(path, `failed when run: ${printableLine(error.split("\n")[0]).slice(0, 200)}`);
}
