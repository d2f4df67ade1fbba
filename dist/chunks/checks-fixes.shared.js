import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  Deletion,
  dependenciesIn,
  helpersOf,
  unmatchedEntryBudgets
} from "./checks.shared.js";
import {
  targetMatcher
} from "./config-target-matcher.shared.js";
import {
  notesOnUnreadGems
} from "./compare-gem-notes.shared.js";
import {
  definersOf,
  isRequire,
  readSmallText,
  runsAtLoad
} from "./graph-replay.shared.js";
import {
  isFixture
} from "./project-file-roles.shared.js";
import {
  pathMatcher,
  require_picomatch
} from "./picomatch.shared.js";
import {
  wordsOf
} from "./parse-words.shared.js";
import {
  childrenOf
} from "./parse-walk.shared.js";
import {
  featureOf,
  isOutside
} from "./graph-require-graph.shared.js";
import {
  GATING_KINDS
} from "./config-finding-kinds.shared.js";
import {
  baseName,
  folderOf,
  isWithin,
  relativeTo
} from "./project-paths.shared.js";
import {
  append,
  memoize,
  reaches
} from "./collections.shared.js";
import {
  __toESM
} from "./esbuild-helpers.shared.js";

// src/checks/fixes/deletion.ts
function whyNotDelete(line, lines) {
  const magicComment = lines.magicCommentBelow(line);
  if (magicComment !== void 0) {
    return `Ruby ignores the magic comment on line ${magicComment} because code comes before it, and deleting this line could turn it on`;
  }
  const description = lines.startOfDescription(line);
  if (description < line) {
    return `the comment on line ${description} may explain it; if the comment is out of date, delete both`;
  }
  if (lines.endOfTrailingComment(line) > line) {
    return `its comment continues on line ${line + 1}; if the comment is out of date, delete both`;
  }
  return void 0;
}

// src/checks/fixes/insertion.ts
var WRITTEN_REQUIRE = /^(\s*)require(?:_relative)?(\(\s*|\s*)(["']).*?\3(\s*\))?/;
var STRING = /^[^#"'\n]*(["'])(?:(?!\1|#\{|\\).)*\1/gm;
function insertionIn(lines, insertion) {
  const { statement, statementLines } = insertion;
  const [first] = statementLines;
  const last = statementLines.at(-1) ?? first;
  const requires = insertion.requires.filter(({ line: line2 }) => line2 >= first && line2 < last);
  const example = requires[0] ?? insertion.requires[0];
  const text = inStyleOf(example && lines.at(example.line), statement, lines);
  if (requires.length > 0) return { action: "insert", line: lineAmong(requires, insertion, lines), text };
  const line = lines.startOfDescription(first);
  const previous = insertion.requires.findLast((each) => each.line < line)?.line;
  if (previous !== void 0 && previous === lines.lastTextAbove(line)) {
    return { action: "insert", line: previous + 1, text };
  }
  return { action: "insert", line, text: `${lines.isBlank(line - 1) ? "" : "\n"}${text}
` };
}
function lineAmong(requires, { feature, isLibrary }, lines) {
  const libraries = requires.filter((each) => each.isLibrary);
  const peers = isLibrary ? libraries : requires;
  const isSorted = peers.every((each, index) => (peers[index - 1]?.feature ?? "") <= each.feature);
  const follower = peers.length === 0 ? requires[0] : peers.find((each) => each.feature > feature);
  if (isLibrary && isSorted && follower) return lines.startOfDescription(follower.line);
  return lines.endOfTrailingComment(peers.at(-1)?.line ?? 0) + 1;
}
function inStyleOf(example, statement, lines) {
  const [, indent = "", open = " ", quote = usualQuote(lines), close = ""] = WRITTEN_REQUIRE.exec(example ?? "") ?? [];
  const [, method, feature] = /^(\w+) "([^\\']*)"$/.exec(statement) ?? [];
  if (method === void 0) return indent + statement;
  const call = open.startsWith("(") && close ? `${open}${quote}${feature}${quote}${close}` : ` ${quote}${feature}${quote}`;
  return indent + method + call;
}
function usualQuote({ text }) {
  const quotes = Array.from(text.matchAll(STRING), ([, quote]) => quote);
  return quotes.filter((quote) => quote === "'").length * 2 > quotes.length ? "'" : '"';
}

// src/checks/fixes/lines.ts
var MAGIC_COMMENT = /^#!|^\s*#.*(coding\s*[:=]|(frozen.string.literal|warn.indent|warn.past.scope)\s*:)/i;
var DIRECTIVE = /^\s*#\s*(typed:|rbs_inline:|(rubocop|standard):(disable|enable|todo)\b|:(nocov|markup):|-\*-|vim?:)/;
var LICENCE = /copyright|\(c\) \d|©|licen[sc]e|warrant(y|ies)/i;
var SEPARATOR = /^\s*#[\s#*=+-]*$|^=end/;
var Lines = class {
  constructor(text) {
    this.text = text;
    this.lines = text.split(/\r?\n/);
  }
  text;
  lines;
  at(line) {
    return this.lines[line - 1] ?? "";
  }
  isBlank(line) {
    return this.at(line).trim() === "";
  }
  isComment(line) {
    return /^\s*#/.test(this.at(line));
  }
  /** The first line of the comment that describes `line`, or `line` itself if there is none. */
  startOfDescription(line) {
    let start = line;
    for (; ; ) {
      if (this.at(start - 1).startsWith("=end")) start = this.startOfBlockComment(start - 1);
      else if (this.isComment(start - 1) && !MAGIC_COMMENT.test(this.at(start - 1))) start -= 1;
      else break;
    }
    const comment = this.lines.slice(start - 1, line - 1);
    const prose = comment.findIndex((text) => !DIRECTIVE.test(text) && !SEPARATOR.test(text));
    if (prose < 0 || endsWithLicence(comment)) return line;
    return start + comment.slice(0, prose).findLastIndex((text) => DIRECTIVE.test(text)) + 1;
  }
  /** The last line of a comment that starts at the end of `line` and goes on below it, or `line` itself. */
  endOfTrailingComment(line) {
    const column = this.at(line).indexOf("#");
    let end = line;
    while (column > 0 && this.isComment(end + 1) && this.at(end + 1).indexOf("#") >= column) end += 1;
    return end;
  }
  /** The nearest line above `line` that is not blank, or 0. */
  lastTextAbove(line) {
    return this.lines.slice(0, line - 1).findLastIndex((text) => text.trim() !== "") + 1;
  }
  /** The first magic comment between `line` and the next line of code. */
  magicCommentBelow(line) {
    for (let next = line + 1; next <= this.lines.length; next += 1) {
      if (MAGIC_COMMENT.test(this.at(next))) return next;
      if (this.at(next).startsWith("=begin")) while (next < this.lines.length && !/^=end/.test(this.at(next))) next++;
      else if (!this.isComment(next) && !this.isBlank(next)) break;
    }
    return void 0;
  }
  startOfBlockComment(end) {
    const start = this.lines.slice(0, end).findLastIndex((text) => text.startsWith("=begin")) + 1;
    return start === 0 ? end : start;
  }
};
function endsWithLicence(comment) {
  const end = comment.findLastIndex((text) => !SEPARATOR.test(text)) + 1;
  const start = comment.slice(0, end).findLastIndex((text) => SEPARATOR.test(text)) + 1;
  return comment.slice(start, end).some((text) => LICENCE.test(text));
}

// src/graph/frameworks/bundler/setup.ts
function loadsBundlerSetup({ feature }) {
  return /^bundler\/(setup|inline)(\.rb)?$/.test(feature);
}
function callsBundlerSetup({ on = "", name }) {
  return /^(::)?Bundler$/.test(on) ? name === "setup" || name === "require" : on === "self" && name === "gemfile";
}

// src/checks/fixes/load-order.ts
var LoadOrder = class {
  constructor(analysis) {
    this.analysis = analysis;
  }
  analysis;
  /** The lines of `file` that set up Bundler, directly or through a file that they load. */
  bundlerSetupIn(file) {
    return this.linesThatReach(file, this.ownBundlerSetup);
  }
  /** The same for changes to `$LOAD_PATH`, and for `gem "name"`, which activates a version. */
  loadPathChangesIn(file) {
    return this.linesThatReach(file, this.ownLoadPathChanges);
  }
  /** The lines on which the file may stop loading, as in `return unless defined?(Rails)`. */
  returnsIn(file) {
    const linesIn = (code) => {
      if (!code || code.is === "def" || code.is === "lambda" || code.is === "open") return [];
      return code.is === "return" ? [code.line] : childrenOf(code).flatMap(linesIn);
    };
    return this.analysis.factsOf(file)?.program.flatMap(linesIn) ?? [];
  }
  /** Another file that sets up Bundler only after some entry has loaded `file`. */
  laterBundlerSetup(file) {
    for (const host of this.analysis.hostsOf(file)) {
      const lineToFile = new Map(host.chainTo(file).map(({ from, line }) => [from, line]));
      for (const [requirer, line] of lineToFile) {
        const first = Math.min(...this.bundlerSetupIn(requirer));
        if (first > line && first < Infinity) return requirer;
        if (first !== line && first < Infinity) break;
      }
    }
    return void 0;
  }
  ownBundlerSetup = memoize((file) => [
    ...this.analysis.factsOf(file)?.methodUses.filter(callsBundlerSetup) ?? [],
    ...this.analysis.links.from(file).filter(loadsBundlerSetup).map((link) => ({ name: link.feature, line: link.line, ...!runsAtLoad(link) && { later: true } }))
  ]);
  ownLoadPathChanges = memoize((file) => {
    const facts = this.analysis.factsOf(file);
    return [
      ...facts?.globalUses.filter(({ name }) => name === "$LOAD_PATH" || name === "$:") ?? [],
      ...facts?.methodUses.filter(({ on, name }) => on === "self" && name === "gem") ?? []
    ];
  });
  linesThatReach(file, usesIn) {
    const { links, project } = this.analysis;
    const loadsOf = (from) => links.from(from).filter((link) => runsAtLoad(link) && link.to !== file && project.layout.roles.has(link.to));
    const hasUse = (id) => usesIn(id).some(({ later }) => !later);
    const leading = loadsOf(file).filter(({ to }) => reaches([to], (id) => loadsOf(id).map((link) => link.to), hasUse));
    return [...usesIn(file), ...leading].map(({ line }) => line);
  }
};

// src/checks/fixes/unread-users.ts
var INSTALLED_PACKAGES = /(^|\/)(vendor\/(bundle|cache)|node_modules|\.bundle)\//;
async function usesInUnreadFiles(dead, model) {
  const { project, links, loads, needs, availability } = model;
  const linksOf = ({ file, line }) => links.from(file).filter((link) => link.line === line);
  const deleted = new Set(dead.flatMap(linksOf));
  const without = availability.without((link) => deleted.has(link));
  const losses = dead.flatMap(
    (finding) => linksOf(finding).map((link) => {
      const deletion = new Deletion(link, without, loads);
      const lost = [...deletion.nodes()].filter((id) => deletion.hostsThatLose(id).length > 0);
      return { finding, deletion, words: lost.flatMap(needs.wordsFor) };
    })
  );
  const filesWith = await unreadFilesByWord(new Set(losses.flatMap(({ words }) => words)), project);
  const uses = /* @__PURE__ */ new Map();
  for (const { finding, deletion, words } of losses) {
    for (const file of new Set(words.flatMap((word) => filesWith.get(word) ?? []).sort())) {
      const use = await useThatRelies(file, deletion, model);
      if (use) uses.set(finding, use);
      if (use) break;
    }
  }
  return uses;
}
async function useThatRelies(file, deletion, model) {
  const { project, needs, hosts } = model;
  const files = [file, ...helpersOf(file, project).filter((helper) => /\/(test_|spec_)?helper\.rb$/.test(helper))];
  await project.sources.fetch(files);
  const required = files.flatMap((each) => project.factsOf(each)?.features ?? []);
  const isRequired = (id) => required.includes(project.featureOf(id) ?? featureOf(id));
  const isLost = (id) => deletion.nodes().has(id) && deletion.hostsThatLose(id).some((host) => hosts.isStart(host) || isRequired(host));
  const uses = needs.namedIn(file).filter(({ certainty, name }) => certainty !== "possible" || /^[A-Z][\w:]*$/.test(name));
  return uses.find((use) => !use.isNamespace && definersOf(use).some(isLost) && !use.providers.some(isRequired));
}
async function unreadFilesByWord(words, project) {
  const { roles, revision } = project.layout;
  const files = [...roles].flatMap(([file, role]) => words.size > 0 && /^(test|vendored)$/.test(role) ? file : []);
  const byWord = /* @__PURE__ */ new Map();
  const search = async (file) => {
    for (const word of wordsOf(await readSmallText(revision, file) ?? ""))
      if (words.has(word)) append(byWord, word, file);
  };
  await Promise.all(files.filter((file) => !isFixture(file) && !INSTALLED_PACKAGES.test(file)).map(search));
  return byWord;
}

// src/checks/fixes/with-fixes.ts
var FIXABLE_KINDS = ["dead-require", "duplicate-require", "missing-require"];
async function withFixes(findings, analysis) {
  const { revision } = analysis.project.layout;
  const linesOf = memoize(async (file) => new Lines(new TextDecoder().decode(await revision.read(file))));
  const order = new LoadOrder(analysis);
  const isDeadInSource = ({ kind, status, file }) => kind === "dead-require" && status !== "fixed" && analysis.project.isSource(file);
  const unreadUses = await usesInUnreadFiles(findings.filter(isDeadInSource), analysis.model);
  const outcomeOf = async (finding) => {
    const { kind, file, fix } = finding;
    const use = unreadUses.get(finding);
    if (use) return { whyNoFix: `${use.file} relies on it`, message: onlyNeededBy(use, finding) };
    if (!fix) {
      const isMissing = kind === "missing-require";
      return { whyNoFix: isMissing ? "it needs more than a new require in this file" : "its line holds other code" };
    }
    if (fix.action === "insert") return insertionFor(finding, fix.text, await linesOf(file), analysis, order);
    const whyNoFix = whyNotDelete(fix.line, await linesOf(file));
    return whyNoFix === void 0 ? { fix } : { whyNoFix };
  };
  return Promise.all(
    findings.map(async (finding) => {
      if (finding.status === "fixed" || !FIXABLE_KINDS.includes(finding.kind)) return finding;
      const { fix, ...rest } = finding;
      return { ...rest, ...await outcomeOf(finding) };
    })
  );
}
function onlyNeededBy({ file, line, name }, { message }) {
  const advice = `But \`${file}:${line}\` uses \`${name.replace(/^#/, "")}\` without requiring it, so move the require there.`;
  return message.replace(", and no other file relies on the line", "").replace(/Delete (the line|it)\.$/, () => advice);
}
function insertionFor(finding, statement, lines, analysis, order) {
  const { file, feature = "", target = "" } = finding;
  const facts = analysis.factsOf(file);
  if (!facts || facts.problem) return { whyNoFix: "the file could not be parsed in full" };
  const library = target.startsWith("stdlib:") ? analysis.project.catalog.feature(feature) : void 0;
  if (library && changesOtherCode(library)) {
    return { whyNoFix: `loading ${feature} changes how other code behaves, so it may belong inside the method` };
  }
  const untilUse = facts.statementLines.filter((line) => line <= finding.line);
  const lastPlace = untilUse.at(-1) ?? 0;
  const bundlerSetup = Math.max(0, ...order.bundlerSetupIn(file));
  if (bundlerSetup >= lastPlace && bundlerSetup > 0) {
    return { whyNoFix: `the require would run before line ${bundlerSetup} sets up Bundler` };
  }
  const laterSetup = bundlerSetup === 0 ? order.laterBundlerSetup(file) : void 0;
  if (laterSetup !== void 0) return { whyNoFix: `the require would run before ${laterSetup} sets up Bundler` };
  const barriers = [...order.loadPathChangesIn(file), ...order.returnsIn(file)];
  const earliest = Math.max(bundlerSetup, ...barriers.filter((line) => line < lastPlace));
  const [first, ...rest] = untilUse.filter((line) => line > earliest);
  if (first === void 0) return { whyNoFix: "no statement before the use starts on a line of its own" };
  const requires = analysis.links.from(file).filter((link) => isRequire(link) && link.call?.alone && facts.statementLines.includes(link.line)).map((link) => ({ line: link.line, feature: link.feature, isLibrary: isOutside(link.to) }));
  const isLibrary = isOutside(target);
  return { fix: insertionIn(lines, { statement, feature, isLibrary, statementLines: [first, ...rest], requires }) };
}
function changesOtherCode({ hasEffect, methods }) {
  return hasEffect || methods.some(({ owner, name }) => owner === "Object" && /^(?!to_|pretty_)[a-z]/.test(name));
}

// src/project/generated-code.ts
var import_picomatch = __toESM(require_picomatch(), 1);
async function findGeneratedCode(revision, sources) {
  const files = [...revision.files.keys()].filter((file) => baseName(file) === ".gitattributes");
  files.sort((a, b) => a.length - b.length);
  const lists = files.map(async (file) => attributesIn(folderOf(file), await readSmallText(revision, file) ?? ""));
  const attributes = (await Promise.all(lists)).flat();
  return (file) => attributes.findLast(({ folder, matches }) => isWithin(folder, file) && matches(relativeTo(folder, file)))?.isSet ?? sources.get(file)?.generated === true;
}
function attributesIn(folder, text) {
  return text.split("\n").flatMap((line) => {
    const [pattern = "", ...settings] = line.trim().split(/\s+/);
    const setting = settings.findLast((each) => /^[-!]?linguist-generated(=|$)/.test(each));
    if (setting === void 0 || /^(#|\/$)/.test(pattern)) return [];
    const options = { dot: true, basename: !pattern.includes("/"), nobrace: true, noextglob: true, nonegate: true };
    return { folder, matches: (0, import_picomatch.default)(pattern.replace(/^\//, ""), options), isSet: !/^[-!]|=false$/.test(setting) };
  });
}

// src/compare/actionable.ts
async function actionable({ findings, notAnalysed }, project, touched = /* @__PURE__ */ new Set()) {
  if (findings.length + notAnalysed.length === 0) return { findings, notAnalysed };
  const { revision, sources, roles } = project.layout;
  const isGenerated = await findGeneratedCode(revision, sources);
  const isBrokenByChange = ({ kind, status, file }) => status === "new" && (kind === "missing-require" || kind === "broken-require") && !touched.has(file);
  return {
    findings: findings.flatMap((finding) => {
      if (!isGenerated(finding.file) || GATING_KINDS.includes(finding.kind)) return finding;
      return isBrokenByChange(finding) ? { ...finding, fix: void 0 } : [];
    }),
    notAnalysed: notAnalysed.filter(
      ({ file, reason }) => reason !== "computed-name" || !(roles.get(file) === "test" || isGenerated(file))
    )
  };
}

// src/config/unmatched-patterns.ts
function unmatchedPatterns(config, paths, libraries) {
  const rules = config.rules.filter((rule) => rule.type !== "budget");
  if (rules.length === 0) return [];
  const targets = [
    ...paths.map((id) => ({ id, feature: /(?:^|\/)lib\/(.+)\.rb$/.exec(id)?.[1] })),
    ...libraries
  ];
  const matchesNoFile = (pattern) => !paths.some(pathMatcher(config, [pattern]));
  const matchesNoTarget = (pattern) => !targets.some(targetMatcher(config, [pattern]));
  const isPath = (pattern) => /\.rb$|^(lib|app|\.\.)\//.test(pattern) || pattern.includes("/") && !matchesNoFile(pattern.replace(/\/.*/s, ""));
  const unmatchedIn = (rule) => ({
    ...rule.type === "forbid" ? { from: (rule.from ?? []).filter(matchesNoFile), forbid: rule.forbid.filter(isPath).filter(matchesNoTarget) } : { layers: rule.layers.flat().filter(matchesNoTarget) },
    except: rule.except.flatMap(({ from = [], to = [] }) => [
      ...from.filter(matchesNoFile),
      ...to.filter(matchesNoTarget)
    ])
  });
  return rules.flatMap(
    (rule) => Object.entries(unmatchedIn(rule)).flatMap(
      ([key, patterns]) => patterns.map(
        (pattern) => `In the rule \`${rule.name}\`, \`${key}: ${pattern}\` matches nothing. Correct or remove it.`
      )
    )
  );
}

// src/checks/rule-notes.ts
function notesOnRules(input) {
  const { analysis, config } = input;
  if (config.rules.length === 0) return [];
  const { project, links, gemLinks } = analysis;
  const { revision, tree } = project.layout;
  const paths = [...revision.files.keys()].flatMap((file) => tree.symlinks.pathsTo(file));
  const required = [...links.targets(), ...gemLinks.targets()].filter(isOutside);
  const libraries = [...required, ...Array.from(project.declaredGems(), (name) => `gem:${name}`)];
  const readsNoGems = project.declaredGems().size > 0 && project.gems.all().length === 0;
  return [
    ...unmatchedPatterns(config, paths, libraries.map(dependenciesIn(analysis).targetOf)),
    ...unmatchedEntryBudgets(input),
    ...(readsNoGems ? config.rules.filter(looksIntoGems) : []).map(
      ({ name }) => `The rule \`${name}\` checks the files inside gems, but no gem was read. Set \`read-gems\` to \`installed\` or \`download\`.`
    )
  ];
}
function looksIntoGems(rule) {
  return rule.type === "budget" ? "all_files" in { ...rule.limits, ...rule.growth } : rule.throughGems === true;
}

// src/compare/notes.ts
function notesOn(input) {
  const { analysis } = input;
  const { roles } = analysis.project.layout;
  return [
    ...roles.size === 0 ? ["There is no Ruby in this repository."] : [],
    ...notesOnRules(input),
    ...notesOnUnreadGems(analysis.project, input.other?.analysis.project)
  ];
}

export {
  withFixes,
  actionable,
  notesOn
};
