import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { setFlagsFromString } from "node:v8";
import { WASI } from "node:wasi";
import { PROBE, scratchFolder, type Ruby } from "./ruby.ts";

const RELEASE = "2.10.1";

// The builds add gems of their own under /bundle, and the newer ones skip what `ruby` loads before a script.
const START_AS_PLAIN_RUBY = `
  $LOAD_PATH.reject! { _1.start_with?("/bundle") }
  %w[rubygems error_highlight did_you_mean syntax_suggest/core_ext].each { require _1 }
`;

/** The part of `@ruby/wasm-wasi` that is used here. It is installed on demand, so its own types are not at hand. */
interface RubyVm {
  addToImports(imports: object): void;
  setInstance(instance: object): Promise<void>;
  initialize(): void;
  eval(code: string): { toString(): string };
}
interface Memory {
  buffer: ArrayBuffer;
  grow(pages: number): void;
}
declare const WebAssembly: {
  compile(bytes: Uint8Array): Promise<object>;
  instantiate(module: object, imports: object): Promise<{ exports: { memory: Memory } }>;
};
const PAGE_BYTES = 65_536;

/** CRuby's own WebAssembly build of a version. */
export function wasmRuby(version: string): Ruby {
  let started: Promise<(call: string) => Promise<string>> | undefined;
  return {
    version,
    identity: `wasm ${version} ${RELEASE} ${START_AS_PLAIN_RUBY}`,
    run: async (call) => (await (started ??= start(version)))(call),
  };
}

/** Booting takes a second or more, so it is done once, and each call gets a new instance with a copy of that memory. */
async function start(version: string): Promise<(call: string) => Promise<string>> {
  // Node 20 crashes when it collects garbage during a fast call into WASI.
  setFlagsFromString("--no-turbo-fast-api-calls");
  const require = install(version);
  const { RubyVM } = require("@ruby/wasm-wasi") as { RubyVM: new () => RubyVm };
  const binary = require.resolve(`@ruby/${version}-wasm-wasi/dist/ruby+stdlib.wasm`);
  const module = await WebAssembly.compile(readFileSync(binary));

  async function instantiate(): Promise<{ vm: RubyVm; memory: Memory }> {
    const wasi = new WASI({ version: "preview1", returnOnExit: true });
    const vm = new RubyVM();
    const imports = { wasi_snapshot_preview1: wasi.wasiImport };
    vm.addToImports(imports);
    const instance = await WebAssembly.instantiate(module, imports);
    await vm.setInstance(instance);
    wasi.initialize(instance);
    return { vm, memory: instance.exports.memory };
  }

  const booted = await instantiate();
  booted.vm.initialize();
  booted.vm.eval(`${START_AS_PLAIN_RUBY}\n${PROBE}\nCatalogProbe.start`);
  const image = new Uint8Array(booted.memory.buffer.slice(0));

  return async (call) => {
    const { vm, memory } = await instantiate();
    memory.grow((image.length - memory.buffer.byteLength) / PAGE_BYTES);
    new Uint8Array(memory.buffer).set(image);
    return vm.eval(call).toString();
  };
}

function install(version: string): NodeJS.Require {
  const folder = scratchFolder("wasm");
  const build = `@ruby/${version}-wasm-wasi`;
  if (!existsSync(path.join(folder, "node_modules", build))) {
    const packages = [build, "@ruby/wasm-wasi"].map((name) => `${name}@${RELEASE}`);
    execFileSync("npm", ["install", "--prefix", folder, "--ignore-scripts", ...packages], { stdio: "inherit" });
  }
  return createRequire(path.join(folder, "package.json"));
}
