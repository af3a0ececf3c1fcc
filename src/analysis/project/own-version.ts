import { stemOf } from "../../text/paths.ts";
import type { ClassifiedFile, VersionFact } from "../facts.ts";
import type { ManifestChange } from "./dependencies.ts";

const VERSION = /^v?\d+\.\d+[\w.+-]*$/;
const VERSION_FILES = new Set(["version", "_version", "__version__", "__about__", ".version"]);
const ASSIGNMENT =
  /^\s*(?:(?:export|pub|public|static|final|const|var|val|let|String) )*(?:__)?(?:version|release)(?:__)?(?::? ?&?str(?:ing)?)? *= *(?:version = )?["']([^"']+)["']/i;

export function versionOfManifest({ file, before, after }: ManifestChange): VersionFact[] {
  return versionChange(file.path, before.version, after.version).map((fact) => ({ package: after.name, ...fact }));
}

/** A VERSION file, `__version__` in any module, or a `version` constant in a file of that name. */
export function versionInLines(file: ClassifiedFile): VersionFact[] {
  if ((file.role !== "source" && file.role !== "manifest") || file.status !== "modified") return [];
  const isVersionFile = VERSION_FILES.has(stemOf(file.path).toLowerCase());
  if (!isVersionFile && !file.path.endsWith(".py")) return [];
  const versionIn = (side: "added" | "removed"): string | undefined =>
    file.hunks
      .flatMap((hunk) => hunk[side].filter((line) => isVersionFile || line.startsWith("__version__")))
      .map((line) => (file.role === "source" ? ASSIGNMENT.exec(line.slice(0, 200))?.[1] : line.trim()))
      .find(Boolean);
  return versionChange(file.path, versionIn("removed"), versionIn("added"));
}

function versionChange(path: string, from = "", to = ""): VersionFact[] {
  return from !== to && VERSION.test(from) && VERSION.test(to) ? [{ from, to, path }] : [];
}
