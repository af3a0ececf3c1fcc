import { readSettings } from "./settings.ts";

/** By name, the address that each remote is fetched from, as it is written. It may hold a password. */
export async function readRemotes(directory: string): Promise<Map<string, string>> {
  const remotes = new Map<string, string>();
  for (const [key, address] of await readSettings(directory, "^remote\\..*\\.url$")) {
    const name = key.slice("remote.".length, -".url".length);
    // Any further address is only pushed to.
    if (!remotes.has(name)) remotes.set(name, address);
  }
  return remotes;
}

/** The address of `origin`, or else of the first remote. */
export async function readRemoteAddress(directory: string): Promise<string | undefined> {
  const remotes = await readRemotes(directory);
  return remotes.get("origin") ?? remotes.values().next().value;
}
