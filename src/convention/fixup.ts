/** How git starts the header of a commit that is to be folded into an earlier one. */
export const FIXUP = /^(?:fixup|squash|amend)! /;
