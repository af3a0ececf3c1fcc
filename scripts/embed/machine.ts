const ELF = new Map([
  [0x3e, "linux-x64"],
  [0xb7, "linux-arm64"],
]);
const MACH_O = new Map([
  [0x01000007, "darwin-x64"],
  [0x0100000c, "darwin-arm64"],
]);
const PE = new Map([
  [0x8664, "win32-x64"],
  [0xaa64, "win32-arm64"],
]);

/** What an executable or addon runs on by its own header, spelled as `${process.platform}-${process.arch}`. */
export function machineOf(bytes: Buffer): string | undefined {
  if (bytes.length < 64) return undefined;
  if (bytes.toString("latin1", 0, 4) === "\x7fELF") return ELF.get(bytes.readUInt16LE(18));
  if (bytes.readUInt32LE(0) === 0xfeedfacf) return MACH_O.get(bytes.readUInt32LE(4));
  const header = bytes.readUInt32LE(60);
  const isPe = bytes.toString("latin1", 0, 2) === "MZ" && bytes.toString("latin1", header, header + 4) === "PE\0\0";
  return isPe ? PE.get(bytes.readUInt16LE(header + 4)) : undefined;
}
