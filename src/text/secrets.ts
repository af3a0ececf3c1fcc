const KNOWN_TOKEN =
  /\b(?:gh[pousr]_\w{16}|github_pat_|glpat-|npm_\w{20}|[sr]k[-_](?:live|test|ant|proj)[-_]|sk-\w{16}|xox[a-z]-|A[KS]IA[A-Z0-9]{12}|AIza[\w-]{16}|eyJ[\w-]{10})|PRIVATE KEY|:\/\/[^\s/:]+:[^\s/]+@/;
const SECRET_NAME =
  /pass(?:w(?:or)?d|phrase)?(?![a-z])|pwd|secret|token|credential|(?:api|access|private|auth|signing|encryption)[-_.]?key|salt|dsn/i;

/** Names are made of words. Random text keeps switching to digits, or falls into scraps with no vowel. */
function looksRandom(run: string): boolean {
  const switches = run.match(/\d(?=[A-Za-z])|[A-Za-z](?=\d)/g)?.length ?? 0;
  const pieces = run.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+/g) ?? [];
  const scraps = pieces.filter((piece) => piece.length === 1 || !/[aeiouy]/i.test(piece)).length;
  return switches >= 6 || (scraps >= 4 && scraps * 2 >= pieces.length);
}

export function looksSecret(text: string): boolean {
  if (text.length < 10) return false;
  return KNOWN_TOKEN.test(text) || (text.match(/[A-Za-z0-9+/]{16,}/g) ?? []).some(looksRandom);
}

/** Whether a value stored under this name should be kept private, whatever it looks like. */
export function namesSecret(name: string): boolean {
  return SECRET_NAME.test(name);
}
