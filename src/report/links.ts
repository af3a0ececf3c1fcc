/** Web addresses, where they are known. None holds a user name or password. */
export interface Links {
  commit(hash: string): string | undefined;
  ticket(ticket: string): string | undefined;
  comparison(from: string, to: string): string | undefined;
}

const SCP_FORM = /^(?:[^/]*@)?([\w.-]+):(?!\/\/)\/?(.+)$/;
/** The usual hosts, under their other SSH names and under aliases such as `github.com-work`. */
const PUBLIC_HOST = /^(?:(?:alt)?ssh\.|www\.)?(github\.com|gitlab\.com|bitbucket\.org|codeberg\.org)(?:[-_][\w-]+)?$/;
/** Hosts whose pages are not where their repositories are. */
const UNLIKE_HOST =
  /(?:^|\.)(?:dev\.azure\.com|visualstudio\.com|amazonaws\.com|googlesource\.com)$|bitbucket(?!\.org$)/;

/** Without the characters that would end a Markdown or Org link. */
function encoded(text: string): string {
  return text.replace(/[^\w./:@%+~=?&-]/gu, (character) =>
    Buffer.from(character).toString("hex").toUpperCase().replace(/../g, "%$&"),
  );
}

function homePage(address: string): string | undefined {
  const url = URL.parse(address.includes("://") ? address : address.replace(SCP_FORM, "ssh://$1/$2"));
  if (!url || !/^(?:https?|git|ssh|git\+ssh):$/.test(url.protocol)) return undefined;
  const isWeb = url.protocol.startsWith("http");
  const host = url.hostname.toLowerCase().replace(PUBLIC_HOST, "$1");
  const path = url.pathname.replace(/(?:\.git)?\/?$/, "");
  // A password with a slash in it is read as part of the path.
  if (!host.includes(".") || UNLIKE_HOST.test(host) || path.split("/").length < 3 || path.includes("@"))
    return undefined;
  return encoded(isWeb ? `${url.protocol}//${host}${url.port && `:${url.port}`}${path}` : `https://${host}${path}`);
}

function ticketStart(base: string | undefined): string | undefined {
  const url = URL.parse(base ?? "");
  if (!url || !/^https?:$/.test(url.protocol)) return undefined;
  const start = encoded(url.origin + url.pathname + url.search);
  return /[/=]$/.test(start) ? start : `${start}/`;
}

/** A host that is not GitLab or Bitbucket is taken to have GitHub's pages, as Gitea and Forgejo do. */
export function linksFor(remoteAddress: string | undefined, ticketBaseUrl: string | undefined): Links {
  const home = homePage(remoteAddress ?? "");
  const host = home?.split("/")[2] ?? "";
  const isBitbucket = host === "bitbucket.org";
  const pages = home && (host.includes("gitlab") ? `${home}/-` : home);
  const tracker = ticketStart(ticketBaseUrl);
  // Beside a tracker with keys such as ENV-12, `#12` is still the host's own issue or pull request.
  const numbered = !pages || /(?:\/issues\/|=)$/.test(tracker ?? "") ? tracker : `${pages}/issues/`;
  return {
    commit: (hash) => pages && `${pages}/${isBitbucket ? "commits" : "commit"}/${hash}`,
    ticket: (ticket) => {
      const start = ticket.startsWith("#") ? numbered : tracker;
      return start && start + encoded(ticket.replace("#", ""));
    },
    comparison: (from, to) =>
      pages && pages + encoded(isBitbucket ? `/branches/compare/${to}\r${from}` : `/compare/${from}...${to}`),
  };
}
