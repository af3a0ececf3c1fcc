// What keeps time and memory bounded, whatever is in a change.

const MEGABYTE = 1024 * 1024;

/** A file past this size is `large`, and is never read. */
export const MAX_FILE_BYTES: number = MEGABYTE;

/** Hunks are kept for this much patch, smallest files first. The other files are `abridged`, with their line counts. */
export const MAX_HUNK_BYTES: number = 2 * MEGABYTE;

/** Git is stopped after this much output. The files that it has not reached are `abridged`, without line counts. */
export const MAX_PATCH_BYTES: number = 32 * MEGABYTE;

/**
 * Git loads even a large file when it might be a rename or is marked `diff`, and then needs 20 times its size. It is
 * stopped at an allocation of this size, and asked again without the files that are large or missing.
 */
export const MAX_ALLOCATION_BYTES: number = 8 * MEGABYTE;

/** As many of those as fit on a command line. With more, git only lists the change. */
export const MAX_EXCLUDED_FILES = 100;

/** Past this many added files times as many deleted ones, a rename must keep its content or its file name. */
export const MAX_RENAME_CANDIDATES = 200;

/** Of the files that git does not compare as text, this many bytes are read to find those that are text. */
export const MAX_INSPECTED_BYTES: number = 8 * MEGABYTE;

/** Such files are compared until this many lines differ in all. Any further ones are `abridged`. */
export const MAX_COMPARED_LINES = 1500;
