import { expect, test } from "bun:test";
import { readClause } from "../../src/english/clause.ts";
import { imperativesOf } from "../../src/english/imperative.ts";
import { isNounPhrase, wordsOfSentence } from "../../src/english/sentence.ts";
import { shorterForms } from "../../src/english/shorten.ts";

test.each([
  ["Returns null for x.", ["return null for x"]],
  ["should correctly handle `a and b` (#12)", ["handle `a and b`"]],
  ["should not crash on an empty list", ["avoid crashing on an empty list"]],
  ["doesn't mutate or drop the input", ["avoid mutating or dropping the input", "do not mutate or drop the input"]],
  ["closes the file and logs a warning", ["close the file and log a warning"]],
  ["handles imports and exports", ["handle imports and exports"]],
  ["should be able to filter by key", ["allow filtering by key"]],
  ["works with symlinks", ["support symlinks"]],
  ["empty lines are ignored", ["ignore empty lines"]],
  ["the cache should be empty", ["ensure the cache is empty"]],
  ["timers should not leak", ["prevent timers from leaking", "ensure timers do not leak"]],
  ["a query can return its path", ["allow a query to return its path"]],
  ["should be defined", []],
  ["handles errors and logs warnings", []],
  ["returns %s for $input", []],
  ["handles an open ` quote", []],
  ["follows https://example.com", []],
])("%p in the imperative", (sentence, expected) => {
  const clause = readClause(wordsOfSentence(sentence));
  expect((clause ? imperativesOf(clause) : []).map(({ words }) => words.join(" "))).toEqual(expected);
});

test.each([
  ["reset the retry counter when a request succeeds", ["reset the retry counter"]],
  ["use a bounded queue, which saves memory", ["use a bounded queue"]],
  ["skip hidden files because they are slow", ["skip hidden files"]],
  ["do not reset the counter when a request fails", []],
  ["reset the retry counter only when a request succeeds", []],
  ["ignore cache entries if they are stale", []],
  ["allow remote plugins to register commands", []],
  ['print the message "stop when done"', []],
])("%p shortened", (sentence, expected) => {
  expect(shorterForms(wordsOfSentence(sentence)).map((words) => words.join(" "))).toEqual(expected);
});

test.each([
  ["lock with extras", true],
  ["an empty form", true],
  ["value changed", false],
  ["config toml utf8 bytes windows", false],
  ["upload allow parts", false],
  ["with input", false],
])("whether %p names a thing", (phrase, expected) => {
  expect(isNounPhrase(phrase.split(" "))).toBe(expected);
});
