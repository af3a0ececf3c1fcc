import { Failure } from "../failure.ts";
import { openRepository, type Repository } from "./repository.ts";

const ABSENT = ["is not in a git repository", "is a bare repository", "Cannot find git"];

/** Undefined where there is no work tree. One that git refuses to open is still an error. */
export function findRepository(directory: string): Promise<Repository | undefined> {
  return openRepository(directory).catch((error: unknown) => {
    if (error instanceof Failure && ABSENT.some((reason) => error.message.includes(reason))) return undefined;
    throw error;
  });
}
