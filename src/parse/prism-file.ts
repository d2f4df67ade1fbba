/** The WebAssembly build of Prism. The build copies it into `dist`. */
export const PRISM_FILE = "@ruby/prism/src/prism.wasm";
