import { RubyObject } from "./values.ts";

const MAX_SUBJECT_LENGTH = 300;
const MAX_REPEATS = 2;
const MAX_CHOICES = 12;
/** Ruby's own syntax, and whatever could make a match take long: a repeated group, a reference back. */
const UNSUPPORTED = /\)[*+{]|\(\?[^:]|\[\[:|\\[1-9hHpGKRXgk]|[*+?}]\+|&&/;

/** A regular expression. The repository wrote it, so only those that are sure to be quick are ever run. */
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
