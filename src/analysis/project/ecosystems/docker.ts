import { declarationLines, type Manifest } from "../manifest.ts";

const FROM = /^FROM +(?:--\S+ +)*([\w./-]+)(?::([\w.-]+))?(?:@sha256:([\da-f]+))?(?: |$)/i;

/** A base image is bumped like a dependency, but nobody says that it is added as one. */
export function readDockerfile(text: string): Manifest {
  const requirements = declarationLines(text).flatMap((line) => {
    const [, name, version = "", digest] = FROM.exec(line) ?? [];
    return name ? { name, version, digest, versionOnly: true } : [];
  });
  return { requirements };
}
