/** What commitlint reads a header by when no preset says otherwise. It has no place for `!`. */
export const PLAIN_HEADER = /^(\w*)(?:\((.*)\))?: (.*)$/;
export const CONVENTIONAL_HEADER = /^(\w*)(?:\((.*)\))?!?: (.*)$/;
export const BREAKING_HEADER = /^(\w*)(?:\((.*)\))?!: (.*)$/;
