/** The kinds of change that gitmit tells apart. A convention may spell them its own way. */
export const COMMIT_TYPES = [
  "feat",
  "fix",
  "docs",
  "style",
  "refactor",
  "perf",
  "test",
  "build",
  "ci",
  "chore",
  "revert",
  "security",
] as const;

export type CommitType = (typeof COMMIT_TYPES)[number];

export function isCommitType(name: string): name is CommitType {
  return (COMMIT_TYPES as readonly string[]).includes(name);
}

const SPELLINGS: ReadonlyMap<string, CommitType> = new Map([
  ...COMMIT_TYPES.map((type): [string, CommitType] => [type, type]),
  ["feature", "feat"],
  ["features", "feat"],
  ["bug", "fix"],
  ["bugfix", "fix"],
  ["hotfix", "fix"],
  ["fixes", "fix"],
  ["doc", "docs"],
  ["documentation", "docs"],
  ["tests", "test"],
  ["refactoring", "refactor"],
  ["performance", "perf"],
  ["chores", "chore"],
]);

/** The type that a lower-case word spells: `bugfix` gives `fix`. */
export function typeOfWord(word: string): CommitType | undefined {
  return SPELLINGS.get(word);
}

/** Gitmoji and their shortcodes, by the type that their meaning falls under. The first of each is its usual one. */
const GITMOJI: Record<CommitType, string> = {
  feat: `✨ sparkles 🎉 tada 💥 boom 🌐 globe_with_meridians 🚸 children_crossing ♿ wheelchair 💄 lipstick 📱 iphone
    🚩 triangular_flag_on_post 💫 dizzy 👔 necktie 🛂 passport_control 🦺 safety_vest 🔊 loud_sound
    📈 chart_with_upwards_trend`,
  fix: "🐛 bug 🚑 ambulance 🩹 adhesive_bandage 🥅 goal_net 👽 alien",
  docs: "📝 memo 📚 books 📖 book 💡 bulb ✏️ pencil2 📄 page_facing_up 👥 busts_in_silhouette 📝 pencil",
  style: "🎨 art 🚨 rotating_light",
  refactor: "♻️ recycle 🔥 fire 🚚 truck ⚰️ coffin 🗑️ wastebasket 🏗️ building_construction 🏷️ label 🔇 mute",
  perf: "⚡️ zap 🐎 racehorse",
  test: "✅ white_check_mark 🧪 test_tube 📸 camera_flash 🤡 clown_face",
  build: "📦️ package ⬆️ arrow_up ⬇️ arrow_down 📌 pushpin ➕ heavy_plus_sign ➖ heavy_minus_sign 🔨 hammer",
  ci: "👷 construction_worker 💚 green_heart 🚀 rocket",
  chore: "🔧 wrench 🔖 bookmark 🙈 see_no_evil 🍱 bento 🚧 construction 🧱 bricks",
  revert: "⏪️ rewind",
  security: "🔒️ lock 🔐 closed_lock_with_key",
};

const EMOJI = /^(?::[a-z\d_+-]{1,40}:|(?:[\u2139-\u2bff\u{1f000}-\u{1faff}]\ufe0f?\u200d?)+)/u;

let types: Map<string, CommitType> | undefined;

/** The same emoji is written with and without the selector that asks for colour. */
function bare(emoji: string): string {
  return emoji.replaceAll("\ufe0f", "").replaceAll(":", "");
}

/** The emoji or `:shortcode:` that a text starts with. */
export function leadingEmoji(text: string): string | undefined {
  return text.startsWith(":") || text.charCodeAt(0) > 0x2000 ? EMOJI.exec(text)?.[0] : undefined;
}

export function typeOfEmoji(emoji: string): CommitType | undefined {
  types ??= new Map(
    Object.entries(GITMOJI).flatMap(([type, names]) =>
      bare(names)
        .split(/\s+/)
        .map((name): [string, CommitType] => [name, type as CommitType]),
    ),
  );
  return types.get(bare(emoji));
}

export function usualEmoji(type: CommitType, asShortcode: boolean): string {
  const [emoji = "", shortcode] = GITMOJI[type].split(" ", 2);
  return asShortcode ? `:${shortcode}:` : emoji;
}

/** Beside each type's usual emoji, those that are as wide as the type. Any other says more: 🔖 is a release. */
const SYNONYMS = "📚 books 📖 book pencil 🐎 racehorse 🧪 test_tube 🔨 hammer";

/** Whether the emoji is true of any change of its type. */
export function coversType(emoji: string): boolean {
  const type = typeOfEmoji(emoji);
  const names = type ? [...bare(GITMOJI[type]).split(" ", 2), ...SYNONYMS.split(" ")] : [];
  return names.includes(bare(emoji));
}

/** An emoji for one kind of change within a type, and the subjects that show a change to be of that kind. */
interface NarrowEmoji {
  emoji: string;
  shortcode: string;
  description: string;
  types: readonly string[];
  subject: RegExp;
}

const UPKEEP = ["chore", "build"];

export const RELEASE_EMOJI: NarrowEmoji = {
  emoji: "🔖",
  shortcode: ":bookmark:",
  description: "A release",
  types: COMMIT_TYPES,
  subject:
    /^(?:(?:prepare (?:for )?)?release(?: \S+)? v?\d+\.\d|(?:bump|update|set) (?:the )?version(?:$| to | from )|v?\d+\.\d\S*$)/i,
};

export const UPGRADE_EMOJI: NarrowEmoji = {
  emoji: "⬆️",
  shortcode: ":arrow_up:",
  description: "Newer versions of dependencies",
  types: UPKEEP,
  subject: /^(?:bump|upgrade|update) (?:.* )?(?:deps\b|dependenc|to v?\d+\.\d)|^(?:bump|upgrade) /i,
};

/** The first that fits wins. */
export const NARROW_EMOJI: readonly NarrowEmoji[] = [
  RELEASE_EMOJI,
  UPGRADE_EMOJI,
  ...(
    [
      ["⬇️", ":arrow_down:", "Older versions of dependencies", UPKEEP, /^downgrade /i],
      ["➕", ":heavy_plus_sign:", "A new dependency", UPKEEP, /^add .*\bdependenc/i],
      ["➖", ":heavy_minus_sign:", "A dependency less", UPKEEP, /^(?:remove|drop) .*\bdependenc/i],
      ["🙈", ":see_no_evil:", "What git ignores", UPKEEP, /^ignore \S+$|gitignore/i],
      ["✏️", ":pencil2:", "A typo", ["docs"], /\btypos?\b/i],
      ["🔥", ":fire:", "Code or files are taken out", ["refactor", "chore"], /^(?:remove|delete|drop) /i],
      ["🚚", ":truck:", "Files or names are moved", ["refactor", "chore"], /^(?:move|rename) /i],
    ] as const
  ).map(([emoji, shortcode, description, types, subject]) => ({ emoji, shortcode, description, types, subject })),
];

export function spells(mark: string, { emoji, shortcode }: NarrowEmoji): boolean {
  return mark === shortcode || mark.replace("\ufe0f", "") === bare(emoji);
}
