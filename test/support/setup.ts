import { afterAll } from "bun:test";
import { removeTemporaryFolders, temporaryFolder } from "./repo.ts";

// Code under test that starts git in this process must not see the developer's settings or repository.
for (const name of Object.keys(process.env)) if (/^(GIT_|XDG_)/.test(name)) delete process.env[name];
process.env.HOME = temporaryFolder();
process.env.GIT_CONFIG_NOSYSTEM = "1";

afterAll(removeTemporaryFolders);
