// Runs a script in a WebAssembly build of CRuby, which has no command line. Usage: wasm-ruby.js BINARY PROBE SCRIPT
import { readFileSync } from "node:fs";
import path from "node:path";
import { WASI } from "node:wasi";
import { RubyVM } from "@ruby/wasm-wasi";

const [binary, probe, script] = process.argv.slice(2);
// Ruby resolves a real path one folder at a time, so it has to see the outermost.
const outermost = `/${script.split(path.sep)[1]}`;
const wasi = new WASI({ version: "preview1", preopens: { [outermost]: outermost } });
const module = await globalThis.WebAssembly.compile(readFileSync(binary));
const { vm } = await RubyVM.instantiateModule({ module, wasip1: wasi });

const [probeLiteral, scriptLiteral] = [probe, script].map((file) => JSON.stringify(file));
vm.eval(`
  require "rubygems"
  $LOAD_PATH.unshift(File.expand_path("../lib", ${scriptLiteral}))
  require ${probeLiteral}
  load ${scriptLiteral}
`);
