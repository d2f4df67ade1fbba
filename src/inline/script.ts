import { readFileSync } from "node:fs";
import { assetPath } from "../assets.ts";
import { dataSectionOf } from "./data-section.ts";
import { heredoc, rubyArray, rubyString } from "./ruby-literal.ts";

/** What goes into the script. Every path is from the repository's root. */
export interface Pack {
  entry: string;
  files: ReadonlyMap<string, Buffer>;
  /** From a symbolic link to the packed file or folder that it names. */
  links: ReadonlyMap<string, string>;
  loadPaths: readonly string[];
  /** The folder that `require "./name"` starts from. */
  home: string;
  /** For each file that lists a folder, the files that it loads. */
  globbed: ReadonlyMap<string, readonly string[]>;
  wrap?: string;
}

const RUNTIME = ["archive", "hook", "file_access", "resolver", "features", "top_level", "namespace", "program"];

/** Ruby's warnings, and libraries that look for their caller, skip frames whose file is named like this. */
const RUNTIME_FILE = "<internal:require-diff>";

/** One Ruby script that contains the files and their loader. It defines no constant or local of its own. */
export async function writeScript(pack: Pack): Promise<Buffer> {
  const entry = pack.files.get(pack.entry) ?? Buffer.alloc(0);
  const runtime = heredoc(Buffer.from(`${RUNTIME.map(runtimeSource).join("")}\nProgram\n`), "END_OF_LOADER");
  const code = [
    `${shebangOf(entry)}\n`,
    `# encoding: utf-8\n`,
    `# Packed by require-diff. The original files follow the loader, each under its path.\n`,
    `Module.new.module_eval(${runtime.opening}, ${rubyString(RUNTIME_FILE)}).new(\n${runtime.body}`,
    `  __FILE__,\n`,
    `  entry: ${rubyString(pack.entry)},\n`,
    `  wrap: ${pack.wrap === undefined ? "nil" : rubyString(pack.wrap)},\n`,
    `  home: ${rubyString(pack.home)},\n`,
    `  load_paths: ${rubyArray(pack.loadPaths)},\n`,
    `  links: ${rubyHash(pack.links, rubyString)},\n`,
    `  globbed: ${rubyHash(pack.globbed, rubyArray)},\n`,
    `  files: {\n`,
    ...[...pack.files].map(([file, bytes]) => fileEntry(file, bytes)),
    `  }\n).start\n`,
  ];
  // Ruby opens `DATA` only for the main script, so the entry's `__END__` section goes at the end of this one.
  return Buffer.concat([Buffer.from(code.join("")), await dataSectionOf(entry)]);
}

function runtimeSource(name: string): string {
  const source = readFileSync(assetPath(`inline/runtime/${name}.rb`), "utf8").replaceAll("\r\n", "\n");
  return source.replace("# frozen_string_literal: true\n", "");
}

function fileEntry(file: string, bytes: Buffer): string {
  const { opening, body } = heredoc(bytes, "END_OF_FILE");
  return `\n    ${rubyString(file)} => ${opening},\n${body}`;
}

function rubyHash<Value>(map: ReadonlyMap<string, Value>, literal: (value: Value) => string): string {
  return `{${[...map].map(([key, value]) => `${rubyString(key)} => ${literal(value)}`).join(", ")}}`;
}

/** A shebang with switches, such as `-w`, is kept, since Ruby obeys them however the script is started. */
function shebangOf(entry: Buffer): string {
  const [line] = /^#!.*\bruby[\d.]* +-[ -~]*/.exec(entry.toString("latin1")) ?? ["#!/usr/bin/env ruby"];
  return line;
}
