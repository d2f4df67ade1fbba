import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  childrenOf,
  literalText
} from "./shared-parse-walk.js";

// src/parse/guards.ts
var ASKS_FOR_METHOD = /^(respond_to|(public_|private_)?method_defined)\?$/;
var MAX_METHODS = 100;
var Guards = class _Guards {
  constructor(all, methods) {
    this.all = all;
    this.methods = methods;
  }
  all;
  methods;
  static NONE = new _Guards(false, []);
  static ALL = new _Guards(true, []);
  covers(name) {
    return this.all || this.methods.includes(name);
  }
  /** A test for a constant or a platform may stand for anything that comes with it; one for a method is exact. */
  after(test) {
    if (this.all || !test) return this;
    if (test.is === "defined") return test.of.is === "variable" ? this : _Guards.ALL;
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
  Guards,
  rescuesAbsence,
  rescuesLoadError
};
