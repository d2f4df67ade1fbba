import { type Code, literalText, type Try } from "./code.ts";
import { childrenOf } from "./walk.ts";

const ASKS_FOR_METHOD = /^(respond_to|(public_|private_)?method_defined)\?$/;
/** Each use searches the list of checked methods. Beyond this length, every name counts as checked. */
const MAX_METHODS = 100;

/** The names that code has checked for before it uses them. */
export class Guards {
  static readonly NONE = new Guards(false, []);
  static readonly ALL = new Guards(true, []);

  private constructor(
    readonly coversAll: boolean,
    private readonly methods: readonly string[],
  ) {}

  covers(name: string): boolean {
    return this.coversAll || this.methods.includes(name);
  }

  /**
   * The guards of code that depends on `test`. `defined?(Rails)` or a test of `RUBY_VERSION` guards every name, since
   * many others come with it. `respond_to?(:a)` guards only `a`.
   */
  after(test: Code | undefined): Guards {
    if (this.coversAll || !test) return this;
    if (test.is === "defined") return test.of.is === "variable" ? this : Guards.ALL;
    // The demonstration under `if __FILE__ == $0` does not run when the file is required.
    if (test.is === "call" && test.name === "==" && [test.on, ...test.args].some((side) => side?.is === "file"))
      return Guards.ALL;
    if (test.is === "constant") return test.path[0]?.startsWith("RUBY_") ? Guards.ALL : this;
    if (test.is === "call" && /^(const_defined|autoload)\?$/.test(test.name)) return Guards.ALL;
    const method = test.is === "call" && ASKS_FOR_METHOD.test(test.name) ? literalText(test.args[0]) : undefined;
    if (method !== undefined)
      return this.methods.length < MAX_METHODS ? new Guards(false, [...this.methods, method]) : Guards.ALL;
    return childrenOf(test).reduce<Guards>((guards, child) => guards.after(child), this);
  }
}

/** Whether the code expects a constant or a method to be missing. */
export function rescuesAbsence(code: Try): boolean {
  return rescues(code, ["NameError", "NoMethodError"]);
}

/** LoadError is not a StandardError, so a bare `rescue` does not catch it. */
export function rescuesLoadError(code: Try): boolean {
  return rescues(code, ["LoadError", "ScriptError", "Exception"]);
}

function rescues(code: Try, names: string[]): boolean {
  return code.rescues.some(({ errors }) =>
    errors.some((error) => error.is !== "constant" || names.includes(error.path.at(-1) ?? "")),
  );
}
