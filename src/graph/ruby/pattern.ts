import { RubyObject } from "./values.ts";

const MAX_SUBJECT_LENGTH = 300;
const MAX_REPEATS = 2;
const MAX_CHOICES = 12;
/**
 * Syntax that only Ruby has, and anything that could make a match slow, such as a repeated group or a backreference.
 */
const UNSUPPORTED = /\)[*+{]|\(\?[^:]|\[\[:|\\[1-9hHpGKRXgk]|[*+?}]\+|&&/;

/**
 * A regular expression. It comes from the repository and is untrusted, so it is run only if it is certain to be fast.
 */
export class Pattern extends RubyObject {
  readonly className = "Regexp";

  constructor(
    private readonly source: string,
    private readonly flags: string,
  ) {
    super();
  }

  /** Undefined where it may not be run on this text. */
  compileFor(subject: string, isGlobal = false): RegExp | undefined {
    const { source, flags } = this;
    const count = (syntax: RegExp): number => source.replace(/\\./g, "").match(syntax)?.length ?? 0;
    const isSlow = count(/[*+{]/g) > MAX_REPEATS || count(/[?|]/g) > MAX_CHOICES || subject.length > MAX_SUBJECT_LENGTH;
    if (isSlow || UNSUPPORTED.test(source) || /[^io]/.test(flags)) return undefined;
    const anchored = source.replace(/\\(.)/g, (escape, letter) =>
      letter === "A" ? "^" : /z/i.test(escape) ? "$" : escape,
    );
    try {
      return new RegExp(anchored, `${flags.includes("i") ? "i" : ""}${isGlobal ? "g" : ""}`);
    } catch {
      return undefined;
    }
  }

  matches(subject: string | undefined): boolean | undefined {
    return subject === undefined ? undefined : this.compileFor(subject)?.test(subject);
  }
}
