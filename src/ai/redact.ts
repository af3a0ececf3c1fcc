import type { FileFact } from "../analysis/facts.ts";
import { counted } from "../english/words.ts";
import { extensionOf } from "../text/paths.ts";
import { looksSecret, namesSecret } from "../text/secrets.ts";

export const WITHHELD = "[withheld]";

/** What is read of a line. It bounds the work of the patterns below. */
const MOST_OF_A_LINE = 600;
/** A shorter value is withheld where it is assigned, but is too common to be sought elsewhere. */
const SHORTEST_SOUGHT = 6;
const MOST_SOUGHT = 2000;

const SECRET_FILE =
  /(?:^|\/)(?:\.env(?:rc|[._-][^/]*)?|\.dev\.vars|[._]netrc|\.(?:npmrc|pypirc|pgpass|htpasswd|git-credentials|dockercfg|s3cfg|my\.cnf)|id_(?:rsa|dsa|ecdsa|ed25519)[^/]*|kubeconfig|\.docker\/config\.json)$|\.(?:env|pem|key|p8|p12|pfx|ppk|jks|keystore|kdbx|gpg|asc|ovpn|tfvars|tfvars\.json|tfstate|tfstate\.backup)$|(?:^|\/)\.(?:ssh|aws|gnupg|kube)\//i;
const SECRET_DATA = /(?:^|[/._-])(?:secrets?|credentials?|passwords?|service[-_]?account)(?:[/._-]|$)/i;
const ASSIGNMENT = /(?<![\w.-])([\w.-]+)["'\]]{0,2}(?:: ?&?\w+(?= =))?([ \t]*(?::=|=>|={1,3}|:)[ \t]*|[(>]|, ?| )/g;
const QUOTED = /^[a-z@]?(["'`])((?:\\.|(?!\1).)*)/;
const NO_SECRET = /^(?:true|false|null|none|nil|[|>{[]-?|\$\{.*\}|\$\w+)?[,;]?$/i;
const HEADER_OR_ADDRESS = /(?<=\b(?:Bearer|Basic) )[\w.~+/=-]{8,}|(?<=:\/\/[^\s/:@]{0,64}:)[^\s/]+(?=@)/g;
const COMMENT = /^\s*(?:\/\/|#|\/?\*|--)/;

/** Code that handles secrets is no secret file, but data that is named after them is. */
export function isSecretFile(file: FileFact): boolean {
  return [file.path, file.oldPath ?? ""].some(
    (path) => SECRET_FILE.test(path) || (!isCode(file) && SECRET_DATA.test(path)),
  );
}

/** In code, a value without quotes is an expression. */
export function isCode({ role, path }: FileFact): boolean {
  return (role === "source" || role === "test") && !/^(?:\w*sh|ya?ml|json|toml|ini|txt|env|)$/.test(extensionOf(path));
}

function assignedValue(name: string, sign: string, rest: string, inCode: boolean): string | undefined {
  const quoted = QUOTED.exec(rest)?.[2];
  if (quoted !== undefined) return quoted;
  if (sign === ">") return /^[^<]+(?=<\/)/.exec(rest)?.[0];
  if (sign === " ")
    return /^--|^[A-Z_]+$/.test(name) && (!inCode || name.startsWith("--")) ? /^\S+/.exec(rest)?.[0] : undefined;
  if (!/[:=]/.test(sign)) return undefined;
  return inCode ? (sign === "=" ? /^[^\s"'`()]+(?=["'`\s]|$)/.exec(rest)?.[0] : undefined) : rest.trim();
}

function secretsIn(line: string, inCode: boolean): string[] {
  const assigned = [...line.matchAll(ASSIGNMENT)].flatMap(({ 0: all, 1: name = "", 2: sign = "", index }) =>
    namesSecret(name) ? (assignedValue(name, sign, line.slice(index + all.length), inCode) ?? []) : [],
  );
  const random = (line.match(/[\w+/.~-]{10,}={0,2}/g) ?? []).filter(looksSecret);
  return [...assigned, ...(line.match(HEADER_OR_ADDRESS) ?? []), ...random].filter((value) => !NO_SECRET.test(value));
}

/** Takes secrets out of the texts of one prompt, and keeps count for the user. */
export class Redactor {
  private readonly files = new Set<string>();
  private readonly values = new Set<string>();
  private readonly sought = new Set<string>();

  get hasWithheld(): boolean {
    return this.files.size + this.values.size > 0;
  }

  /** None of its lines are sent, and its values are sought in all that is. */
  withholdFile({ path, hunks }: FileFact): void {
    this.files.add(path);
    for (const line of hunks.flatMap(({ heading, added, removed }) => [heading, ...added, ...removed])) {
      const start = line.slice(0, MOST_OF_A_LINE);
      const value = start
        .replace(/^[^:=]*[:=]/, "")
        .trim()
        .replace(/^["']|["'],?$/g, "");
      // A plain word, such as `production`, would blank out ordinary code.
      if (!/^[a-z]*$/i.test(value) || namesSecret(start)) this.seek(value);
    }
  }

  /** Neighbouring lines, since a private key or a named value can span several. */
  lines(lines: readonly string[], inCode: boolean): string[] {
    let inKey = false;
    return lines.map((whole, at) => {
      const line = whole.slice(0, MOST_OF_A_LINE);
      const isKey = inKey || /BEGIN [A-Z ]*PRIVATE KEY/.test(line);
      inKey = isKey && !line.includes("-----END");
      const before = lines[at - 1]?.slice(0, MOST_OF_A_LINE) ?? "";
      const continues = /[:=|>]-?$|\bname"?: /.test(before) && namesSecret(before);
      const carried = continues ? /^\s*(?:"?value"?: (.+)|["'`]([^"'`]+)["'`][,;]?|([^\s:(){}]+))$/.exec(line) : null;
      const value = carried?.[1] ?? carried?.[2] ?? (inCode ? undefined : carried?.[3]);
      if (isKey) return this.without(line, [line]);
      return this.without(line, [...(value ? [value] : []), ...secretsIn(line, inCode && !COMMENT.test(line))]);
    });
  }

  /** Prose, such as a commit message. */
  text(text: string): string {
    return this.lines(text.split("\n"), true).join("\n");
  }

  /** The last step: a value that was withheld in one place goes from every other. */
  everywhere(text: string): string {
    let result = text;
    for (const value of [...this.sought].sort((a, b) => b.length - a.length))
      result = result.replaceAll(value, WITHHELD);
    return result;
  }

  /** What the user is told, as the parts of a list. */
  account(): string[] {
    const { size } = this.values;
    return [...this.files, ...(size > 0 ? [counted(size, "secret-looking value")] : [])];
  }

  private seek(value: string): void {
    if (value.length >= SHORTEST_SOUGHT && this.sought.size < MOST_SOUGHT) this.sought.add(value);
  }

  private without(line: string, secrets: readonly string[]): string {
    let result = line;
    for (const secret of secrets.filter((value) => value !== "" && line.includes(value))) {
      if (!result.includes(secret)) continue;
      const value = secret.replace(/^["']|["'],?$/g, "");
      this.values.add(value);
      this.seek(value);
      result = result.replaceAll(secret, WITHHELD);
    }
    return result;
  }
}
