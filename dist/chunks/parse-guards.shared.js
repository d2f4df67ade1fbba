import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  childrenOf,
  literalText
} from "./parse-walk.shared.js";

// src/parse/source-text.ts
function decodeText(bytes) {
  return new TextDecoder(utf16Of(bytes) ?? "utf-8").decode(bytes);
}
function utf16Of([a, b, c, d]) {
  if (a === 255 && b === 254 || b === 0 && d === 0 && a !== 0 && c !== 0) return "utf-16le";
  if (a === 254 && b === 255 || a === 0 && c === 0 && b !== 0 && d !== 0) return "utf-16be";
  return void 0;
}

// src/parse/guards.ts
var ASKS_FOR_METHOD = /^(respond_to|(public_|private_)?method_defined)\?$/;
var MAX_METHODS = 100;
var Guards = class _Guards {
  constructor(coversAll, methods) {
    this.coversAll = coversAll;
    this.methods = methods;
  }
  coversAll;
  methods;
  static NONE = new _Guards(false, []);
  static ALL = new _Guards(true, []);
  covers(name) {
    return this.coversAll || this.methods.includes(name);
  }
  /**
   * The guards of code that depends on `test`. `defined?(Rails)` or a test of `RUBY_VERSION` guards every name, since
   * many others come with it. `respond_to?(:a)` guards only `a`.
   */
  after(test) {
    if (this.coversAll || !test) return this;
    if (test.is === "defined") return test.of.is === "variable" ? this : _Guards.ALL;
    if (test.is === "call" && test.name === "==" && [test.on, ...test.args].some((side) => side?.is === "file"))
      return _Guards.ALL;
    if (test.is === "constant") return test.path[0]?.startsWith("RUBY_") ? _Guards.ALL : this;
    if (test.is === "call" && /^(const_defined|autoload)\?$/.test(test.name)) return _Guards.ALL;
    const method = test.is === "call" && ASKS_FOR_METHOD.test(test.name) ? literalText(test.args[0]) : void 0;
    if (method !== void 0)
      return this.methods.length < MAX_METHODS ? new _Guards(false, [...this.methods, method]) : _Guards.ALL;
    return childrenOf(test).reduce((guards, child) => guards.after(child), this);
  }
};
function rescuesAbsence(code) {
  return rescues(code, ["NameError", "NoMethodError"]);
}
function rescuesLoadError(code) {
  return rescues(code, ["LoadError", "ScriptError", "Exception"]);
}
function rescues(code, names) {
  return code.rescues.some(
    ({ errors }) => errors.some((error) => error.is !== "constant" || names.includes(error.path.at(-1) ?? ""))
  );
}

export {
  decodeText,
  utf16Of,
  Guards,
  rescuesAbsence,
  rescuesLoadError
};
