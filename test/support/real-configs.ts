/** A folder of other projects' config files, as TOOL/PROJECT/. Without it, their tests skip. */
export const REAL_CONFIGS = process.env.GITMIT_TEST_CONFIGS ?? "";
