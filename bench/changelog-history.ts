// Prints a history of N commits for `git fast-import`. Every tenth merges the nine before it; every hundredth is tagged.
const TYPES = ["feat", "fix", "fix", "docs", "chore", "refactor", "test"];
const BODY = "The reason for this change takes a line or two to explain, as most do.\n".repeat(3);

function generatedCommit(number: number): string {
  const isMerge = number % 10 === 0;
  const header = `${TYPES[number % TYPES.length]}(part-${number % 23}): handle the case of input ${number} (#${number})`;
  const message = isMerge ? `Merge branch 'topic-${number}'\n` : `${header}\n\n${BODY}`;
  return [
    `commit refs/heads/main\nmark :${number}\ncommitter A <a@example.invalid> ${1e9 + number * 600} +0000`,
    `data ${message.length}\n${message}`,
    ...(isMerge && number > 10 ? [`from :${number - 10}\nmerge :${number - 1}`] : []),
    ...(number % 100 === 0 ? [`reset refs/tags/v1.${number / 100}.0\nfrom :${number}`] : []),
    "",
  ].join("\n");
}

const commits = Array.from({ length: Number(process.argv[2]) }, (_, position) => generatedCommit(position + 1));
await Bun.write(Bun.stdout, commits.join(""));

export {};
