import { wordSet } from "./words.ts";

/** Verbs that programmers hardly ever use as nouns. */
export const PLAIN_VERBS: ReadonlySet<string> = wordSet(
  `abort accept accumulate acquire activate adapt add adjust adopt align allocate allow alter annotate appear append apply
   assign assume attach authenticate avoid await be become begin behave bind bring broaden bump bypass calculate cancel
   carry catch centralize choose clamp clarify classify clean clear close coalesce coerce collapse collect combine compare compile
   complain compose compress compute configure confirm connect consider consolidate construct consume contain continue convert
   correct create deactivate debounce declare decode decouple decrease dedupe deduplicate defer define delete deliver deny
   depend deprecate derive describe deserialize destroy detach detect determine disable disallow discard disconnect
   discover dismiss dispatch dispose distinguish do downgrade drain drop eliminate embed emit enable encode encrypt enforce
   enhance enqueue ensure enter evaluate evict exceed exclude execute exist expand expect expire explain expose extend
   extract fail fall fetch fill find finish fire fix flatten flush follow forbid forget forward generalize generate get
   give go grow handle hang happen harden have hide hoist hold honor honour hydrate identify ignore implement improve
   include increase infer inherit initialise initialize inject insert inspect install instantiate integrate intercept
   interpolate interpret introduce invalidate invert invoke isolate iterate keep kill leave let load locate lose maintain
   make manage materialize memoize mention migrate minimize modernize modify move mutate narrow navigate normalise
   normalize notify obey observe occur omit open optimise optimize organize overwrite parse pass pause perform permit
   persist pick pin populate prefer prefetch prepare prepend preserve prevent print prioritize produce prohibit promote
   propagate protect provide prune publish put quit raise react read reattach rebuild recalculate receive recognise recognize
   recommend recompute reconnect recover recreate redact reduce refactor refetch refine reflect reformat refresh refuse
   regenerate register reimplement reinstall reject relax reload rely remain remember remove rename render reopen reorder
   reorganize repair repeat rephrase replace require rerender reset resize resolve respect respond restart restore
   restrict restructure resume retain rethrow retrieve retry reuse reveal revert revise reword rework rewrite sanitize
   satisfy save see seek send serialize serve settle shorten show shrink shut silence simplify skip spawn specify split
   stabilize standardize stay stop streamline stringify strip submit subscribe substitute succeed suggest support suppress
   surface survive suspend swallow swap synchronize take tell terminate throttle throw tidy tighten tolerate translate
   traverse treat trim truncate try turn tweak unescape unify uninstall unlock unmount unpin unregister unsubscribe unwrap
   upgrade use validate verify wait wake warn widen wrap write yield`,
);

/** Verbs that are just as often nouns or adjectives: "cache entries" may be either an imperative or a thing. */
export const NOUNLIKE_VERBS: ReadonlySet<string> = wordSet(
  `access account alias assert attempt batch block bound break broadcast buffer build bundle cache call cap capture cast
   change check clone complete copy count cover crash cut deadlock debug default delay delegate deploy display document
   download dump duplicate edit end error escape exit export filter flag focus fold force format freeze group guard
   highlight import increment indent index inline join label launch leak limit link lint list listen lock log look loop
   lower map mark mask match measure merge mirror mock mount name order output overflow override pad panic patch place
   point poll port post prefix process prompt pull push query queue quote record redirect reference release report request
   return reverse roll round route run scan schedule scope scroll search select separate set share sign sort speed start
   store stream switch sync tag test time toggle touch track transform trigger unset update upload visit walk watch work`,
);

/** Verbs that open so many subjects that `added` or `fixing` there is hardly ever an adjective or a noun. */
export const USUAL_VERBS: ReadonlySet<string> = wordSet(
  `add adjust allow avoid bump change clarify correct create delete drop enable ensure fix implement improve introduce make
   move prevent refactor remove rename replace rewrite simplify update upgrade`,
);

/** Past tenses and participles that no rule gives, each before its verb. */
export const IRREGULAR_PAST: ReadonlyMap<string, string> = new Map(
  `became:become began:begin begun:begin bound:bind broke:break broken:break brought:bring built:build caught:catch
   chose:choose chosen:choose did:do done:do fell:fall forbidden:forbid forgot:forget found:find froze:freeze frozen:freeze
   gave:give given:give got:get grew:grow had:have held:hold hid:hide hidden:hide hung:hang kept:keep left:leave lost:lose
   made:make overridden:override overrode:override overwritten:overwrite overwrote:overwrite ran:run rebuilt:rebuild
   rewritten:rewrite rewrote:rewrite saw:see seen:see sent:send shown:show sped:speed taken:take threw:throw thrown:throw
   told:tell took:take went:go woke:wake written:write wrote:write`
    .split(/\s+/)
    .map((pair) => pair.split(":") as [string, string]),
);

/** Verbs of several syllables that double their last letter, as all short ones do: omit, omitting. */
export const DOUBLING_VERBS: ReadonlySet<string> = wordSet(
  `begin cancel debug defer embed emit forbid forget format infer label occur omit output permit prefer quit reformat reset
   submit unpin unset unwrap`,
);

export const DETERMINERS: ReadonlySet<string> = wordSet(
  "a an the all any each every no its their this these those some both another",
);

export const PREPOSITIONS: ReadonlySet<string> = wordSet(
  `about across after against as at before between by during for from in inside into of on onto outside over per through to
   under upon via with within without`,
);

/** Words that open a dependent clause. */
export const SUBORDINATORS: ReadonlySet<string> = wordSet(
  "when whenever if unless while until once because since so where which that whose who whether although though how what why",
);

export const CONJUNCTIONS: ReadonlySet<string> = wordSet("and or but then nor");

export const BE_FORMS: ReadonlySet<string> = wordSet("is are was were be isn't aren't");

export const MODALS: ReadonlySet<string> = wordSet("should must will can does do");

/** Each stands for a modal and "not". Names of functions have no apostrophes. */
export const NEGATIVE_MODALS: ReadonlyMap<string, string> = new Map([
  ["shouldn't", "should"],
  ["shouldnt", "should"],
  ["won't", "will"],
  ["can't", "can"],
  ["cant", "can"],
  ["cannot", "can"],
  ["doesn't", "does"],
  ["doesnt", "does"],
  ["don't", "do"],
  ["dont", "do"],
]);

/** Whether the word only joins others, so that no phrase can end with it. */
export function isFunctionWord(word: string): boolean {
  return (
    DETERMINERS.has(word) ||
    PREPOSITIONS.has(word) ||
    SUBORDINATORS.has(word) ||
    CONJUNCTIONS.has(word) ||
    isAuxiliary(word) ||
    word === "not"
  );
}

export function isAuxiliary(word: string): boolean {
  return BE_FORMS.has(word) || MODALS.has(word) || NEGATIVE_MODALS.has(word);
}
