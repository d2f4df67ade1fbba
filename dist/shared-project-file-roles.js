import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  baseName
} from "./shared-project-paths.js";

// src/project/file-roles.ts
var RUBY_FILE = /\.(rb|ru|rake|gemspec)$|(^|\/)(Rakefile|Gemfile)$/;
var TOOLING = /\.(rake|gemspec)$|(^|\/)(Rakefile|Gemfile|gems\.rb)$/;
var ERB_TEMPLATE = /\.(erb|tt|rhtml)$/;
var RUBY_TEMPLATE = /\.(jbuilder|builder)$/;
var OTHER_TEMPLATE = /\.(haml|slim)$/;
var YAML_DATA = /^(?!\.|.*\/\.|(.*\/)?locales?\/).*\.ya?ml$/;
var VENDORED = /(^|\/)(vendor|node_modules|\.bundle)\//;
var GENERATOR_TEMPLATE = /^(?:(?!app\/)[^/]+\/)*?templates\/|(^|\/)generators\/.*\/templates\//;
var IN_TEST_FOLDER = /^(?:(?!(?:lib|app)\/)[^/]+\/)*?(?:tests?|specs?|features\/(?:support|step_definitions))\//;
var TEST_FILE = /(_test|_spec)\.rb$/;
var IN_LIBRARY = /(^|\/)(lib|app)\//;
function roleOf(path) {
  const isTemplate = [ERB_TEMPLATE, RUBY_TEMPLATE, OTHER_TEMPLATE, YAML_DATA].some((pattern) => pattern.test(path));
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
function isTestCase(path) {
  return TEST_FILE.test(path) || /^(test|spec)_(?!helper)/.test(baseName(path));
}
function syntaxOf(path) {
  if (ERB_TEMPLATE.test(path)) return "erb";
  if (YAML_DATA.test(path)) return "yaml";
  return OTHER_TEMPLATE.test(path) ? "words" : "ruby";
}
function mayHaveShebang(path, isExecutable) {
  return !baseName(path).includes(".") && (isExecutable || /(^|\/)(bin|exe|libexec|scripts?)\/[^/]+$/.test(path));
}
function hasRubyShebang(text) {
  return /^#![^\n]*\b(j|truffle)?ruby/.test(text.slice(0, 200));
}

export {
  roleOf,
  roleOfFolder,
  mayBeGeneratorTemplate,
  isFixture,
  isTestCase,
  syntaxOf,
  mayHaveShebang,
  hasRubyShebang
};
