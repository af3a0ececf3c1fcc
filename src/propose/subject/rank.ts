import falseWeights from "../../../templates/weights/subject-false.bin" with { type: "file" };
import keepWeights from "../../../templates/weights/subject-keep.bin" with { type: "file" };
import wordWeights from "../../../templates/weights/subject-words.bin" with { type: "file" };
import { specificWords } from "../../english/vagueness.ts";
import { sumOf } from "../../text/lists.ts";
import type { Claim } from "../claims/claim.ts";
import type { Context } from "../context.ts";
import { type Features, FeatureTable, readWeights, Scorer } from "../model/weights.ts";
import { agreeingWith, type Candidate, editedLines, priorOf } from "./candidates.ts";
import { type Mentions, mentionMeter } from "./mentions.ts";
import { OverlapEstimator, traitsOf } from "./overlap.ts";

export interface ScoredCandidate extends Candidate {
  /** Roughly how likely a developer is to keep it. */
  chance: number;
  /** What it is ranked by. */
  score: number;
}

export interface SubjectModel {
  /** The chance that the author uses a word. */
  words: FeatureTable;
  /** The chance that a subject is kept. */
  keep: Scorer;
  /** The chance that it is untrue or garbled. */
  untrue: Scorer;
}

/** What a full overlap with the author's words counts for, beside a sure keep. */
const OVERLAP_WORTH = 0.3;
/** The templates' own scores steady the choice among kinds of edit that the verdicts seldom saw. */
const PRIOR_WORTH = 0.1;

/** A false subject costs a user's trust: this many times what a kept one gains. */
const FALSE_COST = 2;

/** A candidate as the ranker sees it. */
export interface Described {
  candidate: Candidate;
  features: Features;
  /** What is added to its chance. */
  bonus: number;
}

export function judge(
  { features, bonus }: Omit<Described, "candidate">,
  { keep, untrue }: Omit<SubjectModel, "words">,
): Pick<ScoredCandidate, "chance" | "score"> {
  const chance = keep.chance(features);
  return { chance, score: chance + bonus - FALSE_COST * untrue.chance(features) };
}

function step(value: number): number {
  return Math.floor(Math.log2(value + 1));
}

export class SubjectRanker {
  private readonly model: SubjectModel;
  private readonly mentionsOf: (claim: Claim) => Mentions;
  private readonly estimator: OverlapEstimator;
  private readonly ranked = new Map<string, ScoredCandidate[]>();

  constructor(
    private readonly candidates: readonly Candidate[],
    private readonly context: Context,
    private readonly scope: string,
    {
      words = new FeatureTable(readWeights(wordWeights)),
      keep = new Scorer(readWeights(keepWeights)),
      untrue = new Scorer(readWeights(falseWeights)),
    }: Partial<SubjectModel> = {},
  ) {
    this.model = { words, keep, untrue };
    this.mentionsOf = mentionMeter(context);
    this.estimator = new OverlapEstimator(context, scope);
  }

  /** The candidates that agree with a commit type, each with what the ranker knows of it. */
  describe(type: string): Described[] {
    const { context, estimator, model } = this;
    const { mainFiles, files, facts } = context;
    const [lines, allLines] = [editedLines(mainFiles), editedLines(files)];
    const size = Math.min(4, step(lines) >> 1);
    const growth =
      sumOf(mainFiles, (file) => file.addedLines) /
      (sumOf(mainFiles, (file) => file.addedLines + file.removedLines) || 1);
    const newFiles = mainFiles.filter(({ status }) => status === "added").length;
    const agreeing = agreeingWith(type, this.candidates, context);
    const estimates = agreeing.map((candidate) => estimator.estimate(candidate, type, model.words));
    const priors = agreeing.map((candidate) => priorOf(candidate, context));
    const [bestPrior, bestMass] = [Math.max(...priors), Math.max(1e-6, ...estimates.map(({ found }) => found))];
    return agreeing.map((candidate, at) => {
      const { claim, template, coverage, role, place, text, parts } = candidate;
      const { overlap: words, found, least } = estimates[at] as (typeof estimates)[number];
      const overlap = words + model.words.sum(traitsOf(candidate, type));
      const mentions = this.mentionsOf(parts?.[0].claim ?? claim);
      const id = `${claim.kind}/${template.id}`;
      const isMain = claim.intent || role === undefined || role === mainFiles[0]?.role;
      const reach = `${Math.round(coverage * 3)} ${isMain}`;
      const names = [
        "always",
        claim.kind,
        id,
        `${id} ${type}`,
        `${id} ${size}`,
        `${claim.kind} ${type}`,
        `${claim.kind} ${reach}`,
        `${claim.kind} ${role}`,
        `${claim.kind} place ${place}`,
        `score ${Math.round(template.score)} ${reach} ${claim.intent}`,
        `size ${size} ${reach} ${claim.intent}`,
        `verb ${text.split(" ", 1)[0]} ${type}`,
        `role ${role} ${mainFiles[0]?.role} ${type}`,
        `mentions ${Math.round(3 * mentions.lines)} ${size} ${claim.intent}`,
        ...(claim.traits ?? []).flatMap((trait) => [`${claim.kind} ${trait}`, `trait ${trait}`]),
        ...(parts ?? []).map((part) => `part ${part.claim.kind}`),
      ];
      const figures = [
        template.score,
        priors[at] as number,
        (priors[at] as number) - bestPrior,
        coverage,
        claim.lines / allLines,
        mentions.lines,
        mentions.files,
        Number(mentions.inTests),
        Number(mentions.inDocs),
        Math.max(coverage, mentions.lines),
        claim.strength ?? -1,
        overlap,
        found,
        found / bestMass,
        least,
        place,
        claim.places?.length ?? 0,
        Number(isMain),
        Number(claim.intent === true),
        Number(template.plain === true),
        Number(parts !== undefined),
        Number(this.scope !== ""),
        text.length,
        text.split(" ").length,
        specificWords(text).length,
        text.match(/[^\w\s.-]/g)?.length ?? 0,
        lines,
        mainFiles.length,
        newFiles,
        growth,
        facts.edits.length,
        Number(type === "feat"),
        Number(type === "fix"),
        Number(mainFiles[0]?.role === "source"),
      ];
      return {
        candidate,
        features: { names, figures },
        bonus: OVERLAP_WORTH * overlap + PRIOR_WORTH * (priors[at] as number),
      };
    });
  }

  /** The candidates that agree with a commit type, best first. */
  rank(type: string): ScoredCandidate[] {
    return this.ranked.getOrInsertComputed(type, () =>
      this.describe(type)
        .map((described) => ({ ...described.candidate, ...judge(described, this.model) }))
        .sort((a, b) => b.score - a.score)
        .filter(({ text }, at, all) => all.findIndex((other) => other.text === text) === at),
    );
  }
}
