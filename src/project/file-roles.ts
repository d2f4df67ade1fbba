import type { Syntax } from "../parse/facts.ts";
import { baseName } from "./paths.ts";

/**
 * - `source`: the project's own Ruby.
 * - `tooling`: Rakefiles, gemspecs and the like, which a tool runs with its own libraries loaded.
 * - `template`: markup, YAML or a generator's template. It uses things, but nothing requires it.
 * - `vendored`: other people's code, read only when something loads it.
 */
export type Role = "source" | "test" | "tooling" | "template" | "vendored";

const RUBY_FILE = /\.(rb|ru|rake|thor|gemspec)$|(^|\/)(Rakefile|Thorfile|Gemfile)$/;
const TOOLING = /\.(rake|thor|gemspec)$|(^|\/)(Rakefile|Thorfile|Gemfile|gems\.rb)$/;
const ERB_TEMPLATE = /\.(erb|tt|rhtml|erubis?|eruby|herb)$/;
const RUBY_TEMPLATE = /\.(jbuilder|builder|jb|rabl|arb|prawn|axlsx|csb)$|\.\w+\.ruby$/;
const INDENTED_TEMPLATE = /\.(haml|slim)$/;
/** Gems add template languages to Rails and Sinatra, so a file of any name here may be a template. */
const IN_VIEWS = /(^|\/)views\//;
const BROWSER_CODE = /\.([cm]?[jt]sx?|vue|svelte|coffee|s?css|sass|less|map)$/;
const NOT_TEXT =
  /\.(png|jpe?g|gif|webp|svg|ico|pdf|woff2?|[ot]tf|eot|zip|gz|jar|(doc|xls|ppt)x?|od[ts])$|(^|\/)\.(git)?keep$/i;
/** Translations, dotfiles and pnpm's files are left out, since they do not refer to Ruby code. */
const YAML_DATA = /^(?!(.*\/)?(\.|locales?\/|pnpm-)).*\.ya?ml$/;
const VENDORED = /(^|\/)(vendor|node_modules|\.bundle)\//;
const GENERATOR_TEMPLATE = /^(?:(?!app\/)[^/]+\/)*?templates\/|(^|\/)generators\/.*\/templates\//;
/** A test folder counts only above `lib` and `app`, since `lib/rack/test` is a library. */
const IN_TEST_FOLDER = /^(?:(?!(?:lib|app)\/)[^/]+\/)*?(?:tests?|specs?|features\/(?:support|step_definitions))\//;
const TEST_FILE = /(_test|_spec)\.rb$/;
const IN_LIBRARY = /(^|\/)(lib|app)\//;

/** Undefined for a file that is neither Ruby nor a template, going by its name. */
export function roleOf(path: string): Role | undefined {
  const isTemplate = templateSyntaxOf(path) !== undefined;
  if (!isTemplate && !RUBY_FILE.test(path)) return undefined;
  const role = roleOfFolder(path);
  if (role !== "source") return isTemplate && role === "test" ? undefined : role;
  if (isTemplate) return "template";
  if (TOOLING.test(path)) return "tooling";
  return TEST_FILE.test(path) && !IN_LIBRARY.test(path) ? "test" : "source";
}

export function roleOfFolder(path: string): Role {
  if (VENDORED.test(path)) return "vendored";
  return IN_TEST_FOLDER.test(path) ? "test" : "source";
}

/** Ruby in such a folder is often there to be copied into another project, and need not be valid here. */
export function mayBeGeneratorTemplate(path: string): boolean {
  return GENERATOR_TEMPLATE.test(path);
}

/** Data for a test, which may be wrong on purpose. */
export function isFixture(path: string): boolean {
  return IN_TEST_FOLDER.test(path) && path.includes("/fixtures/");
}

/** A file that a gem ships for tests to use, such as a helper or a dummy application. */
export function isTestSupport(path: string): boolean {
  return /(^|[/_])(tests?|testing|specs?|dummy|rspec|minitest)[/_.]/.test(path);
}

/** A test that a runner loads, as opposed to a helper that tests require. */
export function isTestCase(path: string): boolean {
  return TEST_FILE.test(path) || /^(test|spec)_(?!helper)/.test(baseName(path));
}

export function syntaxOf(path: string): Syntax {
  return templateSyntaxOf(path) ?? "ruby";
}

function templateSyntaxOf(path: string): Syntax | undefined {
  if (RUBY_FILE.test(path)) return undefined;
  if (ERB_TEMPLATE.test(path)) return "erb";
  if (RUBY_TEMPLATE.test(path)) return "ruby";
  if (INDENTED_TEMPLATE.test(path)) return path.endsWith(".haml") ? "haml" : "slim";
  if (YAML_DATA.test(path)) return "data";
  if (NOT_TEXT.test(path)) return undefined;
  // A generator's `template` method runs a file of any name through ERB.
  if (mayBeGeneratorTemplate(path)) return "data";
  return IN_VIEWS.test(path) && !BROWSER_CODE.test(path) ? "words" : undefined;
}

/** Whether a file without an extension may be a Ruby script, which only its first line can show. */
export function mayHaveShebang(path: string, isExecutable: boolean): boolean {
  return !baseName(path).includes(".") && (isExecutable || /(^|\/)(bin|exe|libexec|scripts?)\/[^/]+$/.test(path));
}

export function hasRubyShebang(text: string): boolean {
  return /^#![^\n]*\b((j|truffle)?ruby|rails runner)/.test(text.slice(0, 200));
}
