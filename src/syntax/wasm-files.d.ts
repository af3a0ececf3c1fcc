/** Imported `with { type: "file" }`: the path of the file, which a compiled executable carries inside it. */
declare module "*.wasm" {
  const path: string;
  export default path;
}
