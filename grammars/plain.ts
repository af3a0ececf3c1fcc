import type { Language } from "../src/syntax/language.ts";
import { C_COMMENTS, SHELL } from "./shared.ts";

/** Languages without a grammar. One that gets a grammar moves to a file of its own. */
export const PLAIN_LANGUAGES: readonly Language[] = [
  {
    name: "scala",
    extensions: ["scala"],
    kind: "program",
    notation: "code",
    ...C_COMMENTS,
    whitespace: "free",
    keywords: `abstract case catch class def do else enum extends false final finally for given if implicit import
    lazy match new null object override package private protected return sealed super then this throw
    trait true try type val var while with yield`,
    definitions: { def: "function", class: "class", object: "class", trait: "interface", type: "type", enum: "enum" },
    optionalSemicolons: true,
    classPerFile: true,
  },
  {
    name: "groovy",
    extensions: ["groovy", "gradle"],
    kind: "program",
    notation: "code",
    ...C_COMMENTS,
    whitespace: "free",
    keywords: `as assert break case catch class continue def default else enum extends false finally for if
    implements import in instanceof interface new null package return static super switch this throw
    trait true try while`,
    definitions: { def: "function", class: "class", interface: "interface", trait: "interface", enum: "enum" },
    optionalSemicolons: true,
    classPerFile: true,
  },
  {
    name: "dart",
    extensions: ["dart"],
    kind: "program",
    notation: "code",
    ...C_COMMENTS,
    eitherQuote: true,
    whitespace: "free",
    keywords: `abstract as assert async await break case catch class const continue default do else enum extends
    false final finally for if implements import in is late mixin new null required return static super
    switch this throw true try var void while with yield`,
    definitions: { class: "class", enum: "enum" },
  },
  {
    name: "objective-c",
    extensions: ["m", "mm"],
    kind: "program",
    notation: "code",
    ...C_COMMENTS,
    whitespace: "free",
    keywords: `NO YES break case const continue default do else enum for id if in nil return self sizeof static
    struct super switch typedef void while`,
    definitions: { struct: "struct", enum: "enum" },
  },
  {
    name: "zig",
    extensions: ["zig"],
    kind: "program",
    notation: "code",
    ...C_COMMENTS,
    whitespace: "free",
    keywords: `and break catch comptime const continue defer else enum errdefer error false fn for if null or
    orelse pub return struct switch test true try undefined union unreachable var while`,
    definitions: { fn: "function" },
  },
  {
    name: "solidity",
    extensions: ["sol"],
    kind: "program",
    notation: "code",
    ...C_COMMENTS,
    whitespace: "free",
    keywords: `contract else emit enum event external false for function if import interface internal library
    mapping memory modifier private public pure return returns revert storage struct true view while`,
    definitions: { function: "function", interface: "interface", struct: "struct", enum: "enum" },
  },
  {
    name: "protobuf",
    extensions: ["proto"],
    kind: "program",
    notation: "code",
    ...C_COMMENTS,
    whitespace: "free",
    keywords: `enum false import map message oneof option optional package repeated reserved returns rpc service
    stream syntax true`,
    definitions: { message: "struct", enum: "enum" },
  },
  { ...SHELL, name: "shell", extensions: ["zsh", "fish"] },
  {
    name: "powershell",
    extensions: ["ps1"],
    kind: "program",
    notation: "shell",
    lineComment: "#",
    whitespace: "lines",
    keywords: `break catch class continue do else elseif enum finally for foreach function if in param return
    switch throw try while`,
    definitions: { function: "function", class: "class", enum: "enum" },
  },
  {
    name: "perl",
    extensions: ["pl"],
    kind: "program",
    notation: "code",
    lineComment: "#",
    whitespace: "lines",
    keywords: `and else elsif for foreach if last local my next not or our package return sub undef unless until
    use while`,
    definitions: { sub: "function" },
  },
  {
    name: "r",
    extensions: ["r"],
    kind: "program",
    notation: "code",
    lineComment: "#",
    whitespace: "lines",
    keywords: "FALSE NA NULL TRUE break else for function if in next repeat return while",
  },
  {
    name: "elixir",
    extensions: ["ex", "exs"],
    kind: "program",
    notation: "code",
    lineComment: "#",
    whitespace: "lines",
    keywords: `after alias and case catch cond def defmodule defp do else end false fn if import in nil not or
    raise rescue true unless use when with`,
    definitions: { def: "function", defp: "function", defmodule: "class" },
  },
  {
    name: "julia",
    extensions: ["jl"],
    kind: "program",
    notation: "code",
    lineComment: "#",
    whitespace: "lines",
    keywords: `begin break catch const continue do else elseif end export false finally for function if import let
    module nothing return struct true try using while`,
    definitions: { function: "function", struct: "struct" },
  },
  {
    name: "haskell",
    extensions: ["hs"],
    kind: "program",
    notation: "code",
    lineComment: "--",
    whitespace: "indented",
    keywords: "case class data deriving do else if import in instance let module newtype of then type where",
    definitions: { class: "class", type: "type" },
  },
  {
    name: "elm",
    extensions: ["elm"],
    kind: "program",
    notation: "code",
    lineComment: "--",
    whitespace: "indented",
    keywords: "alias as case else exposing if import in let module of port then type",
    definitions: { type: "type" },
  },
  {
    name: "sql",
    extensions: ["sql"],
    kind: "declarative",
    notation: "sql",
    ...C_COMMENTS,
    lineComment: "--",
    whitespace: "free",
    keywords: `ALTER AND AS BY CREATE DELETE DROP FROM GROUP IN INDEX INSERT INTO IS JOIN NOT NULL ON OR ORDER
    SELECT SET TABLE UPDATE VALUES WHERE`,
  },
  {
    name: "graphql",
    extensions: ["graphql"],
    kind: "declarative",
    notation: "code",
    lineComment: "#",
    eitherQuote: true,
    whitespace: "free",
  },
  {
    name: "terraform",
    extensions: ["tf", "tfvars", "hcl"],
    kind: "declarative",
    notation: "data",
    lineComment: "#",
    eitherQuote: true,
    whitespace: "free",
  },
];
