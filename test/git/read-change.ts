import type { ChangeSource } from "../../src/git/change.ts";
import { openChange } from "../../src/git/diff/open.ts";

/** Everything that a change set gives, read and closed. */
export async function readChange(directory: string, source: ChangeSource = { kind: "staged" }, paths: string[] = []) {
  const change = openChange(directory, source);
  try {
    const [files, others] = await Promise.all([change.files, change.readFiles(paths)]);
    return { files, texts: await change.readTexts(files), others };
  } finally {
    change.close();
  }
}

export async function withEnvironment<T>(variables: Record<string, string>, action: () => Promise<T>) {
  const saved = Object.keys(variables).map((name) => [name, process.env[name]] as const);
  Object.assign(process.env, variables);
  try {
    return await action();
  } finally {
    for (const [name, value] of saved) {
      if (value === undefined) delete process.env[name];
      else process.env[name] = value;
    }
  }
}

export function numberedLines(count: number, label = "line") {
  return Array.from({ length: count }, (_, index) => `${label} ${index + 1}\n`).join("");
}
