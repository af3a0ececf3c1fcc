import { readSettings } from "./settings.ts";

/** The address of `origin`, or else of the first remote, as it is written. It may hold a password. */
export async function readRemoteAddress(directory: string): Promise<string | undefined> {
  const remotes = await readSettings(directory, "^remote\\..*\\.url$");
  return (remotes.find(([key]) => key === "remote.origin.url") ?? remotes[0])?.[1];
}
