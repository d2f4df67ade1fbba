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
/** More than the runtime's data, its stack and a new parser take beside the grammar's tables. */
const RUNTIME_BYTES = 8 * PAGE_BYTES;

export interface Runtime {
  language: Language;
  parser: Parser;
  /** A view lasts only until the memory grows. */
  memory(): DataView;
  /** Goes back to before the first parse. C code that stops half way leaves its stack and heap in any state. */
  restart(): void;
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
  const language = await Language.load(grammar);
  const parser = new Parser().setLanguage(language);
  const emptyStack = stackPointer.value;
  const freshMemory = new Uint8Array(wasmMemory.buffer.slice(0, grammar.length + RUNTIME_BYTES));
  return {
    language,
    parser,
    memory: () => new DataView(wasmMemory.buffer),
    restart: () => {
      stackPointer.value = emptyStack;
      new Uint8Array(wasmMemory.buffer).set(freshMemory);
    },
  };
});
