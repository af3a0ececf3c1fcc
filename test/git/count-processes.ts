import { spyOn } from "bun:test";

export async function countProcesses(action: () => Promise<unknown>) {
  const spawn = spyOn(Bun, "spawn");
  try {
    await action();
    return spawn.mock.calls.length;
  } finally {
    spawn.mockRestore();
  }
}
