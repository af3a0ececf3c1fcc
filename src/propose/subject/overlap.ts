import { contentWords } from "../../english/words.ts";
import { sumOf } from "../../text/lists.ts";
import type { Context } from "../context.ts";
import { type FeatureTable, sigmoid } from "../model/weights.ts";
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

/** What a candidate is, apart from its words. The weights of these correct its expected overlap. */
export function traitsOf({ claim, template, coverage, role }: Candidate, type: string): string[] {
  const fact = `fact ${claim.kind}`;
  const traits = [type, role, Math.round(coverage * 3), template.id, ...(claim.traits ?? [])];
  if (claim.traits?.includes(`type:${type}`)) traits.push("same-type");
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
    const chance = this.chances.get(key) ?? sigmoid(table.sum(this.features.of(word, type, stated)));
    this.chances.set(key, chance);
    return chance;
  }

  /** `overlap` is an F1 score. `found` sums the chances of the words from the change, and `least` is their lowest. */
  estimate(candidate: Candidate, type: string, table: FeatureTable): { overlap: number; found: number; least: number } {
    const words = wordsOf(candidate);
    const distinct = words.filter(({ word }, position) => words.findIndex((other) => other.word === word) === position);
    const common = sumOf(distinct, (word) => this.chanceOf(word, type, table));
    const own = distinct.filter(({ stated }) => !stated).map((word) => this.chanceOf(word, type, table));
    return {
      overlap: (2 * common) / (words.length + this.authorsLength),
      found: sumOf(own, Number),
      least: Math.min(1, ...own),
    };
  }
}
