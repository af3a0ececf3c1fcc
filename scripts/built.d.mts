export const ROOT: string;
export const BINARY: string;
/** This machine, such as `linux-x64`. */
export const HOST: string;
export function fingerprint(): string;
export function isBuilt(): boolean;
export function markBuilt(sources: string): void;
