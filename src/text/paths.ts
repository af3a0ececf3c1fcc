// Git paths use forward slashes on every platform, so `node:path` is the wrong tool for them.

export function fileName(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

/** Empty for a file at the root. */
export function folderOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf("/")));
}

/** In lower case, without the dot. `.gitignore` has none. */
export function extensionOf(path: string): string {
  const name = fileName(path);
  const dot = name.lastIndexOf(".");
  return dot > 0 ? name.slice(dot + 1).toLowerCase() : "";
}

/** The file name up to its first extension: `list.test.ts` gives `list`, `.eslintrc.json` gives `.eslintrc`. */
export function stemOf(path: string): string {
  const name = fileName(path);
  const dot = name.indexOf(".", 1);
  return dot > 0 ? name.slice(0, dot) : name;
}
