import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  baseName
} from "./project-paths.shared.js";

// src/project/file-roles.ts
var RUBY_FILE = /\.(rb|ru|rake|thor|gemspec)$|(^|\/)(Rakefile|Thorfile|Gemfile)$/;
var TOOLING = /\.(rake|thor|gemspec)$|(^|\/)(Rakefile|Thorfile|Gemfile|gems\.rb)$/;
var ERB_TEMPLATE = /\.(erb|tt|rhtml|erubis?|eruby|herb)$/;
var RUBY_TEMPLATE = /\.(jbuilder|builder|jb|rabl|arb|prawn|axlsx|csb)$|\.\w+\.ruby$/;
var INDENTED_TEMPLATE = /\.(haml|slim)$/;
var IN_VIEWS = /(^|\/)views\//;
var BROWSER_CODE = /\.([cm]?[jt]sx?|vue|svelte|coffee|s?css|sass|less|map)$/;
var NOT_TEXT = /\.(png|jpe?g|gif|webp|svg|ico|pdf|woff2?|[ot]tf|eot|zip|gz|jar|(doc|xls|ppt)x?|od[ts])$|(^|\/)\.(git)?keep$/i;
var YAML_DATA = /^(?!(.*\/)?(\.|locales?\/|pnpm-)).*\.ya?ml$/;
var VENDORED = /(^|\/)(vendor|node_modules|\.bundle)\//;
var GENERATOR_TEMPLATE = /^(?:(?!app\/)[^/]+\/)*?templates\/|(^|\/)generators\/.*\/templates\//;
var IN_TEST_FOLDER = /^(?:(?!(?:lib|app)\/)[^/]+\/)*?(?:tests?|specs?|features\/(?:support|step_definitions))\//;
var TEST_FILE = /(_test|_spec)\.rb$/;
var IN_LIBRARY = /(^|\/)(lib|app)\//;
function roleOf(path) {
  const isTemplate = templateSyntaxOf(path) !== void 0;
  if (!isTemplate && !RUBY_FILE.test(path)) return void 0;
  const role = roleOfFolder(path);
  if (role !== "source") return isTemplate && role === "test" ? void 0 : role;
  if (isTemplate) return "template";
  if (TOOLING.test(path)) return "tooling";
  return TEST_FILE.test(path) && !IN_LIBRARY.test(path) ? "test" : "source";
}
function roleOfFolder(path) {
  if (VENDORED.test(path)) return "vendored";
  return IN_TEST_FOLDER.test(path) ? "test" : "source";
}
function mayBeGeneratorTemplate(path) {
  return GENERATOR_TEMPLATE.test(path);
}
function isFixture(path) {
  return IN_TEST_FOLDER.test(path) && path.includes("/fixtures/");
}
function isTestSupport(path) {
  return /(^|[/_])(tests?|testing|specs?|dummy|rspec|minitest)[/_.]/.test(path);
}
function isTestCase(path) {
  return TEST_FILE.test(path) || /^(test|spec)_(?!helper)/.test(baseName(path));
}
function syntaxOf(path) {
  return templateSyntaxOf(path) ?? "ruby";
}
function templateSyntaxOf(path) {
  if (RUBY_FILE.test(path)) return void 0;
  if (ERB_TEMPLATE.test(path)) return "erb";
  if (RUBY_TEMPLATE.test(path)) return "ruby";
  if (INDENTED_TEMPLATE.test(path)) return path.endsWith(".haml") ? "haml" : "slim";
  if (YAML_DATA.test(path)) return "data";
  if (NOT_TEXT.test(path)) return void 0;
  if (mayBeGeneratorTemplate(path)) return "data";
  return IN_VIEWS.test(path) && !BROWSER_CODE.test(path) ? "words" : void 0;
}
function mayHaveShebang(path, isExecutable) {
  return !baseName(path).includes(".") && (isExecutable || /(^|\/)(bin|exe|libexec|scripts?)\/[^/]+$/.test(path));
}
function hasRubyShebang(text) {
  return /^#![^\n]*\b((j|truffle)?ruby|rails runner)/.test(text.slice(0, 200));
}

export {
  roleOf,
  roleOfFolder,
  mayBeGeneratorTemplate,
  isFixture,
  isTestSupport,
  isTestCase,
  syntaxOf,
  mayHaveShebang,
  hasRubyShebang
};
