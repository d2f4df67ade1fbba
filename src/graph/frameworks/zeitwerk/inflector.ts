import { RubyObject } from "../../ruby/values.ts";

/** Turns the name of a file or a folder into the name of a constant. */
export class Inflector extends RubyObject {
  readonly className = "Zeitwerk::Inflector";
  /** What `inflect` was given. */
  readonly overrides = new Map<string, string>();
  /** The rule for all other names. It gives undefined where the rule is code that we do not follow. */
  camelize: (stem: string) => string | undefined = capitalizeWords;

  /** A gem's inflector expects `VERSION` in `lib/NAME/version.rb`. */
  constructor(private readonly versionFile?: string) {
    super();
  }

  static forGem(mainFile: string): Inflector {
    return new Inflector(`${mainFile.replace(/\.rb$/, "")}/version.rb`);
  }

  static unknown(): Inflector {
    return Object.assign(new Inflector(), { camelize: () => undefined });
  }

  nameFor(path: string): string | undefined {
    const stem = stemOf(path);
    return path === this.versionFile ? "VERSION" : (this.overrides.get(stem) ?? this.camelize(stem));
  }
}

export function stemOf(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1).replace(/\.rb$/, "");
}

/** `basename.split("_").each(&:capitalize!).join` */
export function capitalizeWords(stem: string): string {
  return stem
    .split("_")
    .map((word) => word.charAt(0).toUpperCase() + word.slice(1).toLowerCase())
    .join("");
}
