/** Runs the configured check in a shell, with its output on standard error. The caller sees to trust. */
export async function runCiCommand(root: string, command: string): Promise<boolean> {
  const check = Bun.spawn(["sh", "-c", command], { cwd: root, env: process.env, stdio: ["inherit", 2, "inherit"] });
  return (await check.exited) === 0;
}
