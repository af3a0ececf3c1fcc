export const SMART_COMMIT_USER_FILE = ".smart-commit-config.json";
