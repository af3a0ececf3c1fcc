import { parseTable, tableAt, textAt } from "../data.ts";
import { declarationLines, type Manifest, type Requirement } from "../manifest.ts";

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
