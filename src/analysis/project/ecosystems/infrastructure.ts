import { fileName } from "../../../text/paths.ts";
import { type Data, listAt, parseTable, tableAt, take, textAt } from "../data.ts";
import { declarationLines, type Manifest, type Requirement } from "../manifest.ts";

const USES =
  /^(?:- +)?uses: +["']?([\w.-]+\/[\w.-]+)[\w./-]*@([\w./+-]+)["']?(?: +#.*?(v?\d+(?:\.\d+)*[\w.-]*)(?: |$))?/;

/** Read from lines, because the version of a pinned action is in a comment. */
export function readWorkflow(text: string): Manifest | undefined {
  const settings = parseTable(text, "yaml");
  if (!settings) return undefined;
  dropActionVersions(settings);
  const lines = declarationLines(text).filter((line) => line.includes("uses:"));
  return { requirements: lines.flatMap(actionOf), settings };
}

function actionOf(line: string): Requirement[] {
  const [, name, reference = "", comment = ""] = USES.exec(line) ?? [];
  if (!name) return [];
  const pin = /^[\da-f]{40}$/.test(reference)
    ? { version: comment, digest: reference }
    : { version: fileName(reference) };
  return [{ name, key: name.toLowerCase(), development: true, ...pin }];
}

/** A step whose action was only bumped is not also an edited step. */
function dropActionVersions(data: Data): void {
  if (typeof data === "string") return;
  for (const child of data.values()) dropActionVersions(child);
  if (Array.isArray(data)) return;
  const action = data.get("uses");
  if (typeof action === "string") data.set("uses", action.split("@")[0] ?? action);
}

const IMAGE = /^((?:[\w.-]+:\d+\/)?[\w./-]+)(?::([\w.-]+))?(?:@sha256:([\da-f]+))?$/;
const IMAGE_USE = /^(?:FROM +(?:--\S+ +)*|COPY .*?--from=)(\S+)/i;
const MAX_IMAGE_LENGTH = 250;

export function readDockerfile(text: string): Manifest {
  return { requirements: declarationLines(text).flatMap((line) => imageOf(IMAGE_USE.exec(line)?.[1])) };
}

export function readCompose(text: string): Manifest | undefined {
  const settings = parseTable(text, "yaml");
  if (!settings) return undefined;
  const requirements = [...tableAt(settings, "services").values()].flatMap((service) => {
    const images = imageOf(textAt(service, "image"));
    if (images[0] && service instanceof Map) service.set("image", images[0].name);
    return images;
  });
  return { requirements, settings };
}

/** An image is bumped like a dependency, but nobody says that it is added as one. */
function imageOf(reference = ""): Requirement[] {
  const [, name, version = "", digest] = (reference.length <= MAX_IMAGE_LENGTH && IMAGE.exec(reference)) || [];
  return name ? [{ name, version, digest, versionOnly: true }] : [];
}

export function readPreCommitConfig(text: string): Manifest | undefined {
  const settings = parseTable(text, "yaml");
  if (!settings) return undefined;
  const requirements = listAt(settings, "repos").flatMap((entry) => {
    const name = fileName(textAt(entry, "repo") ?? "").replace(/\.git$/, "");
    const version = textAt(take(entry, "rev"));
    return name && version ? { name, version, development: true } : [];
  });
  return { requirements, settings };
}
