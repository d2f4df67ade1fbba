import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  assetPath
} from "./assets.shared.js";
import "./esbuild-helpers.shared.js";

// src/inline/script.ts
import { readFileSync } from "node:fs";

// src/inline/data-section.ts
async function dataSectionOf(file) {
  if (!file.includes("__END__")) return Buffer.alloc(0);
  const { parseRuby } = await import("./parse-prism.js");
  return file.subarray(parseRuby(file).dataStart ?? file.length);
}

// src/inline/ruby-literal.ts
import { isUtf8 } from "node:buffer";
function rubyString(text) {
  const escaped = text.replace(/["\\#]/g, "\\$&").replace(new RegExp("\\p{Cc}", "gu"), (control) => `\\u{${hex(control)}}`);
  return `"${escaped}"`;
}
function rubyArray(items) {
  return `[${items.map(rubyString).join(", ")}]`;
}
function heredoc(bytes, label) {
  const text = bytes.toString("utf8");
  if (!isUtf8(bytes) || /[^\P{Cc}\n\t]/u.test(text)) {
    return {
      opening: `<<'BASE_64'.unpack1("m")`,
      body: `${bytes.toString("base64").replace(/.{1,76}/g, "$&\n")}BASE_64
`
    };
  }
  const lines = new Set(text.split("\n"));
  let end = label;
  for (let attempt = 2; lines.has(end); attempt++) end = `${label}_${attempt}`;
  return text.endsWith("\n") ? { opening: `<<'${end}'`, body: `${text}${end}
` } : { opening: `<<'${end}'.chomp`, body: `${text}
${end}
` };
}
function hex(character) {
  return character.charCodeAt(0).toString(16);
}

// src/inline/script.ts
var RUNTIME = ["archive", "hook", "file_access", "resolver", "features", "top_level", "namespace", "program"];
var RUNTIME_FILE = "<internal:require-diff>";
async function writeScript(pack) {
  const entry = pack.files.get(pack.entry) ?? Buffer.alloc(0);
  const runtime = heredoc(Buffer.from(`${RUNTIME.map(runtimeSource).join("")}
Program
`), "END_OF_LOADER");
  const code = [
    `${shebangOf(entry)}
`,
    `# encoding: utf-8
`,
    `# Packed by require-diff. The original files follow the loader, each under its path.
`,
    `Module.new.module_eval(${runtime.opening}, ${rubyString(RUNTIME_FILE)}).new(
${runtime.body}`,
    `  __FILE__,
`,
    `  entry: ${rubyString(pack.entry)},
`,
    `  wrap: ${pack.wrap === void 0 ? "nil" : rubyString(pack.wrap)},
`,
    `  home: ${rubyString(pack.home)},
`,
    `  load_paths: ${rubyArray(pack.loadPaths)},
`,
    `  links: ${rubyHash(pack.links, rubyString)},
`,
    `  globbed: ${rubyHash(pack.globbed, rubyArray)},
`,
    `  files: {
`,
    ...[...pack.files].map(([file, bytes]) => fileEntry(file, bytes)),
    `  }
).start
`
  ];
  return Buffer.concat([Buffer.from(code.join("")), await dataSectionOf(entry)]);
}
function runtimeSource(name) {
  const source = readFileSync(assetPath(`inline/runtime/${name}.rb`), "utf8").replaceAll("\r\n", "\n");
  return source.replace("# frozen_string_literal: true\n", "");
}
function fileEntry(file, bytes) {
  const { opening, body } = heredoc(bytes, "END_OF_FILE");
  return `
    ${rubyString(file)} => ${opening},
${body}`;
}
function rubyHash(map, literal) {
  return `{${[...map].map(([key, value]) => `${rubyString(key)} => ${literal(value)}`).join(", ")}}`;
}
function shebangOf(entry) {
  const [line] = /^#!.*\bruby[\d.]* +-[ -~]*/.exec(entry.toString("latin1")) ?? ["#!/usr/bin/env ruby"];
  return line;
}
export {
  writeScript
};
