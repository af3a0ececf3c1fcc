import { contentWords } from "../../english/words.ts";
import { sumOf } from "../../text/lists.ts";
import type { Context } from "../context.ts";
import type { FeatureTable } from "../model/weights.ts";
import type { Candidate } from "./candidates.ts";
import { WordFeatures } from "./word-features.ts";

/** The content words of a usual subject, and the characters that go to each. */
const USUAL_WORDS = 6;
const WORD_LENGTH = 7;

interface SubjectWord {
  word: string;
  /** The template supplies it. */
  stated: boolean;
}

export function wordsOf({ text, template }: Candidate): SubjectWord[] {
  const frame = ` ${template.subject} `;
  return contentWords(text).map((word, position) => ({ word, stated: position === 0 || frame.includes(` ${word} `) }));
}

export function sumOfWeights(features: readonly string[], table: FeatureTable): number {
  let sum = 0;
  for (const feature of features) sum += table.weight(table.find(feature));
  return sum;
}

/** What a candidate is, apart from its words. The weights of these correct its expected overlap. */
export function traitsOf({ lead, template, coverage, role }: Candidate, type: string): string[] {
  const fact = `fact ${lead.kind}`;
  const traits = [type, role, Math.round(coverage * 3), template.subject, ...(lead.traits ?? [])];
  if (lead.traits?.includes(`type:${type}`)) traits.push("same-type");
  return [fact, `role ${role} ${type}`, ...traits.map((trait) => `${fact} ${trait}`)];
}

/** Estimates how many words a candidate shares with the subject that the author would write. */
export class OverlapEstimator {
  readonly features: WordFeatures;
  private readonly chances = new Map<string, number>();
  private readonly authorsLength: number;

  constructor(context: Context, scope: string) {
    const similar = context.neighbours.filter(({ sameRoles }) => sameRoles).slice(0, 12);
    const words = similar.reduce((sum, { subject }) => sum + subject.length / WORD_LENGTH, 2 * USUAL_WORDS);
    this.features = new WordFeatures(context, scope);
    this.authorsLength = words / (similar.length + 2);
  }

  private chanceOf({ word, stated }: SubjectWord, type: string, table: FeatureTable): number {
    const key = `${word} ${type} ${stated}`;
    const chance =
      this.chances.get(key) ?? 1 / (1 + Math.exp(-sumOfWeights(this.features.of(word, type, stated), table)));
    this.chances.set(key, chance);
    return chance;
  }

  /** As an F1 score, from 0 to 1. */
  expectedOverlap(candidate: Candidate, type: string, table: FeatureTable): number {
    const words = wordsOf(candidate);
    const distinct = words.filter(({ word }, position) => words.findIndex((other) => other.word === word) === position);
    const common = sumOf(distinct, (word) => this.chanceOf(word, type, table));
    return (2 * common) / (words.length + this.authorsLength);
  }
}
