import { readFile } from "node:fs/promises";
import { Language, Parser } from "web-tree-sitter";
import { packageAssetPath } from "../../assets.ts";
import { once } from "../../collections.ts";
import { MAX_PARSER_BYTES } from "../limits.ts";
import { GRAMMAR_FILE, RUNTIME_FILE } from "./files.ts";

/** The part of the WebAssembly interface that is used here, which Node's types leave out. */
declare const WebAssembly: {
  Memory: new (pages: { initial: number; maximum: number }) => { buffer: ArrayBuffer };
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: Imports) => object;
};

interface Imports {
  env: { __stack_pointer: { value: number } };
}

const PAGE_BYTES = 65_536;

export interface Runtime {
  language: Language;
  /** A view lasts only until the memory grows. */
  memory(): DataView;
  /** Makes the runtime fit for use after C code has stopped half way. */
  unwind(): void;
}

/** web-tree-sitter has one instance in each thread. */
export const loadRuntime = once(async (): Promise<Runtime> => {
  const [runtime, grammar] = await Promise.all([
    readFile(packageAssetPath(RUNTIME_FILE)),
    readFile(packageAssetPath(GRAMMAR_FILE)),
  ]);
  const wasmMemory = new WebAssembly.Memory({ initial: 512, maximum: MAX_PARSER_BYTES / PAGE_BYTES });
  let stackPointer = { value: 0 };
  await Parser.init({
    wasmMemory,
    printErr: () => undefined,
    instantiateWasm(imports: Imports, receive: (instance: object, module: object) => void): void {
      const module = new WebAssembly.Module(runtime);
      stackPointer = imports.env.__stack_pointer;
      receive(new WebAssembly.Instance(module, imports), module);
    },
  });
  const emptyStack = stackPointer.value;
  return {
    language: await Language.load(grammar),
    memory: () => new DataView(wasmMemory.buffer),
    unwind: () => (stackPointer.value = emptyStack),
  };
});
