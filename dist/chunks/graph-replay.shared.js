import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  hasRubyShebang,
  isTestSupport,
  mayBeGeneratorTemplate,
  mayHaveShebang,
  roleOf,
  roleOfFolder,
  syntaxOf
} from "./project-file-roles.shared.js";
import {
  Symlinks
} from "./project-symlinks.shared.js";
import {
  globMatcher,
  pathMatcher,
  require_picomatch
} from "./picomatch.shared.js";
import {
  UserError
} from "./user-error.shared.js";
import {
  decodeText,
  rescuesAbsence,
  rescuesLoadError
} from "./parse-guards.shared.js";
import {
  CASE_SUBJECT,
  childrenOf,
  contains,
  emptyFacts,
  literalText,
  looksLikeLoad,
  partsOf,
  routineOf,
  stepsOf
} from "./parse-walk.shared.js";
import {
  assetPath
} from "./assets.shared.js";
import {
  parseLockfile
} from "./gems-lockfile.shared.js";
import {
  FileTooLarge
} from "./git-revision.shared.js";
import {
  GemProblem
} from "./gems-versions.shared.js";
import {
  MAX_FILE_BYTES
} from "./parse-limits.shared.js";
import {
  featureOf,
  isOutside
} from "./graph-require-graph.shared.js";
import {
  ENVIRONMENT,
  Either,
  LOCAL_ENVIRONMENTS,
  List,
  MAX_TEXT_LENGTH,
  PRODUCTION,
  PartialString,
  Pathname,
  RubyObject,
  Sym,
  Table,
  applicationRootOf,
  areEqual,
  concatenate,
  either,
  environmentsOf,
  flatten,
  keywordIn,
  optionsOf,
  textOf,
  textsOf,
  truthOf
} from "./graph-ruby-values.shared.js";
import {
  GEMS_FOLDER,
  baseName,
  folderOf,
  gemFolderOf,
  isInGem,
  isWithin,
  joinPath,
  normalizeName,
  relativeTo
} from "./project-paths.shared.js";
import {
  append,
  closure,
  groupBy,
  memoize,
  once,
  remember,
  uniqueBy
} from "./collections.shared.js";
import {
  __commonJS,
  __toESM
} from "./esbuild-helpers.shared.js";

// node_modules/ignore/index.js
var require_ignore = __commonJS({
  "node_modules/ignore/index.js"(exports, module) {
    function makeArray(subject) {
      return Array.isArray(subject) ? subject : [subject];
    }
    var UNDEFINED = void 0;
    var EMPTY = "";
    var SPACE = " ";
    var ESCAPE = "\\";
    var REGEX_LITERAL_SPECIAL = /[.*+?()[\]{}^$|\\/]/;
    var BOM = "\uFEFF";
    var REGEX_ANCHORED_GLOBSTAR = /^\/\*{2,}$/;
    var REGEX_REPLACE_LEADING_EXCAPED_EXCLAMATION = /^\\!/;
    var REGEX_REPLACE_LEADING_EXCAPED_HASH = /^\\#/;
    var REGEX_SPLITALL_CRLF = /\r?\n/g;
    var DOUBLE_SLASH = "//";
    var SLASH_CODE = 47;
    var DOT_CODE = 46;
    var SLASH = "/";
    var TMP_KEY_IGNORE = "node-ignore";
    if (typeof Symbol !== "undefined") {
      TMP_KEY_IGNORE = /* @__PURE__ */ Symbol.for("node-ignore");
    }
    var KEY_IGNORE = TMP_KEY_IGNORE;
    var define = (object, key, value) => {
      Object.defineProperty(object, key, { value });
      return value;
    };
    var RETURN_FALSE = () => false;
    var POSIX_CLASSES = {
      alnum: "0-9A-Za-z",
      alpha: "A-Za-z",
      blank: " \\t",
      cntrl: "\\x00-\\x1f\\x7f",
      digit: "0-9",
      graph: "!-.0-~",
      lower: "a-z",
      print: " -.0-~",
      punct: "!-.:-@\\[-`{-~",
      // git's `sane-ctype.h` classifies \v and \f as control, not space,
      //   unlike C's `isspace`
      space: " \\t\\n\\r",
      upper: "A-Z",
      xdigit: "0-9A-Fa-f"
    };
    var CLASS_MEMBERS_TO_ESCAPE = "\\]^-[";
    var escapeMember = (char) => CLASS_MEMBERS_TO_ESCAPE.indexOf(char) < 0 ? char : ESCAPE + char;
    var NON_SLASH = "(?!\\/)";
    var classSource = (negated, body) => {
      if (negated) {
        return `[^\\/${body}]`;
      }
      const source = `[${body}]`;
      return new RegExp(source).test("/") ? NON_SLASH + source : source;
    };
    var scanBracket = (pattern, start2) => {
      const { length } = pattern;
      let index2 = start2 + 1;
      let negated = EMPTY;
      const lead = pattern[index2];
      if (lead === "!" || lead === "^") {
        negated = "^";
        index2++;
      }
      let body = EMPTY;
      let prev = EMPTY;
      for (; ; ) {
        const char = pattern[index2];
        if (char === UNDEFINED) {
          return null;
        }
        if (char === ESCAPE) {
          const escaped = pattern[++index2];
          body += escapeMember(escaped);
          prev = escaped;
        } else if (char === "-" && prev && index2 + 1 < length && pattern[index2 + 1] !== "]") {
          index2++;
          let to = pattern[index2];
          if (to === ESCAPE) {
            to = pattern[index2 += 1];
          }
          if (prev <= to) {
            body += `-${escapeMember(to)}`;
          }
          prev = EMPTY;
        } else if (char === "[" && pattern[index2 + 1] === ":") {
          const nameStart = index2 + 2;
          let end = nameStart;
          while (end < length && pattern[end] !== "]") {
            end++;
          }
          if (end === length) {
            return null;
          }
          if (end > nameStart && pattern[end - 1] === ":") {
            const name = pattern.slice(nameStart, end - 1);
            if (!Object.prototype.hasOwnProperty.call(POSIX_CLASSES, name)) {
              return null;
            }
            body += POSIX_CLASSES[name];
            prev = EMPTY;
            index2 = end;
          } else {
            body += escapeMember("[");
            prev = "[";
            index2 = nameStart - 2;
          }
        } else {
          body += escapeMember(char);
          prev = char;
        }
        index2++;
        if (pattern[index2] === "]") {
          return {
            end: index2,
            source: classSource(negated, body)
          };
        }
      }
    };
    var NEVER_MATCH = "[]";
    var PLACEHOLDER = "\0";
    var REGEX_RESTORE_PLACEHOLDER = new RegExp(
      `${PLACEHOLDER}(\\d+)${PLACEHOLDER}`,
      "g"
    );
    var TRAILING_WILDCARD = "\uE000";
    var TRAILING_DOUBLESTAR = "\uE001";
    var isReserved = (char) => char === PLACEHOLDER || char === TRAILING_WILDCARD || char === TRAILING_DOUBLESTAR;
    var extractBrackets = (pattern) => {
      const sources = [];
      const hold = (source) => `${PLACEHOLDER}${sources.push(source) - 1}${PLACEHOLDER}`;
      const { length } = pattern;
      let out = EMPTY;
      let index2 = 0;
      while (index2 < length) {
        const char = pattern[index2];
        if (char === ESCAPE) {
          const escaped = pattern[index2 + 1];
          if (escaped === SLASH && index2 + 2 === length) {
            out += hold(NEVER_MATCH);
          } else if (escaped === "*" || escaped === "[" || escaped === SPACE) {
            out += pattern.slice(index2, index2 + 2);
          } else {
            out += hold(
              REGEX_LITERAL_SPECIAL.test(escaped) ? ESCAPE + escaped : isReserved(escaped) ? `[${escaped}]` : escaped
            );
          }
          index2 += 2;
        } else if (isReserved(char)) {
          out += hold(`[${char}]`);
          index2++;
        } else if (char === "[") {
          const scanned = scanBracket(pattern, index2);
          if (scanned === null) {
            out += hold(NEVER_MATCH);
            index2 = length;
          } else {
            out += hold(scanned.source);
            index2 = scanned.end + 1;
          }
        } else {
          out += char;
          index2++;
        }
      }
      return {
        source: out,
        sources
      };
    };
    var DIRECT = null;
    var REGEX_INNER_SLASH = /\/(?!$)/;
    var WILDCARD2 = "[^\\/]*";
    var REPLACERS = [
      // Replace (\ ) with ' '
      // Only a space: an escaped tab or other whitespace is already a literal by
      //   the time it reaches here, and a bare tab must be left as one, not turned
      //   into a space.
      // (\ ) -> ' '
      // (\\ ) -> '\\ '
      // (\\\ ) -> '\\ '
      [
        // A run of backslashes is taken whole, from its first one, so no match
        //   ever starts again inside it -- `(\\+?) ` did, which made a long run
        //   quadratic.
        /(\\+)( ?)/g,
        (_, run, space) => space ? run.slice(0, run.length - run.length % 2) + SPACE : run,
        ESCAPE + SPACE
      ],
      // git's wildmatch() reads a run of two or more asterisks as one globstar
      //   whenever the run fills a path segment: it starts the pattern or follows
      //   a `/`, and it ends the pattern or comes before a `/`. A run of two is
      //   already `**`; a longer one is folded into `**` here, so the steps
      //   below only ever have to know `**`.
      // `***/foo` -> `**/foo`, `a/***/b` -> `a/**/b`, `a/***` -> `a/**`
      // git also takes a run beside a literal prefix (`a***/b`) or beside an
      //   escaped slash (`***\/b`) as a globstar, and this does not; the README
      //   lists both, under "A run of asterisks".
      [
        /(^|\/)\*{3,}(?=\/|$)/g,
        (_, start2) => `${start2}**`,
        "*"
      ],
      // Escape metacharacters
      // which is written down by users but means special for regular expressions.
      // > There are 12 characters with special meanings:
      // > - the backslash \,
      // > - the caret ^,
      // > - the dollar sign $,
      // > - the period or dot .,
      // > - the vertical bar or pipe symbol |,
      // > - the question mark ?,
      // > - the asterisk or star *,
      // > - the plus sign +,
      // > - the opening parenthesis (,
      // > - the closing parenthesis ),
      // > - and the opening square bracket [,
      // > - the opening curly brace {,
      // > These special characters are often called "metacharacters".
      [
        /[\\$.|*+(){^]/g,
        (match) => `\\${match}`
      ],
      [
        // > a question mark (?) matches a single character
        /(?!\\)\?/g,
        () => "[^/]",
        "?"
      ],
      // leading slash
      [
        // > A leading slash matches the beginning of the pathname.
        // > For example, "/*.c" matches "cat-file.c" but not "mozilla-sha1/sha1.c".
        // A leading slash matches the beginning of the pathname
        /^\//,
        () => "^",
        SLASH
      ],
      // replace special metacharacter slash after the leading slash
      [
        /\//g,
        () => "\\/",
        SLASH
      ],
      [
        // > A leading "**" followed by a slash means match in all directories.
        // > For example, "**/foo" matches file or directory "foo" anywhere,
        // > the same as pattern "foo".
        // > "**/foo/bar" matches file or directory "bar" anywhere that is directly
        // >   under directory "foo".
        // Notice that the '*'s have been replaced as '\\*'
        /^\^*(?:\\\*\\\*\\\/)+/,
        // '**/foo' <-> 'foo'
        () => "(?:^|\\/)",
        "*"
      ],
      // starting
      [
        // there will be no leading '/'
        //   (which has been replaced by section "leading slash")
        // If starts with '**', adding a '^' to the regular expression also works
        DIRECT,
        (source, pattern) => {
          if (!source || source[0] === "^" || source[0] === "(") {
            return source;
          }
          const anchor = !REGEX_INNER_SLASH.test(pattern) ? "(?:^|\\/)" : "^";
          return anchor + source;
        }
      ],
      // two globstars
      [
        // Use lookahead assertions so that we could match more than one `'/**'`
        /\\\/\\\*\\\*(?=\\\/|$)/g,
        // Zero, one or several directories
        // should not use '*', or it will be replaced by the next replacer
        // Check if it is not the last `'/**'`
        (_, index2, str) => index2 + 6 < str.length ? str.slice(index2 + 6) === "\\/" ? "(?:\\/[^\\/]+)+" : "(?:\\/[^\\/]+)*" : `\\/${TRAILING_DOUBLESTAR}`,
        "*"
      ],
      // normal intermediate wildcards
      [
        // Never replace escaped '*'
        // ignore rule '\*' will match the path '*'
        // 'abc.*/' -> go
        // 'abc.*'  -> skip this rule,
        //    coz trailing single wildcard will be handed by [trailing wildcard]
        /(^|[^\\])(?:\\\*)+(?!$)/g,
        // '*.js' matches '.js'
        // '*.js' doesn't match 'abc'
        // 1. An asterisk "*" matches anything except a slash.
        // 2. Other consecutive asterisks are considered regular asterisks
        //    and collapse into one non-slash wildcard run.
        (_, p1) => p1 + WILDCARD2,
        "*"
      ],
      // trailing wildcard, held apart from a literal star
      [
        // The step above leaves a trailing `*` alone, so a single `\*` is all that
        //   can be left at the end here, and what stands in front of it says which
        //   kind it is. A wildcard arrives as the escaper wrote it, `\*` with
        //   nothing before it; a literal arrives as the user's own escape, which
        //   the escaper doubled, and then the star's own -- `\\` and then `\*`.
        //   There is no third case: every backslash still reaching the chain is
        //   one `\*`, `\[` or `\ ` carries itself, and each is followed by its
        //   own character, so a longer run can never form. This runs while the
        //   two are still distinct, before the unescape steps below collapse the
        //   literal onto the very `\*` a wildcard leaves behind.
        /(^|[^\\])((?:\\\\)*)\\\*$/,
        (match, p1, p2) => p2 === EMPTY ? p1 + TRAILING_WILDCARD : match,
        "*"
      ],
      [
        // unescape, revert step 3 except for back slash
        // For example, if a user escape a '\\*',
        // after step 3, the result will be '\\\\\\*'
        /\\\\\\(?=[$.|*+(){^])/g,
        () => ESCAPE,
        ESCAPE + ESCAPE
      ],
      [
        // '\\\\' -> '\\'
        /\\\\/g,
        () => ESCAPE,
        ESCAPE + ESCAPE
      ],
      [
        // Every real bracket expression -- POSIX classes included -- has already
        //   been held aside by `extractBrackets`, so the only `[` left in the
        //   pattern is an escaped, literal one.
        // A backslash could only stand at the end of the range if it quoted the
        //   `]`, and `\]` is held aside long before this.
        /\\\[([^\]/]*?)($|\])/g,
        // '\\[bar]' -> '\\\\[bar]'
        (match, range, close) => `\\[${range}${close}`,
        "["
      ],
      // ending
      [
        // 'js' will not match 'js.'
        // 'ab' will not match 'abc'
        DIRECT,
        // WTF!
        // https://git-scm.com/docs/gitignore
        // changes in [2.22.1](https://git-scm.com/docs/gitignore/2.22.1)
        // which re-fixes #24, #38
        // > If there is a separator at the end of the pattern then the pattern
        // > will only match directories, otherwise the pattern can match both
        // > files and directories.
        // 'js*' will not match 'a.js'
        // 'js/' will not match 'a.js'
        // 'js' will match 'a.js' and 'a.js/'
        (source) => {
          const last = source[source.length - 1];
          if (!last || last === TRAILING_WILDCARD || last === TRAILING_DOUBLESTAR) {
            return source;
          }
          return last === SLASH ? `${source}$` : `${source}(?=$|\\/$)`;
        }
      ]
    ];
    var REGEX_REPLACE_TRAILING_WILDCARD = /(^|\\\/)?\uE000$/;
    var MODE_IGNORE = "regex";
    var MODE_CHECK_IGNORE = "checkRegex";
    var UNDERSCORE = "_";
    var replaceTrailingWildcard = (_, p1) => {
      const prefix = p1 ? `${p1}[^/]+` : "[^/]*";
      return `${prefix}(?=$|\\/$)`;
    };
    var REGEX_REPLACE_TRAILING_DOUBLESTAR = /\uE001$/;
    var replaceTrailingDoublestar = () => "[\\s\\S]";
    var separatorAfter = (run, at) => {
      let separator = EMPTY;
      for (let index2 = at + 1; index2 < run.length && !run[index2].wildcard; index2++) {
        separator += run[index2].single;
      }
      return separator;
    };
    var pinWildcards = (source) => {
      if (source.indexOf(WILDCARD2) < 0) {
        return source;
      }
      const tokens = [];
      const { length } = source;
      let index2 = 0;
      while (index2 < length) {
        const char = source[index2];
        if (source.startsWith(WILDCARD2, index2)) {
          tokens.push({ wildcard: true });
          index2 += WILDCARD2.length;
        } else if (char === "[") {
          let end = index2 + 1;
          if (source[end] === "^") {
            end++;
          }
          if (source[end] === "]") {
            end++;
          }
          while (end < length && source[end] !== "]") {
            end += source[end] === ESCAPE ? 2 : 1;
          }
          end++;
          tokens.push({ single: source.slice(index2, end) });
          index2 = end;
        } else if (char === ESCAPE) {
          tokens.push({ single: source.slice(index2, index2 + 2) });
          index2 += 2;
        } else if (char === "(") {
          let depth = 0;
          let end = index2;
          do {
            if (source[end] === ESCAPE) {
              end++;
            } else if (source[end] === "(") {
              depth++;
            } else if (source[end] === ")") {
              depth--;
            }
            end++;
          } while (end < length && depth > 0);
          if ("*+?".indexOf(source[end]) >= 0) {
            end++;
          }
          tokens.push({ boundary: source.slice(index2, end) });
          index2 = end;
        } else if (char === "^" || char === "$") {
          tokens.push({ boundary: char });
          index2++;
        } else {
          tokens.push({ single: char });
          index2++;
        }
      }
      let out = EMPTY;
      let run = [];
      const flush = () => {
        let lastWildcard;
        run.forEach((token, at) => {
          if (token.wildcard) {
            lastWildcard = at;
          }
        });
        run.forEach((token, at) => {
          if (!token.wildcard) {
            out += token.single;
            return;
          }
          out += at === lastWildcard ? WILDCARD2 : `(?:(?!${separatorAfter(run, at)})[^\\/])*`;
        });
        run = [];
      };
      tokens.forEach((token) => {
        if (token.boundary === void 0) {
          run.push(token);
          return;
        }
        flush();
        out += token.boundary;
      });
      flush();
      return out;
    };
    var makeRegexPrefix = (pattern) => {
      if (REGEX_ANCHORED_GLOBSTAR.test(pattern)) {
        pattern = "**";
      }
      const { source, sources } = extractBrackets(pattern);
      const replaced = REPLACERS.reduce(
        // A pass whose matcher finds nothing hands back the very string it was
        //   given, so asking first costs a search and saves a rewrite. Ten of the
        //   fifteen passes never fire for a typical .gitignore line, and between
        //   them they were 45% of this chain.
        (prev, [matcher, replacer, required]) => {
          if (matcher === DIRECT) {
            return replacer(prev, pattern);
          }
          if (required !== UNDEFINED && prev.indexOf(required) < 0) {
            return prev;
          }
          return matcher.test(prev) ? prev.replace(matcher, replacer.bind(pattern)) : prev;
        },
        source
      );
      return sources.length ? replaced.replace(
        REGEX_RESTORE_PLACEHOLDER,
        (match, index2) => sources[index2]
      ) : replaced;
    };
    var checkSourceOf = (body, prefix) => {
      if (body[body.length - 1] === SLASH) {
        prefix = makeRegexPrefix(body.slice(0, -1));
      }
      const head = prefix.slice(0, -1);
      const last = prefix[prefix.length - 1];
      return last === TRAILING_WILDCARD ? `${head}$` : last === TRAILING_DOUBLESTAR ? head : NEVER_MATCH;
    };
    var matchesBasename = (body) => {
      const index2 = body.indexOf(SLASH);
      return index2 < 0 || index2 === body.length - 1;
    };
    var basenameOf = (path) => {
      const end = path.length - 1;
      const index2 = path.lastIndexOf(
        SLASH,
        path[end] === SLASH ? end - 1 : end
      );
      return index2 < 0 ? path : path.slice(index2 + 1);
    };
    var parentOf = (path) => {
      if (path.charCodeAt(0) === SLASH_CODE || path.indexOf(DOUBLE_SLASH) >= 0) {
        const slices = path.split(SLASH).filter(Boolean);
        slices.pop();
        return slices.length ? slices.join(SLASH) + SLASH : EMPTY;
      }
      const end = path.length - 1;
      const cut = path.lastIndexOf(
        SLASH,
        path.charCodeAt(end) === SLASH_CODE ? end - 1 : end
      );
      return cut < 0 ? EMPTY : path.slice(0, cut + 1);
    };
    var isString = (subject) => typeof subject === "string";
    var checkPattern = (pattern) => pattern && isString(pattern);
    var splitPattern = (pattern) => (pattern[pattern.length - 1] === "\r" ? pattern.slice(0, -1) : pattern).split(REGEX_SPLITALL_CRLF).filter(Boolean);
    var IgnoreRule = class {
      constructor(pattern, mark, body, ignoreCase, negative, prefix) {
        this.pattern = pattern;
        this.mark = mark;
        this.negative = negative;
        define(this, "body", body);
        define(this, "ignoreCase", ignoreCase);
        define(this, "regexPrefix", prefix);
      }
      // Worked out on first use and kept behind an own property, the way `regex`
      //   caches itself in `_regex`. Deciding it in the constructor instead would
      //   add a fourth `defineProperty` to every rule ever built, which cost 4% of
      //   every compile -- including the compiles of rules that are never matched
      //   against anything.
      get _basenameOnly() {
        return define(this, "_basenameOnly", matchesBasename(this.body));
      }
      get regex() {
        const key = UNDERSCORE + MODE_IGNORE;
        if (this[key]) {
          return this[key];
        }
        return this._make(MODE_IGNORE, key);
      }
      get checkRegex() {
        const key = UNDERSCORE + MODE_CHECK_IGNORE;
        if (this[key]) {
          return this[key];
        }
        return this._make(MODE_CHECK_IGNORE, key);
      }
      _make(mode, key) {
        const str = pinWildcards(
          mode === MODE_IGNORE ? this.regexPrefix.replace(REGEX_REPLACE_TRAILING_WILDCARD, replaceTrailingWildcard).replace(REGEX_REPLACE_TRAILING_DOUBLESTAR, replaceTrailingDoublestar) : checkSourceOf(this.body, this.regexPrefix)
        );
        const regex = this.ignoreCase ? new RegExp(str, "i") : new RegExp(str);
        return define(this, key, regex);
      }
    };
    var hasTrailingBackslash = (str) => {
      let count = 0;
      while (str[str.length - count - 1] === ESCAPE) {
        count++;
      }
      return count % 2 === 1;
    };
    var trimEnd = (body, stripLineEnd) => {
      let lineEnd = body.length;
      let end;
      for (; ; ) {
        if (stripLineEnd && body[lineEnd - 1] === "\r") {
          lineEnd--;
        }
        end = lineEnd;
        while (body[end - 1] === SPACE) {
          end--;
        }
        if (!stripLineEnd || body[end - 1] !== "\n") {
          break;
        }
        lineEnd = end - 1;
      }
      if (end === lineEnd) {
        return body.slice(0, lineEnd);
      }
      let backslashes = 0;
      while (body[end - backslashes - 1] === ESCAPE) {
        backslashes++;
      }
      return backslashes % 2 ? body.slice(0, end - 1) + SPACE : body.slice(0, end);
    };
    var createRule = (pattern, mark, ignoreCase, stripLineEnd, stripBOM) => {
      let body = stripBOM && pattern[0] === BOM ? pattern.slice(1) : pattern;
      if (body[0] === "#") {
        return;
      }
      let negative = false;
      if (body[0] === "!") {
        negative = true;
        body = body.slice(1);
      }
      const last = body[body.length - 1];
      if (last === SPACE || stripLineEnd && (last === "\r" || last === "\n")) {
        body = trimEnd(body, stripLineEnd);
      }
      if (!body || hasTrailingBackslash(body)) {
        return;
      }
      body = body.replace(REGEX_REPLACE_LEADING_EXCAPED_EXCLAMATION, "!").replace(REGEX_REPLACE_LEADING_EXCAPED_HASH, "#");
      const regexPrefix = makeRegexPrefix(body);
      return new IgnoreRule(
        pattern,
        mark,
        body,
        ignoreCase,
        negative,
        regexPrefix
      );
    };
    var RuleManager = class {
      constructor(ignoreCase) {
        this._ignoreCase = ignoreCase;
        this._rules = [];
        this._basenameCount = 0;
      }
      _add(pattern, index2) {
        if (pattern && pattern[KEY_IGNORE]) {
          this._rules = this._rules.concat(pattern._rules._rules);
          this._basenameCount += pattern._rules._basenameCount;
          this._added = true;
          return;
        }
        const isStr = isString(pattern);
        const raw = isStr ? pattern : pattern.pattern;
        const rule = checkPattern(raw) && createRule(
          raw,
          isStr ? UNDEFINED : pattern.mark,
          this._ignoreCase,
          !this._split,
          this._stripBOM && !index2
        );
        if (rule) {
          this._added = true;
          this._rules.push(rule);
          if (matchesBasename(rule.body)) {
            this._basenameCount++;
          }
        }
      }
      // @param {Array<string> | string | Ignore} pattern
      add(pattern) {
        this._added = false;
        this._split = isString(pattern);
        this._stripBOM = !this._split || pattern[0] === BOM;
        makeArray(
          this._split ? splitPattern(pattern) : pattern
        ).forEach(this._add, this);
        if (this._added) {
          this._literalRules = UNDEFINED;
        }
        return this._added;
      }
      // Match the literal 'abc/' for `checkIgnore`, last rule wins. Only a rule
      //   ending in a wildcard can match it (see `checkSourceOf`), so the rest
      //   are left out once, rather than tested or compiled for every path.
      testLiteral(path) {
        const rules = this._literalRules || (this._literalRules = this._rules.filter(
          ({ body }) => body[body.length - (body[body.length - 1] === SLASH ? 2 : 1)] === "*"
        ));
        let ignored = false;
        let unignored = false;
        let matchedRule;
        for (let index2 = rules.length - 1; index2 >= 0; index2--) {
          const rule = rules[index2];
          if (rule.checkRegex.test(path)) {
            ignored = !rule.negative;
            unignored = rule.negative;
            matchedRule = rule.negative ? UNDEFINED : rule;
            break;
          }
        }
        const ret = {
          ignored,
          unignored
        };
        if (matchedRule) {
          ret.rule = matchedRule;
        }
        return ret;
      }
      // Test one single path without recursively checking parent directories
      //
      // - mode `string` either `MODE_IGNORE` or `MODE_CHECK_IGNORE`
      // @returns {TestResult}
      test(path, mode) {
        const rules = this._rules;
        const { length } = rules;
        const shortcut = this._basenameCount * 2 >= length;
        const basename2 = shortcut ? basenameOf(path) : path;
        for (let index2 = length - 1; index2 >= 0; index2--) {
          const rule = rules[index2];
          if (rule[mode].test(
            shortcut && rule._basenameOnly ? basename2 : path
          )) {
            const { negative } = rule;
            const ret = {
              ignored: !negative,
              unignored: negative
            };
            if (!negative) {
              ret.rule = rule;
            }
            return ret;
          }
        }
        return {
          ignored: false,
          unignored: false
        };
      }
    };
    var throwError = (message, Ctor) => {
      throw new Ctor(message);
    };
    var checkPath = (path, originalPath, doThrow) => {
      if (!isString(path)) {
        return doThrow(
          `path must be a string, but got \`${originalPath}\``,
          TypeError
        );
      }
      if (!path) {
        return doThrow(`path must not be empty`, TypeError);
      }
      if (checkPath.isNotRelative(path)) {
        const r = "`path.relative()`d";
        return doThrow(
          `path should be a ${r} string, but got "${originalPath}"`,
          RangeError
        );
      }
      return true;
    };
    var isNotRelative = (path) => {
      const first = path.charCodeAt(0);
      if (first === SLASH_CODE) {
        return true;
      }
      if (first !== DOT_CODE) {
        return false;
      }
      if (path.length === 1) {
        return true;
      }
      const second = path.charCodeAt(1);
      if (second === SLASH_CODE) {
        return true;
      }
      if (second !== DOT_CODE) {
        return false;
      }
      return path.length === 2 || path.charCodeAt(2) === SLASH_CODE;
    };
    checkPath.isNotRelative = isNotRelative;
    checkPath.convert = (p) => p;
    var convertPath = (target) => isString(target) && checkPath.convert(target);
    var Ignore = class {
      constructor({
        ignorecase = true,
        ignoreCase = ignorecase,
        allowRelativePaths = false
      } = {}) {
        define(this, KEY_IGNORE, true);
        this._rules = new RuleManager(ignoreCase);
        this._strictPathCheck = !allowRelativePaths;
        this._initCache();
      }
      _initCache() {
        this._ignoreCache = /* @__PURE__ */ Object.create(null);
        this._testCache = /* @__PURE__ */ Object.create(null);
      }
      add(pattern) {
        if (this._rules.add(pattern)) {
          this._initCache();
        }
        return this;
      }
      // legacy
      addPattern(pattern) {
        return this.add(pattern);
      }
      // @returns {TestResult}
      _test(originalPath, cache, path) {
        checkPath(
          path,
          originalPath,
          this._strictPathCheck ? throwError : RETURN_FALSE
        );
        return path ? this._t(path, cache) : {
          ignored: false,
          unignored: false
        };
      }
      checkIgnore(target) {
        const path = convertPath(target);
        if (!path || path.charCodeAt(path.length - 1) !== SLASH_CODE) {
          return this._test(target, this._testCache, path);
        }
        const dir = this._t(path, this._testCache);
        if (dir.ignored) {
          return dir;
        }
        const literal = this._rules.testLiteral(path);
        return literal.ignored || literal.unignored ? literal : dir;
      }
      _t(path, cache) {
        const cached = cache[path];
        if (cached) {
          return cached;
        }
        const parentPath = parentOf(path);
        const parent = parentPath ? this._t(parentPath, cache) : UNDEFINED;
        return cache[path] = parent && parent.ignored ? parent : this._rules.test(path, MODE_IGNORE);
      }
      ignores(path) {
        return this._test(path, this._ignoreCache, convertPath(path)).ignored;
      }
      createFilter() {
        return (path) => !this.ignores(path);
      }
      filter(paths) {
        return makeArray(paths).filter(this.createFilter());
      }
      // @returns {TestResult}
      test(path) {
        return this._test(path, this._testCache, convertPath(path));
      }
    };
    var factory = (options) => new Ignore(options);
    var isPathValid = (path) => checkPath(convertPath(path), path, RETURN_FALSE);
    var setupWindows = () => {
      const makePosix = (str) => /^\\\\\?\\/.test(str) || /["<>|\u0000-\u001F]+/u.test(str) ? str : str.replace(/\\/g, "/");
      checkPath.convert = makePosix;
      const REGEX_TEST_WINDOWS_PATH_ABSOLUTE = /^[a-z]:\//i;
      checkPath.isNotRelative = (path) => REGEX_TEST_WINDOWS_PATH_ABSOLUTE.test(path) || isNotRelative(path);
    };
    if (
      // Detect `process` so that it can run in browsers.
      typeof process !== "undefined" && process.platform === "win32"
    ) {
      setupWindows();
    }
    module.exports = factory;
    factory.default = factory;
    module.exports.isPathValid = isPathValid;
    define(module.exports, /* @__PURE__ */ Symbol.for("setupWindows"), setupWindows);
  }
});

// src/catalog/data-format.ts
import { readFileSync } from "node:fs";
var RUBIES = ["3.1", "3.2", "3.3", "3.4", "4.0"];
var EVERY_RUBY = "*";
var parsed = {};
function readData(name) {
  return parsed[name] ??= JSON.parse(readFileSync(assetPath(`catalog/data/${name}.json`), "utf8"));
}
function holdsOnAny(versions, rubies) {
  return versions === EVERY_RUBY || rubies.some((ruby) => versions?.includes(ruby));
}
function holdsOnAll(versions, rubies) {
  return versions === EVERY_RUBY || rubies.every((ruby) => versions?.includes(ruby));
}
function rowsWhere(names, holds) {
  return Object.entries(names ?? {}).flatMap(([versions, rows]) => holds(versions) ? rows : []);
}
function expand(rows) {
  return rows.flatMap((row) => {
    const [prefix = "", ...members] = row.split(" ");
    return members.map((member) => prefix + member);
  });
}

// src/catalog/row-index.ts
var SEARCHES_BEFORE_INDEXING = 200;
var RowIndex = class {
  #groups = /* @__PURE__ */ new Map();
  /** Stores each row under its own prefix, or under `commonPrefix` if that is given. */
  add(rows, value, commonPrefix) {
    for (const row of rows) {
      const prefix = commonPrefix ?? row.slice(0, row.indexOf(" "));
      const group = this.#groups.get(prefix);
      if (group) group.rows.push({ row, value });
      else this.#groups.set(prefix, { rows: [{ row, value }], searches: 0 });
    }
  }
  find(prefix, member) {
    const group = this.#groups.get(prefix);
    if (!group || member.includes(" ")) return [];
    if (++group.searches > SEARCHES_BEFORE_INDEXING) return (group.members ??= index(group)).get(member) ?? [];
    const [inside, last] = [` ${member} `, ` ${member}`];
    return group.rows.filter(({ row }) => row.includes(inside) || row.endsWith(last)).map(({ value }) => value);
  }
  /** Looks up a name whose prefix ends with the last `separator` in it. */
  findPath(name, separator) {
    const at = name.lastIndexOf(separator);
    const end = at < 0 ? 0 : at + separator.length;
    return this.find(name.slice(0, end), name.slice(end));
  }
};
function index({ rows }) {
  const members = /* @__PURE__ */ new Map();
  for (const { row, value } of rows) {
    for (const name of row.split(" ").slice(1)) append(members, name, value);
  }
  return members;
}

// src/catalog/core.ts
var Core = class {
  #rubies;
  #data = readData("core");
  #constants = indexByVersion(this.#data.constants);
  #methods = indexByVersion(this.#data.methods);
  #commonMethodNames = indexByVersion(this.#data.commonMethodNames);
  constructor(rubies) {
    this.#rubies = rubies;
  }
  ancestors(module) {
    const { ancestors } = this.#data;
    return Object.hasOwn(ancestors, module) ? ancestors[module]?.match(/\S+/g) ?? [] : [];
  }
  constant(fullName) {
    const [, scope = "", name = ""] = /^(.+)::(\w+)$/.exec(fullName) ?? [];
    if (scope === "Object") return this.constant(name);
    const inherited = this.ancestors(scope).flatMap((ancestor) => this.#constants.find(`${ancestor}::`, name));
    return this.#availability([...this.#constants.findPath(fullName, "::"), ...inherited]);
  }
  method({ owner, name, singleton }) {
    const lineage = (module) => [module, ...this.ancestors(module)];
    const instanceSide = (module) => lineage(module).map((each) => `${each}#`);
    const isClass = lineage(owner).includes("BasicObject");
    const superclasses2 = this.ancestors(owner).filter((each) => lineage(each).includes("BasicObject"));
    const prefixes = singleton ? [...[owner, ...superclasses2].map((each) => `${each}.`), ...instanceSide(isClass ? "Class" : "Module")] : [...instanceSide(owner), ...isClass ? [] : instanceSide("Object")];
    return this.#availability(prefixes.flatMap((prefix) => this.#methods.find(prefix, name)));
  }
  commonMethodName(name) {
    return this.#availability(this.#commonMethodNames.find("", name));
  }
  // The data keeps a name in every later Ruby, so the entry with the oldest version includes the versions of the rest.
  #availability(found) {
    if (found.some((versions) => holdsOnAll(versions, this.#rubies))) return "always";
    return found.some((versions) => holdsOnAny(versions, this.#rubies)) ? "sometimes" : "never";
  }
};
function indexByVersion(names) {
  const index2 = new RowIndex();
  for (const [versions, rows] of Object.entries(names)) index2.add(rows, versions);
  return index2;
}

// src/catalog/names.ts
var UNIVERSAL_OWNERS = ["Object", "Kernel", "Enumerable"];
function parseMethod(key) {
  const separator = key.search(/[#.]/);
  return { owner: key.slice(0, separator), name: key.slice(separator + 1), singleton: key[separator] === "." };
}
function libraryOf(feature) {
  return feature.split("/", /^(net|io)\//.test(feature) ? 2 : 1).join("/");
}
function isFeatureNamedAfter(feature, constant) {
  const plain = (name) => name.replace(/[-_]/g, "").toLowerCase();
  return plain(feature) === plain(constant.replaceAll("::", "/"));
}

// src/catalog/former-libraries.ts
var REMOVED = {
  "2.0": ["iconv", "syck"],
  "2.1": ["curses"],
  "2.3": ["net/telnet"],
  "2.4": ["tk", "xmlrpc"],
  "2.5": ["mathn"],
  "2.7": ["cmath", "e2mmap", "scanf", "shell", "sync", "thwait"],
  "3.0": ["sdbm", "webrick"],
  "3.1": ["dbm", "gdbm", "tracer"]
};
var CGI = { name: "cgi", since: "4.0" };
var CGI_ESCAPES = { constant: "CGI", members: /^((un)?escape\w*|h|Escape(Ext)?)$/ };
var libraries = once(() => {
  const removed = Object.entries(REMOVED).flatMap(
    ([since, features]) => features.map((feature) => [feature, { name: feature.replace("/", "-"), since }])
  );
  return new Map([...removed, ["cgi", CGI], ...Object.entries(readData("stdlib").bundledGems)]);
});
function formerLibraryOf(feature) {
  if (feature === "cgi/escape") return void 0;
  if (feature === "cgi" || feature === "cgi/util") return { ...CGI, kept: CGI_ESCAPES };
  return libraries().get(libraryOf(feature));
}

// src/catalog/features.ts
var isOfActiveSupport = (name) => name.startsWith("active_support");
function featureId(name) {
  return `${isOfActiveSupport(name) ? "gem" : "stdlib"}:${name}`;
}
var Features = class {
  #rubies;
  #formerLibrary;
  constructor(rubies, formerLibrary = formerLibraryOf) {
    this.#rubies = rubies;
    this.#formerLibrary = formerLibrary;
  }
  get = memoize((name) => {
    const { features } = readData(isOfActiveSupport(name) ? "active-support" : "stdlib");
    const data = Object.hasOwn(features, name) ? features[name] : void 0;
    return data && this.#merge(name, data);
  });
  /** One kind of name, for every feature that has any. */
  rows(kind) {
    const all = [readData("stdlib"), readData("active-support")].flatMap(({ features }) => Object.entries(features));
    return all.filter(([, data]) => data[kind]).map(([name, data]) => [name, this.#onAnyRuby(data[kind])]);
  }
  #onAnyRuby(names) {
    return rowsWhere(names, (versions) => holdsOnAny(versions, this.#rubies));
  }
  #merge(name, data) {
    const union = (names) => expand(this.#onAnyRuby(names));
    const former = this.#formerLibrary(name);
    return {
      id: featureId(name),
      name,
      constants: [...union(data.constants), ...union(data.borrowed)],
      globals: union(data.globals),
      methods: union(data.methods).map(parseMethod),
      loads: expand(rowsWhere(data.loads, (versions) => holdsOnAll(versions, this.#rubies))).map(featureId),
      mayLoad: [...union(data.loads), ...data.mayLoad ?? []].map(featureId),
      hasEffect: holdsOnAny(data.hasEffect, this.#rubies),
      builtIn: holdsOnAll(data.builtIn, this.#rubies),
      ...former && !former.kept && { bundledGem: former }
    };
  }
};

// src/catalog/providers.ts
var MAIN_FEATURES = /* @__PURE__ */ new Map([
  ["psych", "yaml"],
  ["net/protocol", "net/http"],
  ["random/formatter", "securerandom"],
  ["rexml", "rexml/document"]
]);
var isStandard = (feature) => feature.id.startsWith("stdlib:");
var Providers = class {
  #features;
  constructor(features) {
    this.#features = features;
  }
  ofConstant = memoize((fullName) => {
    const owners = this.#named(this.#index("constants").findPath(fullName, "::"));
    if (owners.length === 0) return [];
    const mainFeatures = owners.flatMap((owner) => this.#mainFeature(owner) ?? []);
    const scores = (feature) => [
      namesakeRank(feature, fullName),
      mainFeatures.includes(feature) ? 0 : 1
    ];
    return [.../* @__PURE__ */ new Set([...rank([...mainFeatures, ...owners], scores), ...this.indirect(fullName)])];
  });
  /** Another library's constants are recorded only two levels deep, so `A::B::C` is looked up as `A::B`. */
  indirect = memoize(
    (fullName) => this.#named(this.#index("borrowed").findPath(fullName.split("::", 2).join("::"), "::"))
  );
  ofGlobal = memoize((name) => rank(this.#named(this.#index("globals").find("", name)), () => []));
  ofMethod = memoize((name) => {
    const given = (feature) => feature.methods.filter((method) => method.name === name);
    const scores = (feature) => [Math.min(...given(feature).map(narrowness))];
    return rank(this.#named(this.#index("methods").find("", name)), scores).flatMap((owner) => {
      const features = /* @__PURE__ */ new Set([this.#mainFeature(owner) ?? owner, owner]);
      return [...features].flatMap((feature) => given(owner).map((method) => ({ feature, method })));
    });
  });
  #index = memoize((kind) => {
    const index2 = new RowIndex();
    const prefix = kind === "methods" ? "" : void 0;
    for (const [feature, rows] of this.#features.rows(kind)) index2.add(rows, feature, prefix);
    return index2;
  });
  #mainFeature(feature) {
    if (!isStandard(feature)) return void 0;
    const library = feature.name.replace(/\/.*/, "");
    const main = this.#features.get(MAIN_FEATURES.get(feature.name) ?? MAIN_FEATURES.get(library) ?? library);
    return main === feature || main?.mayLoad.includes(feature.id) ? main : void 0;
  }
  #named(names) {
    return names.flatMap((name) => this.#features.get(name) ?? []);
  }
};
function namesakeRank(feature, constant) {
  const scopes = constant.split("::").map((_, index2, parts) => parts.slice(0, index2 + 1).join("::"));
  const depth = scopes.findIndex((scope) => isFeatureNamedAfter(feature.name, scope));
  if (depth < 0) return scopes.length;
  return isStandard(feature) ? depth : -depth;
}
function narrowness({ owner }) {
  if (UNIVERSAL_OWNERS.includes(owner)) return 0;
  return owner.includes("::") ? 2 : 1;
}
function rank(features, scores) {
  return [...new Set(features)].map((feature) => ({ feature, key: [isStandard(feature) ? 0 : 1, ...scores(feature), feature.mayLoad.length] })).sort((a, b) => a.key.map((score, index2) => score - (b.key[index2] ?? 0)).find(Boolean) ?? 0).map(({ feature }) => feature);
}

// src/catalog/load.ts
var catalogs = /* @__PURE__ */ new Map();
var standardFiles = once(() => {
  const index2 = new RowIndex();
  index2.add(readData("stdlib").files, true);
  return index2;
});
var standardFilesInLowerCase = once(
  () => new Map(expand(readData("stdlib").files).map((name) => [name.toLowerCase(), name]))
);
var superclasses = once(() => {
  const index2 = new RowIndex();
  for (const [superclass, rows] of Object.entries(readData("stdlib").subclasses)) index2.add(rows, superclass);
  return index2;
});
function catalogFor(lowest, below) {
  const isAllowed = (ruby) => below === void 0 || ordinal(ruby) < ordinal(below);
  const first = Math.max(
    0,
    RUBIES.findLastIndex((ruby) => ordinal(ruby) <= ordinal(lowest ?? ""))
  );
  const key = `${first} ${below ?? ""}`;
  const rubies = RUBIES.slice(first).filter((ruby, index2) => index2 === 0 || isAllowed(ruby));
  const catalog = catalogs.get(key) ?? createCatalog(rubies, isAllowed);
  catalogs.set(key, catalog);
  return catalog;
}
function ordinal(version) {
  const [, major = 0, minor = 0] = /(\d+)(?:\.(\d+))?/.exec(version) ?? [];
  return Number(major) * 1e3 + Number(minor);
}
function createCatalog(rubies, isAllowed) {
  const formerLibrary = (feature) => {
    const library = formerLibraryOf(feature);
    return library && isAllowed(library.since) ? library : void 0;
  };
  const features = new Features(rubies, formerLibrary);
  const providers = new Providers(features);
  const core = once(() => new Core(rubies));
  const loadedByRails = once(() => expand(readData("active-support").loadedByRails).map(featureId));
  return {
    rubies,
    feature: (name) => features.get(name),
    isStandard: (name) => standardFiles().findPath(name, "/").length > 0,
    standardSpellingOf: (name) => standardFilesInLowerCase().get(name.toLowerCase()),
    formerLibrary,
    coreConstant: (fullName) => core().constant(fullName),
    coreMethod: (method) => core().method(method),
    coreAncestors: (fullName) => core().ancestors(fullName),
    superclassOf: (fullName) => superclasses().findPath(fullName, "::")[0],
    isCommonMethodName: memoize((name) => {
      const availability = core().commonMethodName(name);
      return availability === "sometimes" ? providers.ofMethod(name).length === 0 : availability === "always";
    }),
    constantProviders: (fullName) => providers.ofConstant(fullName),
    indirectProviders: (fullName) => providers.indirect(fullName),
    globalProviders: (name) => providers.ofGlobal(name),
    methodProviders: (name) => providers.ofMethod(name),
    get loadedByRails() {
      return loadedByRails();
    }
  };
}

// src/project/small-text.ts
async function readSmallText(revision, path) {
  if (!revision.files.has(path) || revision.files.get(path)?.type === "submodule") return void 0;
  try {
    return decodeText(await revision.read(path, MAX_FILE_BYTES));
  } catch (error) {
    if (error instanceof FileTooLarge) return void 0;
    throw error;
  }
}

// src/project/classify.ts
async function classifyFiles(revision) {
  const regular = [...revision.files].filter(
    ([path, { type }]) => (type === "file" || type === "executable") && !isInGem(path)
  );
  const scripts = /* @__PURE__ */ new Set();
  const candidates = regular.filter(([path, { type }]) => mayHaveShebang(path, type === "executable"));
  await Promise.all(
    candidates.map(async ([path]) => {
      if (roleOfFolder(path) === "source" && hasRubyShebang(await readSmallText(revision, path) ?? ""))
        scripts.add(path);
    })
  );
  const roles = /* @__PURE__ */ new Map();
  for (const [path] of regular) {
    const role = roleOf(path) ?? (scripts.has(path) ? "source" : void 0);
    if (role) roles.set(path, role);
  }
  return roles;
}

// src/project/rails-layout.ts
var FRAMEWORK = /^(rails|railties|active(record|model|job|storage)|action(pack|controller|dispatch|view|mailer|mailbox|cable|text))$/;
var RAILS_ENTRY = "config/environment.rb";
function isRailsApp(root, tree) {
  return [RAILS_ENTRY, "config/application.rb"].every((path) => tree.file(joinPath(root, path)) !== void 0);
}
function isRailsFramework(name) {
  return FRAMEWORK.test(normalizeName(name.split("/")[0] ?? ""));
}
function isActiveSupport(name) {
  return normalizeName(name.split("/")[0] ?? "") === "activesupport";
}
function packsOf(root, files) {
  const prefix = root === "" ? "" : `${root}/`;
  return [...files].filter((file) => file.endsWith("/package.yml") && file.startsWith(prefix) && !file.includes("node_modules/")).map((file) => file.slice(0, -"/package.yml".length));
}
function isLoadedByConvention(pathInLoadPath) {
  return /(^|\/)(generators|tasks|commands|templates)\/|(_plugin|railtie|engine)\.rb$/.test(pathInLoadPath);
}

// src/project/entries.ts
function findEntries(layout) {
  const { config, packages } = layout;
  const entries = config.entries ? config.entries.flatMap((path) => configuredEntry(joinPath(config.directory, path), layout)) : detectEntries(layout, packages).filter(({ file }) => isWithin(config.directory, file));
  return [...new Map(entries.map((entry) => [entry.file, entry])).values()];
}
function detectEntries(layout, packages) {
  return packages.flatMap((owner) => [
    ...owner.gemspecs.flatMap((gemspec) => mainFiles(gemspec, layout)).map((file) => ({ file, kind: "library" })),
    ...programsOf(owner, layout).map((file) => ({ file, kind: "program" }))
  ]);
}
function configuredEntry(path, { tree, packages }) {
  const file = tree.file(path);
  if (file === void 0) return [];
  const isInLibrary = ({ loadPaths, isRailsApp: isRailsApp2 }) => !isRailsApp2 && loadPaths.some((folder) => folder !== "" && isWithin(folder, file));
  return [{ file, kind: packages.some(isInLibrary) ? "library" : "program" }];
}
function mainFiles({ file, name, requirePaths }, { tree }) {
  const folders = requirePaths.map((path) => joinPath(folderOf(file), path));
  const filesAt = (depth) => folders.flatMap(
    (folder) => tree.walk(folder, depth).filter((path) => path.endsWith(".rb")).map((path) => ({ path, feature: path.slice(folder === "" ? 0 : folder.length + 1, -".rb".length) }))
  );
  const named = filesAt(name.split(/[-_]/).length).filter(
    ({ feature }) => normalizeName(feature) === normalizeName(name)
  );
  return (named.length > 0 ? named : filesAt(1)).flatMap(({ path }) => tree.file(path) ?? []);
}
function programsOf({ root, gemspecs, isRailsApp: isRailsApp2 }, layout) {
  const executables = gemspecs.flatMap(
    ({ binFolder, executables: names }) => (names === "computed" ? layout.tree.namesIn(joinPath(root, binFolder)) : names).map(
      (name) => `${binFolder}/${name}`
    )
  );
  const application = gemspecs.length > 0 && !isRailsApp2 ? [] : [RAILS_ENTRY, "config.ru"];
  return [...executables, ...application].flatMap((path) => layout.tree.file(joinPath(root, path)) ?? []).filter((file) => layout.isRuby(file));
}

// src/project/file-tree.ts
var FileTree = class _FileTree {
  constructor(files, symlinks) {
    this.files = files;
    this.symlinks = symlinks;
    for (const [path, { type }] of files)
      if ((type === "file" || type === "executable") && !isInGem(path)) this.regularFiles.set(path, path);
  }
  files;
  symlinks;
  /** Maps each path to itself. Returning the same string object for a file makes later comparisons of ids fast. */
  regularFiles = /* @__PURE__ */ new Map();
  /** The gems that nothing has looked into yet, each with a way to list its files. */
  unlistedGems = /* @__PURE__ */ new Map();
  lowerCaseIndex;
  static async of(revision) {
    return new _FileTree(revision.files, await Symlinks.of(revision));
  }
  /** Makes a gem's files appear below its folder. They are never listed as part of the repository's own folders. */
  addGem(folder, listFiles) {
    this.unlistedGems.set(folder, listFiles);
  }
  /** The regular file that a path leads to, through any symbolic links that stay in the repository. */
  file(path) {
    this.listGemAround(path);
    const direct = this.regularFiles.get(path);
    if (direct !== void 0 || this.symlinks.targets.size === 0) return direct;
    return this.regularFiles.get(this.realPath(path) ?? "");
  }
  realPath(path) {
    return this.symlinks.realPath(path);
  }
  isFolder(path) {
    return this.namesIn(path).length > 0;
  }
  /** The names in a folder, sorted as `Dir.glob` sorts them. */
  namesIn(folder) {
    this.listGemAround(folder);
    const direct = this.folders().get(folder);
    if (direct) return direct;
    const real = this.realPath(folder);
    return (real === void 0 ? void 0 : this.folders().get(real)) ?? [];
  }
  /** Every file and folder below a folder, depth first. As in Ruby, links to folders are not entered. */
  walk(folder, maxDepth = Infinity, found = []) {
    for (const name of this.namesIn(folder)) {
      const path = folder === "" ? name : `${folder}/${name}`;
      found.push(path);
      if (maxDepth > 1 && !this.files.has(path)) this.walk(path, maxDepth - 1, found);
    }
    return found;
  }
  rubyFilesBelow = memoize(
    (folder) => this.walk(folder).filter((path) => path.endsWith(".rb"))
  );
  /** The file that a path names where letter case does not count, as on macOS and Windows. */
  fileInAnyCase(path) {
    this.lowerCaseIndex ??= new Map([...this.files.keys()].map((file) => [file.toLowerCase(), file]));
    return this.lowerCaseIndex.get(path.toLowerCase());
  }
  /** Whether a path leads where we cannot see: into a submodule, or out of the repository. */
  isHidden(path) {
    const real = this.realPath(path);
    if (real === void 0) return true;
    for (let prefix = real; prefix !== ""; prefix = folderOf(prefix)) {
      if (this.files.get(prefix)?.type === "submodule") return true;
    }
    return false;
  }
  listGemAround(path) {
    const root = isInGem(path) ? gemFolderOf(path) : "";
    const files = this.unlistedGems.get(root)?.().map((file) => `${root}/${file}`);
    if (!files) return;
    this.unlistedGems.delete(root);
    for (const file of files) this.regularFiles.set(file, file);
    for (const [folder, names] of foldersOf(files, root)) this.folders().set(folder, names);
  }
  folders = once(
    () => foldersOf(
      [...this.files.keys()].filter((file) => !isInGem(file)),
      ""
    )
  );
};
function foldersOf(files, root) {
  const index2 = /* @__PURE__ */ new Map();
  for (const file of files) {
    for (let path = file; path !== root; path = folderOf(path)) {
      const names = index2.get(folderOf(path));
      if (names?.push(baseName(path))) break;
      index2.set(folderOf(path), [baseName(path)]);
    }
  }
  for (const names of index2.values()) names.sort();
  return index2;
}

// src/project/gitignore.ts
var import_ignore = __toESM(require_ignore(), 1);
async function readIgnoreRules(revision) {
  const files = [...revision.files.keys()].filter((file) => baseName(file) === ".gitignore");
  const texts = await Promise.all(files.map((file) => readSmallText(revision, file)));
  return (path) => files.some((file, index2) => {
    const relative = relativeTo(folderOf(file), path);
    if (!isWithin(folderOf(file), path) || !import_ignore.default.isPathValid(relative)) return false;
    return (0, import_ignore.default)({ ignoreCase: false }).add(texts[index2] ?? "").ignores(relative);
  });
}

// src/project/load-path-inference.ts
function inferLoadPaths(requirers, known, isStandard2) {
  const filesByName = /* @__PURE__ */ new Map();
  for (const { file } of requirers) {
    const files = filesByName.get(baseName(file));
    if (files) files.push(file);
    else filesByName.set(baseName(file), [file]);
  }
  const evidence = /* @__PURE__ */ new Map();
  for (const { file: requirer, features } of requirers) {
    for (const feature of features) {
      if (/^[./]/.test(feature) || isStandard2(feature)) continue;
      const path = feature.endsWith(".rb") ? feature : `${feature}.rb`;
      const folders = (filesByName.get(baseName(path)) ?? []).filter((file) => file !== requirer && (file === path || file.endsWith(`/${path}`))).map((file) => folderOf(file.slice(0, file.length - path.length)));
      if (folders.some((folder) => known.includes(folder))) continue;
      for (const folder of folders) evidence.set(folder, (evidence.get(folder) ?? /* @__PURE__ */ new Set()).add(feature));
    }
  }
  const inferred = [];
  const explained = /* @__PURE__ */ new Set();
  for (const [folder, features] of [...evidence].sort(([a, x], [b, y]) => y.size - x.size || a.length - b.length)) {
    const unexplained = [...features].filter((feature) => !explained.has(feature));
    const isNested = [...known, ...inferred].some((outer) => outer !== "" && isWithin(outer, folder));
    const isUsual = /^(lib|src|)$/.test(baseName(folder));
    const isProven = unexplained.length > 1 || unexplained.some((feature) => isUsual || feature.includes("/"));
    if (isNested || !isProven) continue;
    inferred.push(folder);
    for (const feature of features) explained.add(feature);
  }
  return inferred;
}

// src/project/gem-files.ts
var FILTERS = /^(sort|freeze|flatten|uniq|to_a|compact|select|filter|reject|grep|grep_v|-)$/;
var TRIMS = /^(chomp|strip|rstrip)$/;
function fileSourcesOf(values, program) {
  const all = (parts) => {
    const lists = parts.map(read2);
    return lists.every((list) => list !== void 0) ? lists.flat() : void 0;
  };
  const followed = /* @__PURE__ */ new Set();
  function read2(code) {
    if (code?.is === "array") return all(code.items);
    if (code?.is === "splat") return read2(code.of);
    if (code?.is === "variable" && !followed.has(code.name)) {
      followed.add(code.name);
      return read2(onlyValueOf(code.name, program));
    }
    if (code?.is === "call") return readCall(code);
    const glob2 = literalText(code);
    return glob2 === void 0 ? void 0 : [{ glob: glob2 }];
  }
  function readCall(call) {
    const { name, on, args, block, pass } = call;
    if (name === "files" && args.length === 0) return [];
    if (name === "+" || name === "|") return all([on, ...args]);
    if (FILTERS.test(name) || name === "map" && TRIMS.test(literalText(pass) ?? "")) return read2(on);
    if (isOn(call, /^Dir$/) && name === "chdir") return isOwnFolder(args[0]) ? read2(block?.body) : void 0;
    if (isOn(call, /^(Dir|FileList)$/) && /^(\[\]|glob)$/.test(name) && !block) {
      const [options] = args.filter((arg) => arg.is === "hash");
      const isPlain = options?.pairs.every(([key, value]) => literalText(key) === "base" && isOwnFolder(value)) ?? true;
      return isPlain ? all(args.filter((arg) => arg !== options)) : void 0;
    }
    const manifest = /^(split|lines|readlines)$/.test(name) ? pathReadBy(call) : void 0;
    return manifest === void 0 ? void 0 : [{ manifest }];
  }
  return values.length > 0 ? all(values) : void 0;
}
async function shippedFilesOf(gemspec, sources, revision) {
  const root = folderOf(gemspec);
  const paths = /* @__PURE__ */ new Set();
  const matchers = [];
  for (const source of sources) {
    if ("glob" in source && /[*?[{]/.test(source.glob)) matchers.push(globMatcher(source.glob.replace(/^\.\//, "")));
    else if ("glob" in source) paths.add(joinPath(root, source.glob));
    else {
      const text = await readSmallText(revision, joinPath(root, source.manifest));
      if (text === void 0) return void 0;
      for (const path of text.match(/[^\s\0]+/g) ?? []) paths.add(joinPath(root, path));
    }
  }
  return (file) => paths.has(file) || matchers.some((matches2) => matches2(relativeTo(root, file)));
}
function pathReadBy(call) {
  if (isOn(call, /^(File|IO)$/)) return /^(read|readlines|open)$/.test(call.name) ? ownPath(call.args[0]) : void 0;
  return call.on?.is === "call" && /^(read|open|chomp|strip)$/.test(call.on.name) ? pathReadBy(call.on) : void 0;
}
function ownPath(code) {
  if (code?.is === "text" && code.parts.length === 2 && isOwnFolder(code.parts[0])) {
    return literalText(code.parts[1])?.replace(/^\//, "");
  }
  if (code?.is !== "call" || !isOn(code, /^File$/) || code.args.length !== 2) return literalText(code);
  const [first, second] = code.args;
  if (code.name === "join") return isOwnFolder(first) ? literalText(second) : void 0;
  if (code.name !== "expand_path") return void 0;
  if (second?.is === "file") return /^\.\.\/(.*)/.exec(literalText(first) ?? "")?.[1];
  return isOwnFolder(second) ? literalText(first) : void 0;
}
function isOwnFolder(code) {
  if (code?.is !== "call") return false;
  const [first, second] = code.args;
  if (code.name === "dirname") return first?.is === "file";
  if (code.name !== "expand_path") return code.name === "__dir__";
  return second ? second.is === "file" && literalText(first) === ".." : isOwnFolder(first);
}
function isOn({ on }, constant) {
  return on?.is === "constant" && constant.test(on.path.at(-1) ?? "");
}
function onlyValueOf(name, program) {
  const isChange = (code) => code.is === "assign" ? code.name === name : code.is === "call" && code.on?.is === "variable" && code.on.name === name && /^(<<|push|append|concat|unshift|prepend|insert)$|[!=]$/.test(code.name);
  const changesIn = (code) => code ? [...isChange(code) ? [code] : [], ...childrenOf(code).flatMap(changesIn)] : [];
  const [first, ...others] = program.flatMap(changesIn);
  return first?.is === "assign" && others.length === 0 ? first.value : void 0;
}

// src/project/declarations.ts
function callsIn(codes) {
  return codes.flatMap((code) => code ? [...code.is === "call" ? [code] : [], ...callsIn(childrenOf(code))] : []);
}
function literalList(code) {
  if (code?.is === "call" && code.name === "freeze") return literalList(code.on);
  if (code?.is !== "array") {
    const text = literalText(code);
    return text === void 0 ? void 0 : [text];
  }
  const items = code.items.map(literalList);
  return items.every((item) => item !== void 0) ? items.flat() : void 0;
}
function stringsIn(code) {
  if (!code) return [];
  const text = literalText(code);
  return text === void 0 ? childrenOf(code).flatMap(stringsIn) : [text];
}
function keywordOf({ args }, name) {
  const options = args.at(-1);
  return options?.is === "hash" ? options.pairs.find(([key]) => literalText(key) === name)?.[1] : void 0;
}

// src/project/other-rubies.ts
var OTHER_RUBY = /^(java|jruby|truffleruby)$/;
function callsForOtherRubies(codes) {
  return codes.flatMap((code) => {
    if (!code) return [];
    const holds = code.is === "if" ? holdsOnCRuby(code.test) : void 0;
    const untaken = code.is === "if" && holds !== void 0 ? callsIn([holds ? code.no : code.yes]) : [];
    return [...untaken, ...callsForOtherRubies(childrenOf(code))];
  });
}
function holdsOnCRuby(test) {
  if (test?.is === "defined") return contains(test, isConstant(/^JRUBY_VERSION$/)) ? false : void 0;
  if (test?.is !== "call") return void 0;
  if (test.name === "!") return not(holdsOnCRuby(test.on));
  if (!/^([=!][=~]|===|match\??|include\?)$/.test(test.name)) return void 0;
  const names = [test.on, ...test.args].flatMap(
    (side) => side?.is === "regexp" ? side.source.split("|") : literalList(side) ?? []
  );
  if (names.length === 0) return void 0;
  const isOther = names.every((name) => OTHER_RUBY.test(name));
  const isCRuby = names.includes("ruby") && contains(test, isConstant(/^RUBY_ENGINE$/));
  if (!isOther && !isCRuby) return void 0;
  return test.name.startsWith("!") ? !isCRuby : isCRuby;
}
function isConstant(name) {
  return (code) => code.is === "constant" && name.test(code.path.at(-1) ?? "");
}
function not(value) {
  return value === void 0 ? void 0 : !value;
}

// src/project/ruby-version.ts
function compareVersions(left, right) {
  const [a, b] = [numbersOf(left), numbersOf(right)];
  for (let index2 = 0; index2 < Math.max(a.length, b.length); index2++) {
    const difference = (a[index2] ?? 0) - (b[index2] ?? 0);
    if (difference !== 0) return Math.sign(difference);
  }
  return 0;
}
function lowestAllowed(requirements) {
  const floors = requirements.flatMap((requirement) => {
    const match = /^\s*(?:>=?|~>|=|ruby[- ])?\s*(\d+)(?:\.(\d+))?/.exec(requirement);
    return match ? [`${match[1] ?? ""}.${match[2] ?? "0"}`] : [];
  });
  return floors.sort(compareVersions).at(-1);
}
function lowestExcluded(requirements) {
  const ceilings = requirements.flatMap((requirement) => {
    const [, operator, version = ""] = /^\s*(<=?|~>)\s*(\d+(?:\.\d+)*)/.exec(requirement) ?? [];
    const [major = 0, minor = 0, patch] = numbersOf(version);
    if (operator === void 0) return [];
    if (operator === "~>" && patch === void 0) return `${major + 1}.0`;
    return `${major}.${operator === "<" && !patch ? minor : minor + 1}`;
  });
  return ceilings.sort(compareVersions)[0];
}
function numbersOf(version) {
  return version.split(".").map((part) => parseInt(part, 10) || 0);
}

// src/project/gemspec.ts
var OLD_RUBYGEMS_TESTS = ["specification_version", "add_runtime_dependency"];
function readGemspec(file, facts) {
  const calls = callsIn(facts.program);
  const named = (pattern) => calls.filter(({ name }) => pattern.test(name));
  const valuesOf = (attribute) => settingsOf(attribute, calls);
  const creation = named(/^new$/).find(({ on }) => on?.is === "constant" && on.path.at(-1) === "Specification");
  const developmentDependencies = named(/^add_development_dependency$/).flatMap(
    ({ args }) => literalList(args[0]) ?? []
  );
  const isFallback = ({ name, args }) => name === "add_dependency" && developmentDependencies.includes(literalList(args[0])?.[0] ?? "") && named(/^respond_to\?$/).some(({ args: [method] }) => OLD_RUBYGEMS_TESTS.includes(literalList(method)?.[0] ?? ""));
  const declarations = named(/^add_(runtime_)?dependency$/).filter((call) => !isFallback(call));
  const dependencies = declarations.map((call) => namesIn(call, calls));
  const unreached = callsForOtherRubies(facts.program);
  const executables = valuesOf("executables?").map(literalList);
  const requirePaths = valuesOf("require_paths?").flatMap((value) => literalList(value) ?? []);
  const appendsPath = named(/^<</).some(({ on }) => on?.is === "call" && on.name === "require_paths");
  const editsFiles = named(/^(map|collect|flatten)!$/).some(({ on }) => on?.is === "call" && on.name === "files");
  return {
    file,
    name: literalList(valuesOf("name")[0] ?? creation?.args[0])?.[0] ?? baseName(file).replace(/\.gemspec$/, ""),
    nameLine: (named(/^name=$/)[0] ?? creation)?.line ?? 1,
    requirePaths: requirePaths.length === 0 || appendsPath ? ["lib", ...requirePaths] : requirePaths,
    binFolder: literalList(valuesOf("bindir")[0])?.[0] ?? "bin",
    executables: executables.every((names) => names !== void 0) ? executables.flat() : "computed",
    dependencies: dependencies.flatMap((names) => names ?? []),
    requirements: declarations.flatMap((call, index2) => {
      if (unreached.includes(call)) return [];
      const { args, line } = call;
      const constraints = args.slice(1).flatMap((arg) => literalList(arg) ?? []);
      return (dependencies[index2] ?? []).map((name) => ({ name, constraints, line }));
    }),
    developmentDependencies,
    computesDependencies: !creation || facts.problem !== void 0 || dependencies.includes(void 0),
    hasExtensions: valuesOf("extensions").length > 0,
    ruby: lowestAllowed(valuesOf("required_ruby_version").flatMap(stringsIn)),
    rubyBelow: lowestExcluded(valuesOf("required_ruby_version").flatMap(stringsIn)),
    fileSources: editsFiles ? void 0 : fileSourcesOf(valuesOf("files"), facts.program)
  };
}
function namesIn(declaration, calls) {
  const [first] = declaration.args;
  if (first?.is !== "variable") return literalList(first);
  const loop = calls.findLast(
    ({ name, block }) => name === "each" && block?.parameters.length === 1 && block.parameters[0]?.name === first.name && contains(block.body, (code) => code === declaration)
  );
  return literalList(loop?.on);
}
function settingsOf(attribute, calls) {
  const [writer, reader] = [new RegExp(`^${attribute}=$`), new RegExp(`^${attribute}$`)];
  const appends = ({ name, on }) => /^(<<|push|append|concat|unshift|prepend)$/.test(name) && on?.is === "call" && reader.test(on.name);
  return calls.filter((call) => writer.test(call.name) || appends(call)).flatMap(({ args }) => args);
}

// src/project/packages.ts
async function findPackages(survey2) {
  const { revision, own, bundles, tree, sources, config } = survey2;
  const root = packageAt("", tree);
  const byRoot = /* @__PURE__ */ new Map([["", root]]);
  const at = (folder) => {
    const owner = byRoot.get(folder) ?? packageAt(folder, tree);
    byRoot.set(folder, owner);
    return owner;
  };
  const real = own.filter((file) => !mayBeGeneratorTemplate(file));
  const gemspecFiles = [.../* @__PURE__ */ new Set([...real, ...pathGemFiles(bundles, tree)])].filter(
    (file) => file.endsWith(".gemspec")
  );
  await sources.fetch(gemspecFiles);
  for (const file of gemspecFiles) {
    const facts = sources.get(file);
    if (!facts) continue;
    const gemspec = readGemspec(file, facts);
    const ships = gemspec.fileSources && await shippedFilesOf(file, gemspec.fileSources, revision);
    const hasCode = ships && own.some((path) => path.endsWith(".rb") && ships(path));
    at(folderOf(file)).gemspecs.push(hasCode ? { ...gemspec, ships } : gemspec);
  }
  for (const file of real) if (file.endsWith(`/${RAILS_ENTRY}`)) at(folderOf(folderOf(file)));
  const analysed = at(config.directory);
  for (const owner of byRoot.values()) {
    const declared = owner.gemspecs.flatMap(({ requirePaths }) => requirePaths);
    const holdsRuby = (path) => tree.rubyFilesBelow(joinPath(owner.root, path)).length > 0;
    const detected = declared.some(holdsRuby) ? declared : [...declared, "lib"];
    const paths = owner === analysed && config.loadPaths ? config.loadPaths : detected;
    const folders = paths.flatMap((path) => tree.realPath(joinPath(owner.root, path)) ?? []);
    owner.loadPaths = [...new Set(folders)].filter((folder) => tree.isFolder(folder));
  }
  return [root, ...[...byRoot.values()].slice(1)];
}
function packageAt(root, tree) {
  return { root, gemspecs: [], isRailsApp: isRailsApp(root, tree), loadPaths: [] };
}
function pathGemFiles(bundles, tree) {
  const folders = [...bundles.values()].flatMap(({ gems }) => gems.flatMap(({ path }) => path ?? []));
  return [...new Set(folders)].flatMap((folder) => tree.walk(folder, 2).flatMap((path) => tree.file(path) ?? []));
}

// src/project/gem-set.ts
var GemSet = class {
  constructor(dependencies = [], isWholeBundle = false) {
    this.isWholeBundle = isWholeBundle;
    this.read = dependencies.filter((gem) => gem.contents !== void 0);
    this.unread = dependencies.filter((gem) => gem.contents === void 0);
  }
  isWholeBundle;
  read;
  unread;
  /** The file that `require feature` loads, if a gem that was read has it. */
  fileOf(feature) {
    return this.filesByFeature().get(feature);
  }
  /** Every name by which a file of a gem that was read can be required. */
  features = once(() => [...this.filesByFeature().keys()]);
  /**
   * The files whose paths end as a constant or one of its namespaces is spelled, the closest match first. For
   * `Pooler::Pool::SIZE` they are `pooler/pool.rb` and `pooler.rb`.
   */
  filesNamedAfter = memoize((constant) => {
    const names = constant.replace(/^::/, "").split("::");
    return names.flatMap((_, index2) => {
      const spelling = normalizeName(names.slice(0, names.length - index2).join(""));
      return this.filesBySpelling().get(spelling) ?? [];
    });
  });
  filesByFeature = once(() => {
    const files = /* @__PURE__ */ new Map();
    for (const gem of this.read) {
      for (const [feature, file] of featuresOf(gem)) if (!files.has(feature)) files.set(feature, file);
    }
    return files;
  });
  filesBySpelling = once(() => {
    const files = /* @__PURE__ */ new Map();
    for (const [feature, file] of this.filesByFeature()) {
      files.set(normalizeName(feature), [...files.get(normalizeName(feature)) ?? [], file]);
    }
    return files;
  });
};
function folderOfGem({ name, version }) {
  return `${GEMS_FOLDER}/${name}-${version}`;
}
function featuresOf(gem) {
  const rubyFiles = gem.contents.paths.filter((path) => path.endsWith(".rb"));
  return gem.requirePaths.map((folder) => joinPath("", folder)).flatMap(
    (folder) => rubyFiles.filter((path) => folder === "" || path.startsWith(`${folder}/`)).map((path) => [
      relativeTo(folder, path).slice(0, -".rb".length),
      `${folderOfGem(gem)}/${path}`
    ])
  );
}

// src/project/project-gems.ts
var ProjectGems = class {
  constructor(found = /* @__PURE__ */ new Map()) {
    this.found = found;
  }
  found;
  other;
  /** Each version of each gem once. */
  all = once(
    () => uniqueBy(
      [...this.found.values()].flatMap(({ dependencies }) => dependencies),
      ({ name, version }) => `${name} ${version}`
    )
  );
  get unread() {
    return this.all().filter((gem) => gem.contents === void 0);
  }
  get problems() {
    return [...new Set([...this.found.values()].flatMap(({ problem }) => problem ?? []))];
  }
  /**
   * Skips the gems that the other revision could not read. Otherwise a gem that is just not installed there would seem
   * to have gained or lost all its files. Call this before the first replay.
   */
  skipUnreadIn(other) {
    this.other = other;
  }
  /** A repository can have several bundles, with different versions of a gem. The same bundle decides, if it exists. */
  couldNotRead(declarer, name) {
    const same = [...this.found].filter(([each]) => keyOf(each) === keyOf(declarer));
    const isUnread = (gem) => gem.name === name && gem.contents === void 0;
    return (same.length > 0 ? same : [...this.found]).some(
      ([, { problem, dependencies }]) => problem !== void 0 || dependencies.some(isUnread)
    );
  }
  declaredBy = memoize((declarer) => {
    const { dependencies = [], isWholeBundle = false } = (declarer && this.found.get(declarer)) ?? {};
    const problem = "could not be read in the other revision";
    return new GemSet(
      dependencies.map(
        (gem) => gem.contents && declarer && this.other?.couldNotRead(declarer, gem.name) ? { ...gem, contents: void 0, problem } : gem
      ),
      isWholeBundle
    );
  });
  /** The gem that contains a path, and the path relative to that gem's root. */
  locate(file) {
    const gem = isInGem(file) ? this.byFolder().get(gemFolderOf(file)) : void 0;
    return gem && { gem, path: relativeTo(gemFolderOf(file), file) };
  }
  byFolder = once(
    () => new Map(this.all().flatMap((gem) => gem.contents ? [[folderOfGem(gem), gem]] : []))
  );
};
function keyOf(declarer) {
  return "gemspecs" in declarer ? `gem ${declarer.root}` : `bundle ${declarer.folder}`;
}

// src/project/project.ts
var BUILDS_NATIVE_CODE = /(extconf\.rb|Cargo\.toml|CMakeLists\.txt|Makefile|configure|\.([ch](c|h|pp|xx)?|mm?|cu|f(90)?|rs|go|zig|swift|java|so|jar|t?gz|zip))$/;
var Project = class {
  constructor(layout) {
    this.layout = layout;
    this.packagesByFolder = new Map(layout.packages.map((owner) => [owner.root, owner]));
  }
  layout;
  /** Empty where gems are not read. */
  gems = new ProjectGems();
  packagesByFolder;
  searchOrders = /* @__PURE__ */ new Map();
  get catalog() {
    return this.layout.catalog;
  }
  get revision() {
    return this.layout.revision;
  }
  get sources() {
    return this.layout.sources;
  }
  get tree() {
    return this.layout.tree;
  }
  /** Undefined for a file of the repository that has not been fetched. */
  factsOf(file) {
    return this.sources.get(file);
  }
  roleOf(file) {
    return this.layout.roles.get(file);
  }
  /** Lets the replay go into these gems. Each becomes a package, with files in the tree and facts on demand. */
  addGems(gems) {
    this.gems = gems;
    for (const gem of gems.all().filter((each) => each.contents !== void 0)) {
      const root = folderOfGem(gem);
      const loadPaths = gem.requirePaths.map((path) => joinPath(root, path)).filter((path) => isWithin(root, path));
      this.packagesByFolder.set(root, { root, gemspecs: [], isRailsApp: false, loadPaths });
      this.layout.tree.addGem(root, () => gem.contents.paths);
    }
    this.sources.addGems(gems);
  }
  /** The gems that a process can require when it starts from this file. */
  gemsFor(file) {
    return this.gems.declaredBy(this.gemDeclarerOf(file));
  }
  gemDeclarerOf(file) {
    const [owner, bundle] = [this.packageOf(file), this.bundleOf(file)];
    const hasOwnBundle = bundle !== void 0 && !isWithin(bundle.folder, owner.root);
    return owner.gemspecs.length > 0 && !owner.isRailsApp && !hasOwnBundle ? owner : bundle;
  }
  get loadPaths() {
    return this.searchOrderFor(this.layout.packages[0]);
  }
  /** Refuses a configured entry that does not exist. It would load nothing, and so every check would pass. */
  requireEntries() {
    const { config, tree } = this.layout;
    const absent = config.entries?.find((entry) => tree.file(joinPath(config.directory, entry)) === void 0);
    if (absent === void 0) return;
    throw new UserError(
      `The entry ${absent} is not a file in the repository. Correct it in \`entries\` or \`--entry\`.`
    );
  }
  /** False where the project does not say what it supports. */
  supportsRubyBefore(version) {
    return this.layout.ruby !== void 0 && compareVersions(this.layout.ruby, version) < 0;
  }
  packageOf = memoize((file) => this.packageAt(folderOf(file)));
  bundleOf(file) {
    for (let folder = folderOf(file); ; folder = folderOf(folder)) {
      const bundle = this.layout.bundles.get(folder);
      if (bundle ?? folder === "") return bundle;
    }
  }
  /** A package finds its own files first, and then those of the other packages. */
  searchOrderFor(owner) {
    let order = this.searchOrders.get(owner);
    if (!order) {
      const others = this.layout.packages.filter(({ isRailsApp: isRailsApp2 }) => !isRailsApp2);
      order = [...new Set([owner, ...others].flatMap(({ loadPaths }) => loadPaths))];
      this.searchOrders.set(owner, order);
    }
    return order;
  }
  /** The name by which `require` finds a file, if it is on its package's load path. */
  featureOf = memoize((file) => {
    const folders = this.packageOf(file).loadPaths.filter((folder) => isWithin(folder, file));
    const nearest = folders.sort((a, b) => b.length - a.length)[0];
    return nearest === void 0 || !file.endsWith(".rb") ? void 0 : relativeTo(nearest, file).slice(0, -3);
  });
  /** Whether other people's programs may load the file. */
  isPublic(file) {
    const { entries } = this.layout;
    const owner = this.packageOf(file);
    const hasUsers = owner.gemspecs.length > 0 || entries.some(({ kind }) => kind === "library");
    return hasUsers && !isInGem(file) && this.featureOf(file) !== void 0;
  }
  /** The project's own code, as opposed to tests, tooling and templates. Other files may rely only on such code. */
  isSource(file) {
    const role = this.layout.roles.get(file);
    return role === "source" || role === "vendored" || role === void 0 && !isInGem(file);
  }
  isTemplate(file) {
    return this.layout.roles.get(file) === "template" || mayBeGeneratorTemplate(file);
  }
  /** A template that a Rails application renders in its own process. */
  isView(file) {
    const { root, isRailsApp: isRailsApp2 } = this.packageOf(file);
    return isRailsApp2 && this.layout.roles.get(file) === "template" && isWithin(joinPath(root, "app"), file);
  }
  /** Whether findings in this file are reported. Those in vendored files, excluded files and gems are not. */
  isReported(file) {
    const { roles, config, isExcluded } = this.layout;
    const isOwn = roles.get(file) !== "vendored" && !isInGem(file);
    return isOwn && isWithin(config.directory, file) && !isExcluded(file);
  }
  /** Every gem that a gemspec, a Gemfile or a lock file of the repository names. */
  declaredGems = once(() => {
    const gemspecs = this.layout.packages.flatMap((owner) => owner.gemspecs);
    const bundles = [...this.layout.bundles.values()];
    return /* @__PURE__ */ new Set([
      ...gemspecs.flatMap((gemspec) => [...gemspec.dependencies, ...gemspec.developmentDependencies]),
      ...bundles.flatMap(({ gems, locked }) => [...gems.map(({ name }) => name), ...locked])
    ]);
  });
  /** The names of a package's own gems and their dependencies, followed through the gemspecs in the repository. */
  dependenciesOf = memoize(({ gemspecs }) => {
    const all = this.layout.packages.flatMap((owner) => owner.gemspecs);
    const dependencies = (name) => all.filter((each) => each.name === name).flatMap((each) => each.dependencies);
    return closure(
      gemspecs.map(({ name }) => name),
      dependencies
    );
  });
  /** An extension may also be a Rakefile that only runs a task on installation, and `ext` may hold only scripts. */
  buildsNativeCode = memoize(({ root, gemspecs }) => {
    const folder = gemspecs.some(({ hasExtensions }) => hasExtensions) ? root : joinPath(root, "ext");
    return this.tree.walk(folder).some((path) => BUILDS_NATIVE_CODE.test(path));
  });
  declaresGem(name) {
    return [...this.declaredGems()].some((gem) => normalizeName(gem) === normalizeName(name) && !this.buildsGem(gem));
  }
  buildsGem(name) {
    return this.layout.packages.some(({ gemspecs }) => gemspecs.some((gemspec) => gemspec.name === name));
  }
  packageAt(folder) {
    let owner = this.packagesByFolder.get(folder);
    if (!owner) this.packagesByFolder.set(folder, owner = this.packageAt(folderOf(folder)));
    return owner;
  }
};

// src/project/sources.ts
var Sources = class {
  constructor(revision, store) {
    this.revision = revision;
    this.store = store;
  }
  revision;
  store;
  fetched = /* @__PURE__ */ new Map();
  partial = /* @__PURE__ */ new Set();
  gems;
  /** From now on, a file of one of these gems is parsed when it is first asked for. */
  addGems(gems) {
    this.gems = gems;
  }
  /** Undefined for a file of the repository that has not been fetched. */
  get(file) {
    return this.fetched.get(file) ?? this.parseInGem(file);
  }
  /** Like `get`, but a file that was not fetched, or was only skimmed, is parsed now. */
  inFull(path) {
    if (!isInGem(path) && (this.partial.delete(path) || !this.fetched.has(path)))
      this.fetched.set(path, this.store.factsOfSync(this.revision, { path, syntax: syntaxOf(path) }));
    return this.get(path);
  }
  isSkimmed(file) {
    return this.partial.has(file);
  }
  async fetch(files, syntax) {
    const requests = files.filter((path) => !this.fetched.has(path) || this.partial.has(path) && syntax !== "loads").map((path) => ({ path, syntax: syntax ?? syntaxOf(path) }));
    const facts = await this.store.factsOf(this.revision, requests);
    for (const [index2, { path }] of requests.entries()) {
      if (facts[index2]) this.fetched.set(path, facts[index2]);
      if (syntax === "loads") this.partial.add(path);
      else this.partial.delete(path);
    }
  }
  /** Parses files in one batch, so that `inFull` need not start git for each of them. */
  async prefetch(files) {
    await this.store.factsOf(
      this.revision,
      files.map((path) => ({ path, syntax: syntaxOf(path) }))
    );
  }
  parseInGem(file) {
    const found = this.gems?.locate(file);
    if (!found) return void 0;
    let facts;
    try {
      facts = this.store.factsOfBytes(found.gem.contents.read(found.path, MAX_FILE_BYTES), syntaxOf(file));
    } catch (error) {
      facts = emptyFacts({ reason: "unreadable", message: error instanceof Error ? error.message : String(error) });
    }
    this.fetched.set(file, facts);
    return facts;
  }
};

// src/project/detect.ts
async function detectProject(revision, config, store) {
  const sources = new Sources(revision, store);
  const isExcluded = pathMatcher(config, config.exclude);
  const [tree, roles, isGitIgnored] = await Promise.all([
    FileTree.of(revision),
    classifyFiles(revision),
    readIgnoreRules(revision)
  ]);
  const isOwn = (file, role) => role !== "test" && role !== "vendored" && !isExcluded(file);
  const own = [...roles].filter(([file, role]) => isOwn(file, role)).map(([file]) => file);
  await sources.fetch(own);
  await store.prepareToParse();
  return withBundles({ revision, config, tree, sources, roles, ownFiles: own, isExcluded, isGitIgnored }, /* @__PURE__ */ new Map());
}
async function withBundles(contents, bundles) {
  const { revision, config, tree, sources, roles, ownFiles: own, isExcluded } = contents;
  const packages = await findPackages({ revision, own, bundles, tree, sources, config });
  const ruby = config.ruby ?? await lowestRuby(revision, config.directory, packages, bundles);
  const catalog = catalogFor(ruby, rubyCeiling(config.directory, packages));
  const [root] = packages;
  if (!config.loadPaths && root.gemspecs.length === 0 && !root.isRailsApp) {
    const requirers = own.map((file) => ({ file, features: sources.get(file)?.features ?? [] }));
    const known = packages.flatMap(({ loadPaths }) => loadPaths);
    root.loadPaths.push(...inferLoadPaths(requirers, known, (feature) => catalog.isStandard(feature)));
  }
  const layout = { config, tree, packages, isRuby: (file) => roles.has(file) && !isExcluded(file) };
  const entries = findEntries(layout);
  const selected = new Set(entries.map(({ file }) => file));
  const otherEntries = detectEntries(layout, packages).filter(({ file }) => !selected.has(file));
  return new Project({ ...contents, packages, bundles, ruby, catalog, entries, otherEntries });
}
function rubyCeiling(directory, packages) {
  const gemspecs = packages.filter(({ root }) => isWithin(directory, root)).flatMap((owner) => owner.gemspecs);
  const ceilings = gemspecs.flatMap(({ rubyBelow }) => rubyBelow ?? []);
  return ceilings.length === gemspecs.length ? ceilings.sort(compareVersions).at(-1) : void 0;
}
async function lowestRuby(revision, directory, packages, bundles) {
  const gemspecs = packages.filter(({ root }) => isWithin(directory, root)).flatMap((owner) => owner.gemspecs);
  const declared = gemspecs.flatMap(({ ruby }) => ruby ?? []).sort(compareVersions)[0];
  if (gemspecs.length > 0 && !packages.some(({ isRailsApp: isRailsApp2 }) => isRailsApp2)) return declared;
  const pinned = await readSmallText(revision, joinPath(directory, ".ruby-version")) ?? "";
  return bundles.get(directory)?.ruby ?? lowestAllowed([pinned]) ?? declared;
}

// src/project/find-gems.ts
async function findGems(project, reader) {
  const { entries, otherEntries, config } = project.layout;
  const files = [joinPath(config.directory, "*"), ...[...entries, ...otherEntries].map(({ file }) => file)];
  const declarers = new Set(files.flatMap((file) => project.gemDeclarerOf(file) ?? []));
  const found = [...declarers].map(async (declarer) => [
    declarer,
    await ("root" in declarer ? ofLibrary(declarer, project, reader) : ofApplication(declarer, project, reader))
  ]);
  return new ProjectGems(new Map(await Promise.all(found)));
}
async function ofApplication(bundle, project, reader) {
  const { revision, ruby } = project.layout;
  if (bundle.lockfile === void 0) {
    const dependencies2 = await reader.readRequired(revision, bundle.folder, published(bundle.gems, project), ruby);
    return { dependencies: dependencies2, isWholeBundle: false };
  }
  const { gems, problem } = await reader.readLocked(revision, bundle.lockfile);
  const dependencies = gems.filter(({ name }) => !project.buildsGem(name));
  return { dependencies, isWholeBundle: problem === void 0, problem: sentence(bundle, problem) };
}
async function ofLibrary(library, project, reader) {
  const { revision, ruby } = project.layout;
  const required = published(
    library.gemspecs.flatMap(({ requirements }) => requirements),
    project
  );
  const bundle = project.bundleOf(joinPath(library.root, "*"));
  const names = required.map(({ name }) => name);
  const locked = bundle?.lockfile === void 0 ? void 0 : await reader.readLocked(revision, bundle.lockfile, names);
  const isLocked = ({ name }) => locked?.gems.some((gem) => gem.name === name) ?? false;
  const unlocked = required.filter((gem) => !isLocked(gem));
  const others = unlocked.length > 0 ? await reader.readRequired(revision, library.root, unlocked, ruby) : [];
  const gems = [...locked?.gems ?? [], ...others.filter((gem) => !isLocked(gem))];
  return { dependencies: gems.filter(({ name }) => !project.buildsGem(name)), isWholeBundle: false };
}
function published(requirements, project) {
  const gemspecs = project.layout.packages.flatMap((owner) => owner.gemspecs);
  const all = closure(
    requirements,
    (required) => gemspecs.filter(({ name }) => name === required.name).flatMap((gemspec) => gemspec.requirements)
  );
  return [...all].filter(({ name }) => name !== "bundler" && !project.buildsGem(name));
}
function sentence({ lockfile = "" }, problem) {
  return problem && `\`${lockfile}\` ${problem}, so its gems were not read.`;
}

// src/graph/loaded-gems.ts
function gemsLoadedIn(loads, gems) {
  const loaded = /* @__PURE__ */ new Map();
  for (const load2 of loads.values()) {
    const requiredBy = gems.locate(load2.by?.writtenInGem ?? load2.by?.from ?? "")?.gem.name;
    if (requiredBy !== void 0 && isOutside(load2.id)) loaded.get(requiredBy)?.libraries.push(load2.id);
    const found = gems.locate(load2.id);
    if (!found) continue;
    const { name, version } = found.gem;
    const gem = loaded.get(name) ?? { name, version, files: [], libraries: [], requiredBy };
    gem.files.push({ ...load2, path: found.path });
    loaded.set(name, gem);
  }
  return [...loaded.values()];
}

// src/graph/links.ts
function isGemLink({ from, to, writtenInGem }) {
  return isInGem(from) || isInGem(to) || writtenInGem !== void 0 && isOutside(to);
}
function intoGem(link2) {
  return link2.gemFile === void 0 ? void 0 : { ...link2, to: link2.gemFile, gemFile: void 0 };
}
var URGENCY = { lazy: 0, conditional: 1, eager: 2 };
var NONE = [];
function runsAtLoad(link2) {
  return link2.when !== "lazy";
}
function dependsOnCondition({ when, isOptional, isGuarded }) {
  return when === "conditional" && !(isOptional && isGuarded === false);
}
function isRequire(link2) {
  return link2.kind === "require" || link2.kind === "require_relative";
}
var Links = class {
  /**
   * Links from a file for which `isApart` holds, such as a test, are left out of `to`, so they cannot affect findings
   * elsewhere.
   */
  constructor(isApart) {
    this.isApart = isApart;
  }
  isApart;
  outgoing = /* @__PURE__ */ new Map();
  sorted = /* @__PURE__ */ new Map();
  incoming;
  /** A line may run several times. An eager link replaces a conditional one, which replaces a lazy one. */
  add(link2) {
    const known = this.find(link2);
    if (known && URGENCY[known.when] >= URGENCY[link2.when]) return;
    const links = this.outgoing.get(link2.from) ?? /* @__PURE__ */ new Map();
    this.outgoing.set(link2.from, links.set(keyOf2(link2), link2));
    this.sorted.delete(link2.from);
    this.incoming = void 0;
  }
  find(edge) {
    return this.outgoing.get(edge.from)?.get(keyOf2(edge));
  }
  /** In the order of their lines. */
  from(file) {
    let links = this.sorted.get(file);
    if (!links) {
      const unsorted = this.outgoing.get(file);
      if (!unsorted) return NONE;
      this.sorted.set(file, links = [...unsorted.values()].sort((a, b) => a.line - b.line));
    }
    return links;
  }
  to(id) {
    return this.byTarget().get(id) ?? NONE;
  }
  targets() {
    return this.byTarget().keys();
  }
  byTarget() {
    if (this.incoming) return this.incoming;
    const incoming = /* @__PURE__ */ new Map();
    for (const [file, links] of this.outgoing) {
      if (!this.isApart(file)) for (const link2 of links.values()) append(incoming, link2.to, link2);
    }
    return this.incoming = incoming;
  }
};
function keyOf2({ kind, line, to }) {
  return kind === "constant" ? to : `${line} ${kind} ${to}`;
}

// src/graph/ruby/frame.ts
var Closure = class extends RubyObject {
  constructor(block, frame, isLambda = false) {
    super();
    this.block = block;
    this.frame = frame;
    this.isLambda = isLambda;
  }
  block;
  frame;
  isLambda;
  className = "Proc";
  hasRun = false;
  running = 0;
  /** It reached a `break` under an unknown condition. */
  mayHaveBroken = false;
};
var BoundMethod = class extends RubyObject {
  constructor(receiver, name) {
    super();
    this.receiver = receiver;
    this.name = name;
  }
  receiver;
  name;
  className = "Method";
};
function bodyFrame(file, self, scope, definee = scope.module) {
  return {
    file,
    self,
    scope,
    definee,
    locals: /* @__PURE__ */ new Map(),
    outer: void 0,
    isLambda: false,
    invocation: void 0,
    exits: void 0
  };
}
function homeOf(frame) {
  let home = frame;
  while (home.outer && !home.isLambda) home = home.outer;
  return home;
}
function localsHolding(name, frame) {
  for (let holder = frame; holder; holder = holder.outer) {
    if (holder.locals.has(name)) return holder.locals;
  }
  return frame.locals;
}
function mayHaveExited(frame) {
  return frame.exits !== void 0 || frame.outer !== void 0 && homeOf(frame).exits !== void 0;
}

// src/graph/replay/limits.ts
var MAX_STEPS = 5e5;
var MAX_DEPTH = 700;
var MAX_CALLS = 12;
var MAX_RECURSION = 6;

// src/graph/ruby/ruby-module.ts
var ancestryChanges = 0;
var RubyModule = class _RubyModule extends RubyObject {
  constructor(name, kind, isForeign = false) {
    super();
    this.name = name;
    this.kind = kind;
    this.isForeign = isForeign;
  }
  name;
  kind;
  isForeign;
  className = "Module";
  constants = /* @__PURE__ */ new Map();
  methods = /* @__PURE__ */ new Map();
  /** The modules that it prepends, then itself, then the modules that it includes. */
  lineage = [this];
  /** The first constant that held it. */
  constant;
  superclass;
  /** The files that open it with a superclass, as in `class Order < Record`. */
  subclassedIn;
  /** For a singleton class, the module that it belongs to. */
  attached;
  /** A gem that was read defines it, so its methods are known although it is foreign. */
  isFromGem = false;
  // Most modules never need these, and a large project makes tens of thousands.
  singletonClass;
  standInTable;
  variableTable;
  contributorSet;
  // A model has some 80 ancestors, and every call looks through them.
  cachedAncestors;
  cachedPrefix;
  get singleton() {
    if (!this.singletonClass) {
      this.singletonClass = new _RubyModule("", "class", this.isForeign);
      this.singletonClass.attached = this;
    }
    return this.singletonClass;
  }
  /** Stand-ins for the constants that were read here and that no replayed file defines. */
  get standIns() {
    return this.standInTable ??= /* @__PURE__ */ new Map();
  }
  get variables() {
    return this.variableTable ??= /* @__PURE__ */ new Map();
  }
  /** The files that add to it, other than by only nesting a definition inside it. */
  get contributors() {
    return this.contributorSet ??= /* @__PURE__ */ new Set();
  }
  /** `File.` or `String#`: how the name of one of its methods starts. */
  get methodPrefix() {
    const { name } = this.attached ?? this;
    if (this.cachedPrefix?.name !== name) this.cachedPrefix = { name, prefix: name + (this.attached ? "." : "#") };
    return this.cachedPrefix.prefix;
  }
  /** Up to, but not including, the classes that every object or every module has. */
  ancestors() {
    if (!this.parent) return this.lineage;
    if (this.cachedAncestors?.asOf === ancestryChanges) return this.cachedAncestors.list;
    const list = [...this.lineage];
    for (let next = this.parent; next; next = next.parent) list.push(...next.lineage);
    this.cachedAncestors = { list, asOf: ancestryChanges };
    return list;
  }
  get parent() {
    return this.attached ? this.attached.superclass?.singleton : this.superclass;
  }
  inherit(superclass) {
    if (this.superclass || superclass.attached || superclass.ancestors().includes(this)) return;
    this.superclass = superclass;
    ancestryChanges += 1;
  }
  mixIn(mixin, how) {
    const added = mixin.lineage.filter((module) => !this.lineage.includes(module));
    this.lineage = this.lineage.toSpliced(how === "prepend" ? 0 : this.lineage.indexOf(this) + 1, 0, ...added);
    ancestryChanges += 1;
  }
  nameOf(constant) {
    return this.name === "Object" ? constant : `${this.name}::${constant}`;
  }
  binding(constant) {
    let binding = this.constants.get(constant);
    if (!binding) {
      binding = { name: this.nameOf(constant), value: void 0, state: "unset", definers: /* @__PURE__ */ new Map() };
      this.constants.set(constant, binding);
    }
    return binding;
  }
};
var Instance = class extends RubyObject {
  constructor(of) {
    super();
    this.of = of;
  }
  of;
  className = "Object";
  variables = /* @__PURE__ */ new Map();
};

// src/graph/replay/log.ts
function emptyLog() {
  const lists = { links: [], cycles: [], misses: [], failures: [], reruns: [], computed: [], gaps: [], earlyLoads: [] };
  return { ...lists, earlyUses: /* @__PURE__ */ new Map(), resolved: /* @__PURE__ */ new Set(), methodsRun: /* @__PURE__ */ new Set(), unseen: /* @__PURE__ */ new Set() };
}

// src/graph/replay/run.ts
var NO_GEMS = new GemSet();
var Run = class {
  constructor(context, purpose, program, railsEnv) {
    this.context = context;
    this.purpose = purpose;
    this.program = program;
    this.railsEnv = railsEnv;
    this.project = context.project;
    this.names = context.names;
    this.catalog = context.project.catalog;
    this.tree = context.project.tree;
    this.fileLoad = newFileLoad("", true);
  }
  context;
  purpose;
  program;
  railsEnv;
  project;
  names;
  catalog;
  tree;
  log = emptyLog();
  object = new RubyModule("Object", "class", true);
  main = new Instance(this.object);
  topScope = { module: this.object, id: 0 };
  globals = /* @__PURE__ */ new Map();
  loadPath = { before: [], after: [] };
  /** Every file and library in the process, those of gems too. */
  loads = /* @__PURE__ */ new Map();
  /** The repository's files and the features that they name: what `loads` would hold if no gem were read. */
  ownLoads = /* @__PURE__ */ new Map();
  /** The gems that the process can require. */
  gems = NO_GEMS;
  /** False where every gem is to be one opaque node, even if it was read. */
  entersGems = true;
  /**
   * Like `$LOADED_FEATURES`: each file that `require` has started, with the path that was used. `load` adds nothing
   * here.
   */
  required = /* @__PURE__ */ new Map();
  /** The catalogued features that are loaded, directly or by one another. */
  libraries = /* @__PURE__ */ new Set();
  loading = /* @__PURE__ */ new Map();
  modules = [this.object];
  /** What files have mixed into Ruby's own classes and modules. */
  coreMixins = [];
  /** The scopes that each file opened, by their numbers. */
  scopes = /* @__PURE__ */ new Map();
  postponed = [];
  fileLoad;
  /** Set while postponed code is scanned for its loads. */
  lazyReason;
  jump;
  depth = 0;
  /** Counts the events that affect loading, so that we can tell whether a method caused any. */
  loadEvents = 0;
  /** Counts the loads that may raise, and the calls to unknown methods. */
  possibleErrors = 0;
  /** A file was loaded by a name that we could not work out, so anything may be defined. */
  hasLoadedUnseen = false;
  assignments = [];
  states = /* @__PURE__ */ new Map();
  factsOf(file) {
    return this.project.factsOf(file);
  }
  /** In a dry run, code is only scanned for its lazy loads, and must not change any state. */
  get isDryRun() {
    return this.lazyReason !== void 0;
  }
  get isCertain() {
    return this.fileLoad.isCertain && this.fileLoad.unknownConditions === 0;
  }
  evaluate(code, frame) {
    return code ? this.context.evaluate(code, frame, this) : null;
  }
  /** A framework's state in this process, made on first use. */
  stateOf(type) {
    if (!this.states.has(type)) this.states.set(type, new type(this));
    return this.states.get(type);
  }
  /** Records the current line, if it belongs to the loading file and is not inside a method. Returns whether it did. */
  noteLine(line, frame) {
    const isOwn = frame.file === this.fileLoad.file && !frame.invocation;
    if (isOwn) this.fileLoad.line = line;
    return isOwn;
  }
  assign(variables, name, value) {
    if (this.fileLoad.unknownConditions > 0) this.assignments.push([variables, name, variables.get(name)]);
    variables.set(name, value);
  }
  /**
   * Runs code under an unknown condition. A variable that it assigns may keep its old value, and a `return` in it may
   * not happen.
   */
  conditionally(action) {
    const { fileLoad, assignments } = this;
    const start2 = assignments.length;
    fileLoad.unknownConditions += 1;
    this.depth += 1;
    const value = action();
    this.depth -= 1;
    fileLoad.unknownConditions -= 1;
    for (const [variables, name, old] of fileLoad.unknownConditions > 0 ? assignments.slice(start2) : assignments.splice(start2)) {
      variables.set(name, either([old, variables.get(name)]));
    }
    if (this.jump) (this.jump.target.exits ??= []).push(this.jump);
    this.jump = void 0;
    return value;
  }
  postpone(why, closure2) {
    if (this.purpose === "entry" || closure2.frame.invocation || isInGem(closure2.frame.file)) return;
    const { rescues } = this.fileLoad;
    const loadPath = { ...this.loadPath };
    const { gems } = this;
    this.postponed.push({
      why: why === "guard" ? why : this.lazyReason ?? why,
      file: closure2.frame.file,
      closure: closure2,
      rescues,
      loadPath,
      gems
    });
  }
  gap(reason, message) {
    const { file, line } = this.fileLoad;
    this.log.gaps.push({ file, line, reason, message });
  }
};
function newFileLoad(file, isCertain, parent, by) {
  const height = parent ? parent.height + 1 : 0;
  const sureHeight = parent && by && !dependsOnCondition(by) ? parent.sureHeight : height;
  const constantHeight = by?.kind === "constant" ? height : parent?.constantHeight ?? 0;
  return {
    file,
    by,
    parent,
    height,
    sureHeight,
    constantHeight,
    isCertain,
    wrapper: void 0,
    loadsAs: void 0,
    line: 1,
    steps: 0,
    unknownConditions: 0,
    rescues: 0,
    calls: 0
  };
}

// src/graph/replay/loader.ts
var DEPTH_FOR_A_FILE = 100;
function whenNow(run) {
  if (run.isDryRun) return "lazy";
  if (run.fileLoad.loadsAs) return run.fileLoad.loadsAs;
  return run.fileLoad.unknownConditions > 0 || run.fileLoad.rescues > 0 ? "conditional" : "eager";
}
function link(run, kind, to, feature, call) {
  const { file: from, line, rescues } = run.fileLoad;
  const when = kind === "autoload" ? "lazy" : whenNow(run);
  const lazyReason = run.lazyReason ?? (run.fileLoad.loadsAs === "lazy" ? "block" : void 0);
  const made = { from, to, line, kind, when, feature, call, isOptional: rescues > 0, lazyReason };
  if (run.fileLoad.loadsAs) made.isInCallback = true;
  if (isOutside(to) && !isInGem(from)) made.gemFile = run.gems.fileOf(featureOf(to));
  run.log.links.push(made);
  run.loadEvents += 1;
  return made;
}
function follow(run, by, options) {
  const pending = beginLoad(run, by, options);
  if (pending) finishLoad(run, pending);
}
function start(run, file) {
  if (run.loads.has(file)) return;
  if (run.entersGems && run.loading.size === 0 && !isInGem(file)) run.gems = run.project.gemsFor(file);
  if (file !== run.program) run.required.set(file, file);
  const pending = enter(run, file, true);
  if (pending) finishLoad(run, pending);
}
function beginLoad(run, by, options) {
  if (run.isDryRun || run.purpose === "test") return void 0;
  const isCertain = run.purpose === "survey" || run.isCertain && !(by.isOptional && mayFail(run, by));
  if (!isOutside(by.to)) return beginFileLoad(run, by, isCertain, options);
  loadLibrary(run, by, isCertain);
  if (by.gemFile === void 0) loadGemsBehind(run, by);
  const inner = intoGem(by);
  const isTool = run.purpose === "survey" && !isInGem(by.from) && !run.project.isSource(by.from);
  return inner && !isTool ? beginFileLoad(run, inner, isCertain) : void 0;
}
function attemptOf(run, { kind, to }) {
  if (kind === "load" || kind === "eval") return "load";
  return run.required.has(to) ? "repeated-require" : "first-require";
}
function beginFileLoad(run, by, isCertain, options) {
  const { to: file } = by;
  const attempt = attemptOf(run, by);
  const isStillLoading = run.loading.has(file);
  if (isStillLoading && attempt !== "first-require") {
    noteCycle(run, by);
    return void 0;
  }
  const earlier = run.loads.get(file);
  const path = by.alias ?? file;
  const rubyRunsIt = attempt !== "repeated-require" || isAnotherPath(run, file, path);
  const runsTwice = rubyRunsIt && isCertain && earlier?.certain && !options;
  if (runsTwice && !isInGem(file)) run.log.reruns.push({ first: earlier.by, second: by });
  if (attempt === "first-require") run.required.set(file, path);
  if (isStillLoading || earlier && !isWorthReplayingAgain(attempt, earlier, isCertain, options)) return void 0;
  return enter(run, file, isCertain, by, options);
}
function isWorthReplayingAgain(attempt, earlier, isCertain, options) {
  const becomesCertain = isCertain && !earlier.certain;
  if (becomesCertain || attempt === "first-require") return true;
  return attempt === "load" && (!earlier.certain || options !== void 0);
}
function finishLoad(run, first) {
  const stack = [first];
  for (let pending = stack.at(-1); pending; pending = stack.at(-1)) {
    const step = pending.steps[pending.next++];
    if (!step || run.jump) {
      leave(run, pending);
      stack.pop();
      continue;
    }
    if (pending.frame.exits) pending.fileLoad.unknownConditions = 1;
    const inner = run.context.runStatement(step, pending.frame, run);
    if (inner) stack.push(inner);
  }
}
function enter(run, file, isCertain, by, options) {
  if (run.depth > MAX_DEPTH - DEPTH_FOR_A_FILE) {
    run.gap("limit", "its loads are nested too deeply to follow");
    run.required.delete(file);
    run.hasLoadedUnseen = true;
    return void 0;
  }
  noteFile(run, file, isCertain, by);
  const { sources } = run.project.layout;
  const facts = run.purpose === "test" ? sources.get(file) : sources.inFull(file);
  const scope = options?.scope ?? run.topScope;
  if (run.purpose !== "entry" && !run.scopes.has(file)) run.scopes.set(file, [scope]);
  const fileLoad = newFileLoad(file, isCertain, run.fileLoad, by);
  fileLoad.wrapper = options?.wrapper;
  if (options?.isConditional) fileLoad.unknownConditions = 1;
  run.loading.set(file, fileLoad);
  run.fileLoad = fileLoad;
  const frame = bodyFrame(file, options?.self ?? (by?.kind === "eval" ? scope.module : run.main), scope);
  return { fileLoad, frame, steps: facts?.program ?? [], next: 0 };
}
function leave(run, { fileLoad }) {
  run.loading.delete(fileLoad.file);
  run.fileLoad = fileLoad.parent ?? fileLoad;
  run.jump = void 0;
}
function note(loads, id, certain, by) {
  const earlier = loads.get(id);
  if (earlier && (earlier.certain || !certain)) return;
  loads.delete(id);
  loads.set(id, { id, certain, by });
}
function noteFile(run, file, isCertain, by) {
  note(run.loads, file, isCertain, by);
  if (!isInGem(file)) {
    note(run.ownLoads, file, isCertain, by && asOwnLink(run, by));
    return;
  }
  const { project } = run;
  const library = project.catalog.feature(project.featureOf(file) ?? "");
  if (library) run.libraries.add(library.id);
}
function asOwnLink({ fileLoad }, by) {
  let own = by;
  for (let at = fileLoad; isInGem(own.from) && at.by && at.parent; at = at.parent) own = at.by;
  return own === by ? by : { ...own, to: by.to };
}
function loadLibrary(run, by, isCertain) {
  const { to: id, gemFile } = by;
  if (!run.loads.has(id)) {
    const feature = gemFile === void 0 ? run.catalog.feature(featureOf(id)) : void 0;
    for (const library of [id, ...feature?.mayLoad ?? []]) run.libraries.add(library);
  }
  note(run.loads, id, isCertain, by);
  if (!isGemLink(by)) note(run.ownLoads, id, isCertain, by);
}
function loadGemsBehind(run, by) {
  for (const library of run.catalog.feature(featureOf(by.to))?.loads ?? []) {
    const name = featureOf(library);
    const file = name.includes("/") ? void 0 : run.gems.fileOf(name);
    if (file !== void 0 && !run.loads.get(file)?.certain) follow(run, { ...by, to: file, call: void 0 });
  }
}
function mayFail({ context: { project, resolver }, gems }, { to, gemFile }) {
  const file = gemFile ?? to;
  if (isOutside(file)) return file.startsWith("gem:");
  const { sources, catalog } = project.layout;
  const isAbsentGem = (feature) => !feature.startsWith(".") && !catalog.isStandard(feature) && !resolver.isOwn(feature) && !gems.fileOf(feature);
  return sources.inFull(file)?.features.some(isAbsentGem) ?? false;
}
function isAnotherPath(run, file, path) {
  return run.required.get(file) !== path && run.project.supportsRubyBefore("3.1");
}
function noteCycle(run, closing) {
  const [first, last] = [run.loading.get(closing.to), run.fileLoad];
  if (!first || isGemLink(closing)) return;
  const hasConditionalLink = dependsOnCondition(closing) || last.sureHeight > first.height + 1;
  const closesCycle = isRequire(closing) || closing.kind === "constant" || first.by?.kind === "load";
  if (hasConditionalLink || !closesCycle) return;
  const links = () => {
    const hops = [closing];
    for (let at = last; at !== first && at.by && at.parent; at = at.parent) hops.push(at.by);
    return hops.reverse();
  };
  const isIndirect = last.constantHeight > first.height || isRequire(closing) && !closing.call;
  if (run.purpose === "survey" && !first.by && isIndirect) return;
  run.log.cycles.push({ links, closing, length: last.height - first.height + 1 });
}

// src/graph/entry-replay.ts
var EntryReplay = class {
  entry;
  kind;
  /** The repository's files, and the libraries and gems that they name. */
  loads;
  /** All that the process loads: also the files of gems, and the libraries that those require. */
  loadsWithGems;
  /** The gems that the process can require. */
  gemSet;
  /** The libraries and gem features that are loaded, including those that the catalogue says they load in turn. */
  libraries;
  log;
  projectGems;
  constructor(context, { file, kind }) {
    const run = new Run(
      context,
      "entry",
      kind === "program" ? file : void 0,
      context.project.layout.config.railsEnv
    );
    start(run, file);
    this.entry = file;
    this.kind = kind;
    this.loads = run.ownLoads;
    this.loadsWithGems = run.loads;
    this.gemSet = run.gems;
    this.projectGems = context.project.gems;
    this.libraries = run.libraries;
    this.log = run.log;
  }
  gems = once(() => gemsLoadedIn(this.loadsWithGems, this.projectGems));
  /** The requires that `Bundler.require` made for the lines of a Gemfile. */
  gemfileLinks = once(() => this.log.links.filter(({ declaredAt, convention }) => declaredAt && !convention));
  has(id) {
    return this.loadsWithGems.has(id) || this.libraries.has(id);
  }
  /** False unless the entry loads both. */
  startsBefore(id, other) {
    return (this.positions().get(id) ?? NaN) < (this.positions().get(other) ?? NaN);
  }
  /** Whether it loads only because a Rails application eager loads it, or something that leads to it. */
  isEagerLoaded(id) {
    return this.chainTo(id).some(({ convention }) => convention === "eager-load");
  }
  positions = once(() => new Map([...this.loadsWithGems.keys()].map((id, index2) => [id, index2])));
  /** The links from the entry down to a node that it loads. They pass through gems only if the node is inside one. */
  chainTo(id, loads = this.loads.has(id) ? this.loads : this.loadsWithGems) {
    const chain = [];
    const seen = /* @__PURE__ */ new Set();
    for (let by = loads.get(id)?.by; by && !seen.has(by.from); by = loads.get(by.from)?.by) {
      seen.add(by.from);
      chain.push(by);
    }
    return chain.reverse();
  }
};

// src/graph/frameworks/rails/local-gems.ts
var LocalGems = class {
  constructor(project, entry) {
    this.project = project;
    this.entry = entry;
    this.bundle = project.bundleOf(entry);
    const { gems = [], gaps = [], dependencies } = this.bundle ?? {};
    if (!dependencies || gaps.length > 0) return;
    const withDependencies = (entries) => closure(
      entries.map(({ name }) => name),
      (name) => dependencies.get(name) ?? []
    );
    const isLocal = ({ groups }) => groups.every((group) => LOCAL_ENVIRONMENTS.includes(group));
    const deployed = withDependencies(gems.filter((gem) => !isLocal(gem))).add("bundler");
    for (const broughtBy of gems.filter(isLocal)) {
      for (const name of withDependencies([broughtBy])) {
        const isBetter = !this.byName.has(name) || name === broughtBy.name;
        if (isBetter && !deployed.has(name)) this.byName.set(name, { name, broughtBy });
      }
    }
  }
  project;
  entry;
  byName = /* @__PURE__ */ new Map();
  bundle;
  get isEmpty() {
    return this.byName.size === 0;
  }
  /** The development gem that has a file or a feature, unless Ruby itself provides that in production. */
  holding = memoize((id) => {
    const { project } = this;
    const file = isOutside(id) ? project.gemsFor(this.entry).fileOf(featureOf(id)) : id;
    const feature = isOutside(id) ? featureOf(id) : project.featureOf(id) ?? "";
    const { catalog, ruby = catalog.rubies[0] ?? "0" } = project.layout;
    const name = project.gems.locate(file ?? "")?.gem.name;
    if ((isOutside(id) || name !== void 0) && catalog.isStandard(feature)) {
      const { bundledGem } = catalog.feature(feature) ?? {};
      return bundledGem && compareVersions(ruby, bundledGem.since) >= 0 ? this.byName.get(bundledGem.name) : void 0;
    }
    if (name !== void 0) return this.byName.get(name);
    if (file === void 0) return this.byName.get(this.gemNamedLike(feature) ?? "");
    const { root, gemspecs, isRailsApp: isRailsApp2 } = project.packageOf(file);
    return isRailsApp2 || isWithin(root, this.entry) ? void 0 : this.byName.get(gemspecs[0]?.name ?? "");
  });
  /** For a gem that was not read: `rspec/core/rake_task` is most likely in rspec-core, and otherwise in rspec. */
  gemNamedLike(feature) {
    const isRead = (name2) => this.project.gemsFor(this.entry).read.some((gem) => gem.name === name2);
    const words2 = feature.split("/");
    const spellings = words2.map((_, index2) => normalizeName(words2.slice(0, words2.length - index2).join("")));
    const [name] = spellings.flatMap(
      (spelling) => this.bundle?.locked.filter((gem) => normalizeName(gem) === spelling) ?? []
    );
    return name === void 0 || isRead(name) ? void 0 : name;
  }
};
var KNOWN = /* @__PURE__ */ new WeakMap();
function localGemsOf(project, entry) {
  const bundle = project.bundleOf(entry);
  const gems = (bundle && KNOWN.get(bundle)) ?? new LocalGems(project, entry);
  if (bundle) KNOWN.set(bundle, gems);
  return gems;
}
function explainLocalGem({ name, broughtBy }) {
  const groups = `the ${broughtBy.groups.join(" and ")} group${broughtBy.groups.length > 1 ? "s" : ""}`;
  const guard = "or run this only if `Rails.env.local?`";
  if (name === broughtBy.name)
    return { reason: `${name} is only in ${groups}`, advice: `Move it to the Gemfile's default group, ${guard}.` };
  return {
    reason: `${name} is installed only because ${broughtBy.name}, in ${groups}, depends on it`,
    advice: `Add \`gem "${name}"\` to the Gemfile's default group, ${guard}.`
  };
}

// src/graph/frameworks/rails/production.ts
function runsInProduction(context) {
  const { project } = context;
  const { packages, tree } = project.layout;
  return packages.filter(({ isRailsApp: isRailsApp2 }) => isRailsApp2).flatMap(({ root }) => {
    const entry = joinPath(root, RAILS_ENTRY);
    const localGems = localGemsOf(project, entry);
    return (localGems.isEmpty ? [] : [RAILS_ENTRY, "Rakefile"]).flatMap((name) => {
      const file = tree.file(joinPath(root, name));
      if (file === void 0) return [];
      const run = new Run(context, "entry", file, PRODUCTION);
      run.entersGems = false;
      start(run, file);
      return { loads: run.loads, log: run.log, entry, isRake: name === "Rakefile", localGems };
    });
  });
}

// src/graph/gaps.ts
function gapsOf(project, files, logs) {
  const unread = files.flatMap((file) => {
    const problem = project.factsOf(file)?.problem;
    const isExpected = problem?.reason === "syntax" && project.isTemplate(file);
    return problem && !isExpected ? [{ file, ...problem }] : [];
  });
  const computed = logs.flatMap((log) => log.computed).filter(({ file }) => !project.sources.isSkimmed(file)).filter(({ call, atLoad }) => atLoad || !logs.some(({ resolved }) => resolved.has(call))).map(({ file, line, call }) => ({
    file,
    line,
    reason: "computed-name",
    message: `the argument of \`${call.name}\` is computed at run time`
  }));
  const inGemfiles = [...project.layout.bundles.values()].flatMap(({ gaps }) => gaps);
  const all = [...unread, ...computed, ...inGemfiles, ...logs.flatMap(({ gaps }) => gaps)];
  return uniqueBy(all, ({ file, line, reason }) => `${file}:${line ?? 0}:${reason}`).sort(
    (a, b) => Number(a.file > b.file) - Number(a.file < b.file) || (a.line ?? 0) - (b.line ?? 0)
  );
}

// src/graph/effects/known-calls.ts
var words = (text) => new Set(text.split(/\s+/));
var METHOD_MAKERS = words("attr attr_reader attr_writer attr_accessor alias_method");
var VISIBILITIES = words("private public protected module_function");
var DECLARATIONS = words(`define_method define_singleton_method undef_method remove_method const_set freeze
  instance_variable_set private_constant deprecate_constant private_class_method public_class_method ruby2_keywords refine def_delegator
  def_delegators delegate delegate_missing_to attr_internal mattr_accessor mattr_reader mattr_writer cattr_accessor
  cattr_reader cattr_writer class_attribute eager_autoload autoload_under autoload_at included prepended class_methods`);
var MIXIN_HOOKS = /* @__PURE__ */ new Map([
  ["include", ["append_features", "included"]],
  ["prepend", ["prepend_features", "prepended"]],
  ["extend", ["extend_object", "extended"]]
]);
var LOOPS = words("each each_pair each_key each_value each_with_index times");
var COPIES = words("new dup clone map select reject merge invert keys values split flatten compact sort + -");
var LIVE_OBJECTS = /^(File|IO|Dir|Thread|Ractor|TracePoint|Tempfile|Logger|PStore|\w*(Socket|Server))$/;
var CLASS_MAKERS = words("Class Module Struct Data");
var BLOCK_KEEPERS = words("Proc Hash Enumerator");
var QUERIES = words(`freeze * / % ** | & == != === < <= > >= =~ ! -@ join to_a to_h to_s to_i to_sym to_set union escape
  name dirname expand_path __dir__ instance_method method instance_methods ancestors size first last chr pack`);
function isQuery(name) {
  return QUERIES.has(name) || COPIES.has(name) || name.endsWith("?");
}
function isAccessor(name) {
  return /^(\[\]=?|<<|fetch|freeze|[a-z_]+[=!])$/.test(name);
}
var PROTOCOLS = words(`initialize method_missing const_missing inherited included each call coerce succ read write
  to_a to_ary to_h to_hash to_i to_int to_f to_r to_c to_str to_sym to_io to_path to_proc to_regexp to_json to_yaml
  deconstruct deconstruct_keys marshal_dump marshal_load _dump _load encode_with init_with pretty_print`);
function isCalledByRuby(name) {
  return PROTOCOLS.has(name) || /^\W/.test(name);
}

// src/graph/replay/blocks.ts
function takeStep(run) {
  run.fileLoad.steps += 1;
  if (run.fileLoad.steps === MAX_STEPS) {
    run.gap("limit", `its load-time code takes more than ${MAX_STEPS} steps`);
    run.log.unseen.add(run.fileLoad.file);
    run.hasLoadedUnseen = true;
  }
  return run.fileLoad.steps < MAX_STEPS;
}
function runBlock(run, closure2, args, receiver) {
  if (!takeStep(run) || closure2.running >= MAX_RECURSION) return void 0;
  closure2.hasRun = true;
  const { block, frame: outer } = closure2;
  const frame = { ...outer, locals: /* @__PURE__ */ new Map(), outer, exits: void 0, isLambda: closure2.isLambda };
  if (receiver) {
    frame.self = receiver.self;
    frame.definee = receiver.definee ?? (receiver.self instanceof RubyModule ? receiver.self.singleton : outer.definee);
  }
  if (block.parameters.length === 0) frame.locals.set("_1", args?.[0]).set("it", args?.[0]);
  const [only] = args?.length === 1 && block.parameters.length > 1 ? args : [null];
  const spread = only === void 0 ? void 0 : only instanceof List ? only.items : args;
  closure2.running += 1;
  const value = runRoutine(run, block, frame, spread, null);
  closure2.running -= 1;
  closure2.mayHaveBroken ||= frame.exits?.some(({ kind }) => kind === "break") ?? false;
  return value;
}
function runRoutine(run, routine, frame, args, block) {
  bind(run, routine.parameters, frame, args, block);
  run.depth += 1;
  let value = run.evaluate(routine.body, frame);
  run.depth -= 1;
  if (run.jump?.target === frame) {
    value = run.jump.value;
    if (run.jump.kind !== "break") run.jump = void 0;
  }
  return frame.exits ? either([...frame.exits.map((exit) => exit.value), value]) : value;
}
function bind(run, parameters, frame, args, block) {
  const takesKeywords = parameters.some(({ kind }) => kind === "keyword" || kind === "options");
  const last = args?.at(-1);
  const keywords = takesKeywords && last instanceof Table ? last : new Table();
  const positional2 = args?.slice(0, keywords === last ? -1 : void 0);
  const valueOf2 = ({ name, kind, fallback }) => {
    if (kind === "block") return args && block;
    if (!positional2) return void 0;
    if (kind === "rest") return new List(positional2.splice(0));
    if (kind === "options") return keywords;
    if (kind !== "keyword") return positional2.length > 0 ? positional2.shift() : run.evaluate(fallback, frame);
    if (keywords.has(new Sym(name)) || keywords.isOpen) return keywords.get(new Sym(name));
    return run.evaluate(fallback, frame);
  };
  for (const parameter of parameters) {
    const value = valueOf2(parameter);
    if (!parameter.name.startsWith("(")) frame.locals.set(parameter.name, value);
    else
      for (const [index2, name] of parameter.name.slice(1, -1).split(",").entries()) {
        frame.locals.set(name, value instanceof List ? value.items[index2] : void 0);
      }
  }
}

// src/graph/replay/uses.ts
function noteUse(run, frame, name, line) {
  if (run.purpose !== "survey" || run.isDryRun || run.fileLoad.loadsAs || !(frame.invocation ?? frame.outer)) return;
  let uses = run.log.earlyUses.get(frame.file);
  if (!uses) run.log.earlyUses.set(frame.file, uses = /* @__PURE__ */ new Map());
  const { file, line: loadingLine, unknownConditions } = run.fileLoad;
  if (!uses.has(name))
    uses.set(name, { line, loading: { file, line: loadingLine }, isCertain: unknownConditions === 0 });
}
function noteMissedCall({ run, frame, call, self, name }) {
  if (run.purpose !== "entry" || !run.isCertain || run.hasLoadedUnseen) return;
  const module = self instanceof Instance ? self.of : self;
  if (!(module instanceof RubyModule) || module.name === "") return;
  const isOpaque = (each) => each.isForeign || each.methods.has("method_missing");
  if ((module === self ? module.singleton : module).ancestors().some(isOpaque)) return;
  const loading = { file: run.fileLoad.file, line: run.fileLoad.line };
  const receiver = { module: module.name, isInstance: module !== self };
  run.log.misses.push({ file: frame.file, line: call.line, scope: frame.scope.id, name, loading, receiver });
}

// src/graph/replay/dispatch.ts
var ANY_OBJECT = "Object#";
var PRIVATE = "Kernel#";
var UNKNOWN_RECEIVER = "?#";
var OTHER_METHODS = "*";
var MAX_WASTED_RUNS = 2;
var SHORT_RUN_STEPS = 12;
var MAX_CALLS_IN_DRY_RUN = 2;
var MethodHistories = class {
  of = memoize(() => ({ affectsLoading: false, wastedRuns: 0 }));
};
function send(site, isPrivate = false) {
  const { run, self, name } = site;
  if (self instanceof Either) return eachOption(site, self, (option) => send({ ...site, self: option }, isPrivate));
  const idioms = run.context.idioms.get(name);
  const declared = run.context.loaderFor(name);
  if (declared) return apply(declared, site);
  const isKernel = self instanceof RubyModule && self.name === "Kernel";
  for (const owner of isKernel && idioms?.has(PRIVATE) ? [] : ancestorsOf(self)) {
    const idiom2 = idioms?.get(owner.methodPrefix);
    if (idiom2) return apply(idiom2, site);
    const method = owner.methods.get(name);
    if (method && owner !== run.object) return invoke(site, method, owner);
  }
  const idiom = idioms?.get(prefixOf(self)) ?? idioms?.get(ANY_OBJECT) ?? (isPrivate || isKernel ? idioms?.get(PRIVATE) : void 0);
  if (idiom) return apply(idiom, site);
  const topLevel = isPrivate ? run.object.methods.get(name) : void 0;
  if (topLevel) return invoke(site, topLevel, run.object);
  run.possibleErrors += 1;
  noteMissedCall(site);
  const others = run.context.idioms.get(OTHER_METHODS);
  return (others?.get(prefixOf(self)) ?? idioms?.get(UNKNOWN_RECEIVER) ?? others?.get(UNKNOWN_RECEIVER))?.(site);
}
function sendSuper(site) {
  const { frame, call, args, block } = site;
  const { invocation } = frame;
  if (!invocation) return void 0;
  const { name } = invocation;
  const forwarded = {
    ...site,
    name,
    args: call.args.length > 0 ? args : invocation.args,
    block: block ?? invocation.block
  };
  const ancestors = ancestorsOf(frame.self);
  const idioms = site.run.context.idioms.get(name);
  for (const owner of ancestors.slice(ancestors.indexOf(invocation.owner) + 1)) {
    const method = owner.methods.get(name);
    const idiom = idioms?.get(owner.methodPrefix);
    if (idiom) return apply(idiom, forwarded);
    if (method && owner !== invocation.owner) return invoke(forwarded, method, owner);
  }
  return (idioms?.get(prefixOf(frame.self)) ?? idioms?.get(PRIVATE))?.(forwarded);
}
function callHook(site, self, name, args, block = null) {
  const owner = ancestorsOf(self).find(({ methods }) => methods.has(name));
  const method = owner?.methods.get(name);
  return owner && method && invoke({ ...site, self, name, args, block }, method, owner);
}
function yieldTo(site, args) {
  const { run, block } = site;
  if (block instanceof Closure) return runBlock(run, block, args);
  if (block instanceof BoundMethod) {
    return send({ ...site, name: block.name, self: block.receiver, args: args ?? [void 0], block: null }, true);
  }
  if (!(block instanceof Sym)) return void 0;
  return send({ ...site, name: block.name, self: args?.[0], args: args?.slice(1) ?? [], block: null });
}
function ancestorsOf(value) {
  if (value instanceof RubyModule) return value.singleton.ancestors();
  return value instanceof Instance ? value.of.ancestors() : [];
}
function prefixOf(value) {
  if (value instanceof RubyObject) return `${value.className}#`;
  if (typeof value === "string") return "String#";
  return typeof value === "number" ? "Numeric#" : value === null ? "NilClass#" : "";
}
function apply(idiom, site) {
  const index2 = site.block === null ? site.args.findIndex((arg) => arg instanceof Either) : -1;
  if (index2 < 0) return idiom(site);
  const rest = site.args.map((arg) => arg instanceof Either ? void 0 : arg);
  return eachOption(site, site.args[index2], (option) => idiom({ ...site, args: rest.with(index2, option) }));
}
function eachOption({ run }, value, action) {
  return either(
    optionsOf(value).map((option) => takeStep(run) ? run.conditionally(() => action(option)) : void 0)
  );
}
function invoke(site, method, owner) {
  const { run, self, args, name } = site;
  const { body } = method;
  if (body && "attribute" in body) return access(site, body.attribute);
  const { fileLoad } = run;
  if (body && fileLoad.calls < (run.isDryRun ? MAX_CALLS_IN_DRY_RUN : MAX_CALLS) && takeStep(run)) {
    fileLoad.calls += 1;
    let value;
    if ("def" in body) value = runMethod(site, body, owner);
    else if ("idiom" in body) value = body.idiom(site);
    else value = runBlock(run, asMethod(body.closure, site, owner), args, { self });
    fileLoad.calls -= 1;
    return value;
  }
  run.possibleErrors += 1;
  return run.context.idioms.get(name)?.get(UNKNOWN_RECEIVER)?.(site);
}
function asMethod({ block, frame }, { name, args }, owner) {
  return new Closure(block, { ...frame, invocation: { name, owner, args, block: null } }, true);
}
function runMethod(site, { def, file, scope }, owner) {
  const { run, self, name, args, block } = site;
  const history = run.stateOf(MethodHistories).of(def);
  const { fileLoad, loadEvents } = run;
  if (!isWorthRunning(run, def, block, history)) {
    run.possibleErrors += 1;
    return void 0;
  }
  run.log.methodsRun.add(def);
  const steps = fileLoad.steps;
  const frame = bodyFrame(file, self, scope);
  frame.invocation = { name, owner, args, block };
  const value = runRoutine(run, routineOf(def), frame, args, block);
  if (run.loadEvents > loadEvents) history.affectsLoading = true;
  else if (fileLoad.steps - steps > SHORT_RUN_STEPS) history.wastedRuns += 1;
  return value;
}
function isWorthRunning(run, def, block, history) {
  const containsLoad = def.loads ?? (block instanceof Closure && block.block.loads);
  if (containsLoad || history.affectsLoading) return true;
  const isUnconditional = run.fileLoad.unknownConditions === 0;
  const isCalledByFile = run.fileLoad.calls === 1;
  return history.wastedRuns < MAX_WASTED_RUNS && (isUnconditional || isCalledByFile);
}
function access({ run, self, name, args }, attribute) {
  if (run.isDryRun || !(self instanceof RubyModule || self instanceof Instance)) return void 0;
  if (name.endsWith("=")) run.assign(self.variables, attribute, args[0]);
  return self.variables.get(attribute);
}

// src/graph/effects/own-methods.ts
function methodsOf(receiver, name) {
  return ancestorsOf(receiver).flatMap(({ methods }) => methods.get(name) ?? []);
}
function methodOf(receiver, name) {
  return methodsOf(receiver, name)[0];
}

// src/graph/effects/load-time-code.ts
var MAX_CALL_DEPTH = 3;
var LoadTimeCode = class _LoadTimeCode {
  constructor(needs, body) {
    this.needs = needs;
    this.body = body;
  }
  needs;
  body;
  /** For each variable and constant, whether all that was assigned to it so far is a new object. */
  holdsNew = /* @__PURE__ */ new Map();
  /** `isStatement` means that the value is not used, so that a call must be there for what it does. */
  isHarmless(code, isStatement = true) {
    const isHarmlessValue = (part) => this.isHarmless(part, false);
    switch (code?.is) {
      case void 0:
      case "lambda":
        return true;
      case "yield":
        return false;
      case "defined":
        this.assign(code.of, void 0);
        return true;
      case "def":
        return code.on === void 0 || this.canTakeMethods(code.on);
      case "singleton":
        return this.canTakeMethods(code.of) && this.withSelf(this.receiverOf(code.of) ?? this.body.self, code.body);
      case "open":
        return isHarmlessValue(code.superclass) && this.isHarmlessClass(code.scope, code.body);
      case "define":
        this.assign(code.target, code.value);
        return isHarmlessValue(code.value);
      case "assign":
        this.assign({ is: "variable", name: code.name }, code.value);
        return this.isOwnVariable(code.name) && isHarmlessValue(code.value);
      case "call":
        return this.isHarmlessCall(code, isStatement);
      case "sequence":
        return code.steps.every((step, at) => this.isHarmless(step, isStatement || at < code.steps.length - 1));
      case "if":
        return isHarmlessValue(code.test) && [code.yes, code.no].every((part) => this.isHarmless(part, isStatement));
      case "and":
      case "or":
        return isHarmlessValue(code.left) && this.isHarmless(code.right, isStatement);
      default:
        return code === void 0 || childrenOf(code).every((part) => this.isHarmless(part, isStatement && code.is === "try"));
    }
  }
  isHarmlessClass(scope, body) {
    const { needs } = this;
    const { file, depth } = this.body;
    const { module } = needs.constants.scopeOf(file, scope);
    const self = this.asReceiver(module);
    const hooks = [
      [module.superclass, "inherited"],
      [module, "method_added"],
      [module, "singleton_method_added"]
    ];
    if (self.isNew && !hooks.every(([owner, hook]) => !owner || this.isHarmlessHook(owner, hook, self))) return false;
    return new _LoadTimeCode(needs, { file, scope, self, depth }).isHarmless(body);
  }
  isHarmlessCall(call, isStatement) {
    const { on, name, args, block, pass } = call;
    const receiver = this.receiverOf(on);
    if (![receiver ? void 0 : on, ...args].every((part) => this.isHarmless(part, false))) return false;
    if (looksLikeLoad(call) || !on && /^(lambda|proc|using)$/.test(name)) return true;
    if (this.body.depth > 0 && !on && (name === "raise" || name === "super")) return true;
    if (receiver) {
      const { object, isNew } = receiver;
      if (METHOD_MAKERS.has(name)) return isNew || args.every((arg) => /^\w/.test(literalText(arg) ?? ""));
      if (VISIBILITIES.has(name)) return isNew || args.length === 0;
      if (DECLARATIONS.has(name)) return isNew;
      if (methodOf(object, name)) return this.isHarmlessMethod(receiver, name);
      if (/^(class|module)_eval$/.test(name))
        return isNew && block !== void 0 && this.withSelf(receiver, block.body);
      const hooks = MIXIN_HOOKS.get(name);
      if (hooks) return isNew && args.every((mixin) => this.isHarmlessMixin(mixin, hooks, receiver));
      if (/^(new|define)$/.test(name) && !(object instanceof Instance)) return this.isHarmlessNew(call, object);
    }
    if (pass && !(pass.is === "symbol" && isQuery(pass.name))) return false;
    const isKnown = LOOPS.has(name) || isQuery(name) && !isStatement || isAccessor(name) && this.isNew(on);
    return isKnown && name !== "new" && this.isHarmlessBlock(block, LOOPS.has(name));
  }
  isHarmlessNew({ name, args, block }, module) {
    if (CLASS_MAKERS.has(module.name)) {
      const parent = module.name === "Class" ? this.moduleOf(args[0]) : void 0;
      const self = { object: parent ?? module, isNew: true };
      return (!parent || this.isHarmlessHook(parent, "inherited", self)) && this.withSelf(self, block?.body);
    }
    if (name !== "new" || block && !BLOCK_KEEPERS.has(module.name) || this.isOfAnotherGem(module)) return false;
    const isLive = module.ancestors().some((each) => LIVE_OBJECTS.test(each.name));
    return !isLive && this.isHarmlessMethod({ object: new Instance(module), isNew: true }, "initialize");
  }
  isHarmlessMixin(mixin, hooks, base) {
    const module = mixin.is === "self" ? this.body.self.object : this.moduleOf(mixin);
    if (module === void 0 || module instanceof Instance) return false;
    return hooks.every((hook) => this.isHarmlessHook(module, hook, base));
  }
  /** Frameworks often register the classes that inherit from theirs or include their modules. */
  isHarmlessHook(owner, hook, argument) {
    if (ancestorsOf(owner).some((each) => this.isOfAnotherGem(each.attached ?? each))) return false;
    return this.isHarmlessMethod(this.asReceiver(owner), hook, argument);
  }
  isHarmlessMethod(self, name, argument) {
    const depth = this.body.depth + 1;
    return methodsOf(self.object, name).every(({ body }) => {
      if (body && "attribute" in body) return self.isNew || !name.endsWith("=");
      if (!body || !("def" in body) || depth > MAX_CALL_DEPTH) return false;
      const routine = routineOf(body.def);
      const parameter = argument && { ...argument, name: routine.parameters[0]?.name ?? "" };
      const method = new _LoadTimeCode(this.needs, { file: body.file, scope: body.scope.id, self, depth, parameter });
      return method.isHarmlessBlock(routine, false);
    });
  }
  isHarmlessBlock(block, isStatement) {
    for (const { name } of block?.parameters ?? []) this.holdsNew.set(name, false);
    return !block || partsOf(block).every((part) => this.isHarmless(part, isStatement));
  }
  withSelf(self, code) {
    return new _LoadTimeCode(this.needs, { ...this.body, self }).isHarmless(code);
  }
  assign(target, value) {
    const name = nameOf(target);
    if (name !== void 0) this.holdsNew.set(name, this.holdsNew.get(name) !== false && this.isNew(value));
  }
  /** A copy is new, but what it holds is not, so `COPY[:a] << 1` is a side effect. */
  isNew(code) {
    if (code?.is === "call") return COPIES.has(code.name);
    if (code?.is === "literal") return typeof code.value === "string";
    return !!code && (/^(array|hash|text)$/.test(code.is) || this.holdsNew.get(nameOf(code) ?? "") === true);
  }
  /** A class variable may belong to a superclass. */
  isOwnVariable(name) {
    const { object, isNew } = this.body.self;
    if (!name.startsWith("@@")) return name.startsWith("@") ? isNew : !name.startsWith("$");
    return isNew && this.body.depth === 0 && !(object instanceof Instance) && object.superclass?.isForeign !== false;
  }
  /** The uses of a module's methods are tracked by name, but not those of `def $stdout.write`. */
  canTakeMethods(code) {
    return this.receiverOf(code) !== void 0 || this.isNew(code);
  }
  receiverOf(code) {
    const { self, parameter } = this.body;
    if (!code || code.is === "self") return self;
    if (code.is === "call" && code.name === "singleton_class") return this.receiverOf(code.on);
    if (code.is === "variable" && code.name === parameter?.name) return parameter;
    const module = this.isNew(code) ? void 0 : this.moduleOf(code);
    return module && this.asReceiver(module);
  }
  asReceiver(module) {
    const { file, depth } = this.body;
    return { object: module, isNew: depth === 0 && this.needs.definitions.homeOfModule(module) === file };
  }
  isOfAnotherGem(module) {
    return this.needs.definitions.isOfAnotherGem(module, this.body.file);
  }
  moduleOf(code) {
    const { file, scope } = this.body;
    return code?.is === "constant" ? this.needs.constants.moduleNamed(file, nameOf(code) ?? "", scope) : void 0;
  }
};
function nameOf(code) {
  if (code.is === "variable") return code.name;
  return code.is === "constant" ? (code.root ? "::" : "") + code.path.join("::") : void 0;
}

// src/graph/effects/effects.ts
var Effects = class {
  constructor(survey2, needs) {
    this.survey = survey2;
    this.needs = needs;
  }
  survey;
  needs;
  has = memoize((file) => {
    const { definitions } = this.needs;
    const { program = [], defines = [] } = this.survey.project.factsOf(file) ?? {};
    if (definitions.reassigns(file) || definitions.extensionsIn(file).some((each) => this.overrides(each))) return true;
    if (defines.some((name) => this.isPlugIn(name, file))) return true;
    const self = { object: this.survey.object, isNew: false };
    const code = new LoadTimeCode(this.needs, { file, scope: 0, self, depth: 0 });
    return !program.every((step) => code.isHarmless(step));
  });
  /** A gem may look a class up in its own namespace, as `Ink.adapter(:fast)` does with `Ink::Adapters::Fast`. */
  isPlugIn(name, file) {
    const { constants, definitions } = this.needs;
    const moduleNamed = (path) => constants.moduleNamed(file, `::${path}`, 0);
    const namespace = name.includes("::") ? moduleNamed(name.slice(0, name.lastIndexOf("::"))) : void 0;
    if (!namespace || !definitions.isOfAnotherGem(namespace, file)) return false;
    const module = moduleNamed(name);
    return ((module && definitions.homeOfModule(module)) ?? file) === file;
  }
  /** Whether an added method replaces another, or is one that Ruby or a gem may call without anyone here naming it. */
  overrides({ file, owner, name }) {
    const module = owner.attached ?? owner;
    if (this.needs.definitions.isOfAnotherGem(module, file) || isCalledByRuby(name)) return true;
    const definers = owner.ancestors().flatMap(({ methods }) => methods.get(name)?.definedBy ?? []);
    const method = { owner: module.isForeign ? module.name : "Object", name, singleton: owner !== module };
    return new Set(definers).size > 1 || this.survey.catalog.coreMethod(method) !== "never";
  }
};

// src/graph/frameworks/rails/advice.ts
function explainMissing(need, host, project) {
  const { root, isRailsApp: isRailsApp2 } = project.packageOf(host);
  if (!isRailsApp2) return void 0;
  const entry = joinPath(root, RAILS_ENTRY);
  return fromLocalGem(need, entry, project) ?? reloadable(need, project) ?? behindSilentGemLine(need, entry, project);
}
function isNotInstalled(need, project) {
  const { root, isRailsApp: isRailsApp2 } = project.packageOf(need.file);
  return isRailsApp2 && fromLocalGem(need, joinPath(root, RAILS_ENTRY), project) !== void 0;
}
function fromLocalGem({ name, providers }, entry, project) {
  const [gem, ...others] = providers.map(localGemsOf(project, entry).holding);
  if (!gem || others.includes(void 0)) return void 0;
  const { reason, advice } = explainLocalGem(gem);
  const error = /[.#]/.test(name) ? "NoMethodError" : "NameError";
  return {
    problem: `${reason}, so in production \`${name}\` raises \`${error}\`.`,
    advice
  };
}
function reloadable({ name, autoload: autoload2, isLater, runsAt }, project) {
  const isRails = autoload2?.isManaged && autoload2.registrars.some((file) => file.endsWith(RAILS_ENTRY));
  const isEngine = autoload2?.isManaged && /(^|\/)app\//.test(autoload2.target ?? "") && !project.isPublic(autoload2.target ?? "");
  if (!(isRails || isEngine) || isLater && !runsAt) return void 0;
  return {
    problem: `\`${name}\` is reloadable, and Rails cannot autoload it until the initializers have run, so this raises \`NameError\`.`,
    advice: "Move this into `Rails.application.config.to_prepare { ... }`, or move the class to a folder in `config.autoload_once_paths`."
  };
}
function behindSilentGemLine({ name, providers }, entry, project) {
  const [file = ""] = providers;
  const gem = project.gems.locate(file)?.gem.name;
  const line = project.bundleOf(entry)?.gems.find((each) => each.name === gem && each.features === void 0);
  const hasMainFile = (gemName) => [gemName, gemName.replaceAll("-", "/")].some((feature) => project.gemsFor(entry).fileOf(feature) !== void 0);
  if (!line || hasMainFile(line.name)) return void 0;
  return {
    problem: `\`${name}\` is not loaded, so this raises \`NameError\`. The gem ${line.name} has no file of its own name, so \`Bundler.require\` loads nothing for it.`,
    advice: `Add \`require: "${project.featureOf(file) ?? ""}"\` to \`${line.file}:${line.line}\`.`
  };
}

// src/graph/frameworks/rails/guards.ts
var HELPER = /(^|_)(dev|development|test|local|production)(_\w+)?\?$/;
var TESTS = /* @__PURE__ */ new WeakMap();
function testsEnvironment(facts, line, isLater) {
  let tests = TESTS.get(facts);
  if (!tests) {
    const isAsked = facts.methodUses.some(
      ({ name, on }) => name === "env" && on?.endsWith("Rails") || HELPER.test(name)
    );
    const mayHaveGuard = () => isAsked || facts.constantUses.some(({ name }) => name.endsWith("ENV"));
    const guardedLines = once(() => linesGuardedBy(asksForEnvironment, mayHaveGuard() ? facts.program : []));
    TESTS.set(facts, tests = { isAsked, guardedLines });
  }
  return isLater ? tests.isAsked : tests.guardedLines().has(line);
}
function linesGuardedBy(isGuard, program) {
  const lines = /* @__PURE__ */ new Set();
  const visitAll = (steps, isGuarded) => {
    let mayHaveLeft = false;
    for (const step of steps) {
      if (step) visit(step, isGuarded || mayHaveLeft);
      const test = step && testOf(step);
      mayHaveLeft ||= test !== void 0 && isGuard(test) && contains(step, isExit);
    }
  };
  const visit = (code, isGuarded) => {
    if (isGuarded && (code.is === "call" || code.is === "constant")) lines.add(code.line);
    const test = testOf(code);
    visitAll(childrenOf(code), isGuarded || test !== void 0 && isGuard(test));
  };
  visitAll(program, false);
  return lines;
}
function asksForEnvironment(test) {
  return contains(test, (code) => {
    if (code.is !== "call") return false;
    const isOnRails = code.on?.is === "constant" && code.on.path.at(-1) === "Rails";
    const isVariable = /^(RAILS|RACK)_ENV$/.test(literalText(code.args[0]) ?? "");
    return isOnRails && code.name === "env" || isVariable || HELPER.test(code.name);
  });
}
function testOf(code) {
  if (code.is === "if") return code.test;
  if (code.is === "and" || code.is === "or") return code.left;
  const first = code.is === "sequence" ? code.steps[0] : void 0;
  return first?.is === "assign" && first.name === CASE_SUBJECT ? first.value : void 0;
}
function isExit(code) {
  return code.is === "return" || code.is === "next" || code.is === "call" && /^(raise|fail|abort|exit)$/.test(code.name);
}

// src/graph/frameworks/rails/provides.ts
var BASE_CLASS = /^Application(Controller|Record|Job|Mailer|Mailbox|Helper|Cable)\b/;
var RAILS_PROVIDES = {
  has: isRailsFramework,
  runs: ({ isRailsApp: isRailsApp2 }, dependencies) => isRailsApp2 || [...dependencies].some(isRailsFramework),
  loads: (library, { loadedByRails }) => isActiveSupport(featureOf(library)) || loadedByRails.includes(library),
  leavesToHost: (constant) => BASE_CLASS.test(constant),
  usualEnvironment: PRODUCTION,
  testsEnvironment,
  isNotInstalled,
  explain: explainMissing
};
function isForProduction({ groups }) {
  return groups.some((group) => !LOCAL_ENVIRONMENTS.includes(group));
}

// src/graph/names.ts
import { isDeepStrictEqual } from "node:util";
var NONE2 = [];
var Names = class {
  constructor(project, resolver, files) {
    this.project = project;
    this.resolver = resolver;
    this.files = files;
    for (const file of files) {
      for (const name of project.factsOf(file)?.defines ?? NONE2) {
        append(this.byFullName, name, file);
        append(this.byLastName, lastName(name), file);
      }
    }
  }
  project;
  resolver;
  files;
  byFullName = /* @__PURE__ */ new Map();
  byLastName = /* @__PURE__ */ new Map();
  definersOf(fullName) {
    return this.byFullName.get(fullName) ?? NONE2;
  }
  /** The files that define a constant of this name in any namespace. */
  definersOfAny(name) {
    return this.byLastName.get(name) ?? NONE2;
  }
  isCore = memoize((fullName) => this.project.catalog.coreConstant(fullName));
  /** The catalogued features that define a constant, except those whose source is this repository. */
  librariesOf = memoize(
    (fullName) => this.project.catalog.constantProviders(fullName).filter((feature) => this.isOutside(feature))
  );
  isOutside = memoize(
    ({ name }) => !this.resolver.isOwn(name) && !this.isOwnFeature(name.split("/")[0] ?? "")
  );
  /** Whether a class or module that the repository opens probably belongs to Ruby, a library or a gem. */
  isForeign = memoize((fullName) => {
    if (/^Gem\b/.test(fullName) && this.isOwnFeature("rubygems")) return false;
    if (this.isCore(fullName) === "always" || this.librariesOf(fullName).length > 0) return true;
    if (this.isOwnFeature(fullName)) return false;
    const parent = fullName.slice(0, Math.max(0, fullName.lastIndexOf("::")));
    if (parent !== "") return this.isForeign(parent);
    return isRailsFramework(fullName) || this.outsideNames().has(normalizeName(fullName));
  });
  /** Whether the load path has a file named after a constant, and one named after its outermost namespace. */
  isOwn(fullName) {
    return [fullName, fullName.split("::")[0] ?? ""].every((name) => this.isOwnFeature(name));
  }
  /** Whether both revisions declare and require the same gems, so that the same constants are foreign to them. */
  knowsSameGemsAs(other) {
    return isDeepStrictEqual(this.outsideNames(), other.outsideNames());
  }
  /** Whether a file on the load path has this name, written either as a feature or as a constant. */
  isOwnFeature(name) {
    return this.ownFeatures().has(normalizeName(name));
  }
  ownFeatures = once(
    () => new Set(this.files.flatMap((file) => this.project.featureOf(file) ?? []).map(normalizeName))
  );
  /** The first word of each gem that is declared or required. */
  outsideNames = once(() => {
    const required = this.files.flatMap((file) => this.project.factsOf(file)?.features ?? NONE2);
    const offPath = new Set(
      this.files.filter((file) => this.project.featureOf(file) === void 0).map((file) => baseName(file).replace(/\.rb$/, ""))
    );
    const outside = [...new Set(required)].filter(
      (name) => !/^[./]/.test(name) && !this.resolver.isOwn(name) && !offPath.has(name)
    );
    const gems = [...this.project.declaredGems()].filter((name) => !this.project.buildsGem(name));
    return new Set(
      [...outside, ...gems].flatMap((name) => [normalizeName(name), normalizeName(name.split(/[/-]/)[0] ?? "")])
    );
  });
};
function lastName(fullName) {
  return fullName.slice(fullName.lastIndexOf(":") + 1);
}
function isNamesake(file, constant) {
  const segments = file.replace(/\.rb$/, "").split("/");
  return normalizeName(segments.slice(-constant.split("::").length).join("")) === normalizeName(constant);
}

// src/graph/usage/absences.ts
var Absences = class {
  constructor(replays, needs) {
    this.replays = replays;
    this.needs = needs;
  }
  replays;
  needs;
  in = memoize(
    (file) => (this.misses().get(file) ?? []).flatMap(({ miss, replay }) => {
      const need = this.needOf(miss);
      return need?.certainty === "sure" ? [{ need, replay, loading: miss.loading }] : [];
    })
  );
  all() {
    return [...this.misses().keys()].flatMap(this.in);
  }
  needOf(miss) {
    if (miss.receiver) return this.needs.methods.ofMissed(miss, miss.receiver);
    const need = this.needs.constants.of(miss.file, miss).at(-1);
    if (!need || lastName(need.name) !== lastName(miss.name)) return void 0;
    const isSame = ({ name, line, isNamespace }) => name === need.name && line === need.line && !!isNamespace;
    return need.mainProviders.length === 0 && this.needs.constantsOf(miss.file).find(isSame) || need;
  }
  misses = once(
    () => groupBy(
      this.replays.flatMap((replay) => replay.log.misses.map((miss) => ({ miss, replay }))),
      ({ miss }) => miss.file
    )
  );
};

// src/graph/availability/conditions.ts
var ANY_ENVIRONMENT = ["any environment"];
var Conditions = class {
  constructor(project, names, hosts, frameworks) {
    this.project = project;
    this.names = names;
    this.hosts = hosts;
    this.frameworks = frameworks;
  }
  project;
  names;
  hosts;
  frameworks;
  /** Whether a link runs for code under the conditions in `holding`. Undefined `holding` means no conditions. */
  serves(link2, holding) {
    const conditions = this.of(link2);
    if (!conditions) return true;
    if (holding === ANY_ENVIRONMENT) return this.constantTestedFor(link2) === void 0;
    return conditions.some((each) => (holding ?? this.frameworks.map((its) => its.usualEnvironment)).includes(each));
  }
  /**
   * The conditions of a line under a test such as `if Rails.env.test?`. We do not work out which environment passes the
   * test.
   */
  at({ file, line }, isLater) {
    const facts = isInGem(file) ? void 0 : this.project.factsOf(file);
    const isTested = facts && this.frameworks.some((each) => each.testsEnvironment(facts, line, isLater));
    return isTested ? ANY_ENVIRONMENT : void 0;
  }
  /** The link runs only where one of these holds. Undefined where it has no such condition. */
  of(link2) {
    if (link2.when !== "conditional") return void 0;
    const tested = this.constantTestedFor(link2);
    return tested === void 0 ? link2.groups ?? link2.environments : [tested];
  }
  /**
   * Returns `Rails` for `require "shop/railtie" if defined?(Rails::Railtie)`, unless the test is true for some entry.
   */
  constantTestedFor = memoize(({ from, to, when, call }) => {
    const tested = when === "conditional" && call ? this.definedTestsIn(from).get(call) : void 0;
    const isPassed = () => this.hosts.entries.some(({ loadsWithGems }) => {
      const load2 = loadsWithGems.get(to);
      return load2?.certain && load2.by?.call === call;
    });
    return tested === void 0 || isPassed() ? void 0 : tested;
  });
  definedTestsIn = memoize((file) => {
    const tests = /* @__PURE__ */ new Map();
    const visit = (code, tested) => {
      if (!code || code.is === "def") return;
      if (code.is === "call" && tested !== void 0) tests.set(code, tested);
      const [test, guarded] = code.is === "if" ? [code.test, code.yes] : code.is === "and" ? [code.left, code.right] : [];
      for (const child of childrenOf(code))
        visit(child, child === guarded ? this.constantTestedIn(test) ?? tested : tested);
    };
    for (const step of this.project.factsOf(file)?.program ?? []) visit(step, void 0);
    return tests;
  });
  constantTestedIn(test) {
    if (test?.is === "and") return this.constantTestedIn(test.left) ?? this.constantTestedIn(test.right);
    if (test?.is === "sequence") return this.constantTestedIn(test.steps.at(-1));
    const asked = test?.is === "defined" && test.of.is === "sequence" ? test.of.steps[0] : test?.is === "defined" && test.of;
    const [name] = asked && asked.is === "constant" ? asked.path : [];
    if (name === void 0 || this.names.isCore(name) !== "never") return void 0;
    return this.names.isForeign(name) || this.names.definersOfAny(name).length === 0 ? name : void 0;
  }
};

// src/graph/availability/loads.ts
var ANY_FILE = { own: "<any file>", inGems: "<any file of a gem>" };
var Loads = class {
  constructor(sources) {
    this.sources = sources;
  }
  sources;
  /** In the order in which they run. */
  from = memoize((id) => {
    const { links, gemLinks } = this.sources;
    const implied = this.implied().from.get(id) ?? [];
    return [...links.from(id), ...gemLinks.from(id).filter(isOwnStep), ...implied].sort((a, b) => a.line - b.line);
  });
  to = memoize((id) => {
    const { links, gemLinks } = this.sources;
    return [...links.to(id), ...gemLinks.to(id).filter(isOwnStep), ...this.implied().to.get(id) ?? []];
  });
  /** What a node may load while it loads. */
  atLoadFrom = (id) => this.from(id).flatMap((link2) => runsAtLoad(link2) ? link2.to : []);
  /** What may load a node while loading itself. */
  atLoadTo = (id) => this.to(id).flatMap((link2) => runsAtLoad(link2) ? link2.from : []);
  /** How many links of its file run before this one. One line may hold many, as a loop over a folder does. */
  positionOf(link2) {
    return this.positionsIn(link2.from).get(link2) ?? 0;
  }
  /** How many links of a file have run by the end of a line. */
  positionAfter(file, line) {
    return this.from(file).findLastIndex((link2) => link2.line <= line) + 1;
  }
  /** Ruby skips a file that is still loading, so after such a link the target may be only partly defined. */
  isInCycle(link2) {
    return this.cycleHops().has(link2);
  }
  /**
   * `json` loaded `ostruct` until Ruby 3.4. A library that later became built in, such as `set`, is available either
   * way.
   */
  isOnlyInSomeRubies({ from, to, when }) {
    if (when !== "conditional" || !from.startsWith("stdlib:")) return false;
    const { catalog } = this.sources.project;
    return catalog.feature(featureOf(to))?.constants.every((name) => catalog.coreConstant(name) === "never") ?? true;
  }
  /** The libraries and the features of gems that anything requires. */
  outsideNodes = once(() => this.targets().filter(isOutside));
  targets() {
    return [.../* @__PURE__ */ new Set([...this.sources.links.targets(), ...this.sources.gemLinks.targets()])];
  }
  positionsIn = memoize((file) => new Map(this.from(file).map((link2, at) => [link2, at])));
  cycleHops = once(() => {
    const { links, cycles } = this.sources;
    return new Set(cycles().flatMap((cycle) => cycle.links().map((hop) => links.find(hop))));
  });
  implied = once(() => {
    const implied = [
      ...this.targets().flatMap((id) => this.impliedBy(id)),
      ...this.sources.computed.flatMap(guessesOf)
    ];
    const to = /* @__PURE__ */ new Map();
    for (const link2 of implied) append(to, link2.to, link2);
    return { from: groupBy(implied, ({ from }) => from), to };
  });
  /**
   * A feature loads the gem's file of that name, and whatever the catalogue lists. A gem such as `logger` counts as
   * that library.
   */
  impliedBy(id) {
    const { project, links } = this.sources;
    const { catalog } = project;
    if (!isOutside(id)) {
      const library = isInGem(id) ? catalog.feature(project.featureOf(id) ?? "") : void 0;
      return library ? [impliedLink(id, library.id, "eager")] : [];
    }
    const { loads = [], mayLoad = [] } = catalog.feature(featureOf(id)) ?? {};
    const gemFiles = new Set(links.to(id).flatMap(({ gemFile }) => gemFile ?? []));
    return [
      ...[...gemFiles].map((file) => impliedLink(id, file, "eager")),
      ...mayLoad.map((library) => impliedLink(id, library, loads.includes(library) ? "eager" : "conditional"))
    ];
  }
};
function isOwnStep(link2) {
  return isInGem(link2.from) || !isRequire(link2) || link2.writtenInGem !== void 0;
}
function guessesOf({ file, line, candidates, atLoad }) {
  const when = atLoad ? "conditional" : "lazy";
  const unknown = atLoad ? [isInGem(file) ? ANY_FILE.inGems : ANY_FILE.own] : [];
  return (candidates.length > 0 ? candidates : unknown).map((to) => ({
    ...impliedLink(file, to, when),
    isGuess: true,
    line,
    lazyReason: atLoad ? void 0 : "method"
  }));
}
function impliedLink(from, to, when) {
  return { from, to, line: 0, kind: "require", when, feature: featureOf(to) };
}

// src/graph/availability/unknowns.ts
var Unknowns = class {
  constructor(project, loads, needs, log, frameworks) {
    this.project = project;
    this.loads = loads;
    this.needs = needs;
    this.log = log;
    this.frameworks = frameworks;
  }
  project;
  loads;
  needs;
  log;
  frameworks;
  /**
   * Whether something other than this file, such as a framework or the application, is responsible for loading the
   * name.
   */
  isLeftToOthers(need) {
    const { project } = this;
    const { file, name, providers, isLater } = need;
    if (this.isDeclaredByMacro(need)) return true;
    const [provider = ""] = providers;
    const owner = project.packageOf(file);
    const frameworks = this.frameworksOf(owner);
    if (frameworks.some((each) => providers.some((id) => isOutside(id) && each.loads(id, project.catalog))))
      return true;
    if (providers.every((id) => id.startsWith("gem:"))) return !this.mayUseGem(file, familyOf(provider));
    if (isOutside(provider)) return provider === "stdlib:bundler" && !project.isPublic(file);
    const gem = project.gems.locate(provider)?.gem.name;
    if (gem !== void 0)
      return frameworks.some((each) => each.has(gem) || this.dependentsOf(gem).some((name2) => each.has(name2)));
    if (!owner.isRailsApp && frameworks.some((each) => each.leavesToHost(name))) return true;
    if (isLater && this.isOptional(provider, name)) return true;
    if (isTestSupport(provider) && !isTestSupport(file) && !this.isLoadedByLibrary(provider)) return true;
    const dependencies = project.dependenciesOf(owner);
    const home = project.packageOf(provider);
    return home !== owner && owner.gemspecs.length > 0 && !home.gemspecs.some((gem2) => dependencies.has(gem2.name));
  }
  isNotInstalled(need) {
    return this.frameworks.some((each) => each.isNotInstalled(need, this.project));
  }
  /** The nodes that may define the name, or load one of its providers, in a way that we cannot follow. */
  possibleProvidersFor({ file, providers }, isLater) {
    const [provider = ""] = providers;
    if (isOutside(provider)) return providers.filter(isOutside).map(this.mayLoadLibrary);
    const unseen = [[ANY_FILE.own], this.unparsedFiles(), this.nativeCodeOf(this.project.packageOf(file))];
    const onDemand = isLater ? [this.loadersOnDemand(providers)] : [];
    if (!isInGem(provider)) return [...unseen, ...onDemand];
    const gem = this.project.gems.locate(provider)?.gem.name ?? "";
    return [this.unseenLoadersOf(gem, file), ...unseen, ...onDemand, isLater ? this.mayLoadGem(gem) : []];
  }
  /**
   * The files that have probably loaded by the time a file's methods run: those that it autoloads, and those that a
   * caller's method requires just before the call.
   */
  companionsOf({ file, providers, autoload: autoload2 }) {
    const { needs, loads, project } = this;
    if (project.isTemplate(file) && !project.isView(file))
      return project.layout.ownFiles.filter((id) => project.isPublic(id));
    const autoloaded = needs.constantsOf(file).flatMap((each) => each.autoload?.target ?? []);
    const usesFile = (user) => needs.constantsOf(user).some(({ mainProviders, isNamespace }) => mainProviders[0] === file && !isNamespace);
    const requiredByUser = providers.filter(
      (id) => loads.to(id).some((link2) => link2.lazyReason === "method" && usesFile(link2.from))
    );
    return [...autoloaded.filter((id) => id !== autoload2?.target), ...requiredByUser];
  }
  /** The nodes that are a package's native extension, or that load it. Any name of the package may be defined there. */
  nativeCodeOf = memoize((owner) => {
    const { project, loads } = this;
    if (!owner.gemspecs.some(({ hasExtensions }) => hasExtensions) || !project.buildsNativeCode(owner)) return [];
    const isOfDeclaredGem = (names) => names.some((_, index2) => project.declaresGem(names.slice(0, index2 + 1).join("")));
    const isOwnFeature = (id) => id.startsWith("gem:") ? this.isUnread(id) && !isOfDeclaredGem(featureOf(id).split("/")) : owner.gemspecs.some(({ name }) => familyOf(name) === familyOf(id));
    const loaders = [...this.log.unseen].filter((file) => project.packageOf(file) === owner);
    return [...loads.outsideNodes().filter(isOwnFeature), ...loaders];
  });
  /** A library or a gem's feature of whose contents we know nothing. */
  isUnread(id) {
    return isOutside(id) && !this.project.catalog.feature(featureOf(id)) && this.loads.from(id).length === 0;
  }
  /** Whether a gem is declared, and was not read. Its name may be spelt as a constant. */
  isUnreadGem(name) {
    const isSame = (gem) => familyOf(gem) === familyOf(name);
    const isRead = this.project.gems.all().some((gem) => gem.contents && isSame(gem.name));
    return this.project.declaresGem(name) && !isRead;
  }
  /** Whether any constant at all may be defined by code of a package that we cannot follow. */
  mayDefineUnseen(owner) {
    return this.nativeCodeOf(owner).length > 0 || this.unparsedFiles().length > 0;
  }
  frameworksOf = memoize((owner) => {
    const gems = [...this.project.dependenciesOf(owner)].filter((gem) => !this.project.buildsGem(gem));
    return this.frameworks.filter((framework) => framework.runs(owner, new Set(gems)));
  });
  /** `rexml/xmltokens` is not catalogued, and may define anything that another part of `rexml` does. */
  mayLoadLibrary = memoize((library) => {
    const frameworks = this.frameworks.filter((each) => each.loads(library, this.project.catalog));
    const isOfFramework = (id) => frameworks.some((each) => each.has(featureOf(id)));
    const relatives = this.byFamily().get(familyOf(library)) ?? [];
    return [...relatives.filter((id) => this.isUnread(id)), ...this.loads.outsideNodes().filter(isOfFramework)];
  });
  /** A gem may load one of its dependencies at any time, as Action Mailer does with `mail`. */
  mayLoadGem = memoize((name) => {
    const dependents = this.dependentsOf(name);
    const gemOf = (id) => this.loads.from(id).flatMap(({ to }) => this.project.gems.locate(to)?.gem.name ?? [])[0] ?? featureOf(id);
    return this.loads.outsideNodes().filter((id) => dependents.includes(gemOf(id)));
  });
  /**
   * Many gems load files by computed names, but that must not hide every missing gem. In a library, or with Rails, we
   * assume that such a load reaches another gem only if some gem depends on that one, or if the Gemfile has
   * `require: false` for it, as for an Active Storage client.
   */
  unseenLoadersOf(gem, user) {
    const { project } = this;
    const isLeftToRails = project.bundleOf(user)?.gems.some(({ name, features }) => name === gem && features);
    const mayBeAnyGem = this.frameworksOf(project.packageOf(user)).length > 0 ? isLeftToRails : !project.isPublic(user);
    return mayBeAnyGem || this.dependentsOf(gem).length > 0 ? [ANY_FILE.inGems] : this.unseenLoaders().get(gem) ?? [];
  }
  unseenLoaders = once(
    () => groupBy(
      this.loads.to(ANY_FILE.inGems).map(({ from }) => from),
      (file) => this.project.gems.locate(file)?.gem.name
    )
  );
  dependentsOf = memoize((name) => {
    const direct = (each) => this.project.gems.all().flatMap((gem) => gem.dependencies.includes(each) ? gem.name : []);
    return [...closure(direct(name), direct)];
  });
  mayUseGem(file, family) {
    const owner = this.project.packageOf(file);
    if (owner.gemspecs.length === 0) return this.byFamily().has(family);
    const names = [...this.project.dependenciesOf(owner), ...this.loads.from(file).map(({ to }) => to)];
    return names.some((name) => familyOf(name) === family);
  }
  /** After `dependency "yaml"` in a class body, a method that requires a stored name may load it on first use. */
  isDeclaredByMacro({ file, providers, isLater }) {
    const { project, log } = this;
    if (!isLater || !log.computed.some(({ atLoad }) => !atLoad)) return false;
    const features = providers.map((id) => isOutside(id) ? featureOf(id) : project.featureOf(id));
    const declares = (code) => code.is === "call" && !code.on && !looksLikeLoad(code) && code.args.some((arg) => arg.is === "literal" && features.some((feature) => feature === arg.value));
    const isInBody = (code) => code.is === "open" ? stepsOf(code.body).some(isInBody) : declares(code);
    return project.factsOf(file)?.program.some(isInBody) === true;
  }
  /** A file that loads only under a condition, and whose constant some code tests for with `defined?`. */
  isOptional(provider, name) {
    const links = this.loads.to(provider);
    if (links.length === 0) return this.isOptInExtension(provider);
    if (links.some(({ when }) => when !== "conditional")) return false;
    const isTest = (use) => use.guarded === true && lastName(use.name) === lastName(name);
    const files = this.needs.users.filesNaming([lastName(name)]);
    return files.some((file) => file !== provider && this.project.factsOf(file)?.constantUses.some(isTest));
  }
  /** A file of extra methods that nothing loads is for users to require, if other code tests for one of its methods. */
  isOptInExtension = memoize((provider) => {
    const { definitions, users } = this.needs;
    const testers = new Set(users.filesNaming(["respond_to?"]).filter((file) => file !== provider));
    return definitions.extensionsIn(provider).some(({ name }) => users.mentionersOf(name).some((file) => testers.has(file)));
  });
  isLoadedByLibrary(file) {
    return this.loads.to(file).some(({ from }) => this.project.isPublic(from) && !isTestSupport(from));
  }
  /**
   * An autoloaded file often defines several constants, and code uses the others only after the autoloaded one. That
   * does not apply to Zeitwerk, which expects one constant in each file.
   */
  loadersOnDemand = memoize((providers) => {
    const isManaged = (id) => this.needs.definitions.constantsIn(id).some(({ autoload: autoload2 }) => autoload2?.isManaged && autoload2.target === id);
    return providers.flatMap((id) => this.loads.to(id)).filter((link2) => link2.kind === "autoload" ? !isManaged(link2.to) : link2.isGuess).map(({ from }) => from);
  });
  unparsedFiles = once(() => {
    const { ownFiles, sources } = this.project.layout;
    return ownFiles.filter((file) => sources.get(file)?.problem && !this.project.isTemplate(file));
  });
  byFamily = once(() => groupBy(this.loads.outsideNodes(), familyOf));
};
function familyOf(name) {
  return normalizeName(featureOf(name).split("/")[0] ?? "");
}

// src/graph/availability/hosts.ts
var Hosts = class {
  constructor(entries, project, loads) {
    this.entries = entries;
    this.project = project;
    this.loads = loads;
    this.byEntry = new Map(entries.map((replay) => [replay.entry, replay]));
  }
  entries;
  project;
  loads;
  byEntry;
  entry(file) {
    return this.byEntry.get(file);
  }
  entriesAround(file) {
    return this.byPackage().get(this.project.packageOf(file)) ?? [];
  }
  entriesThatRun = memoize((file) => {
    const loaders = closure([file], (id) => this.isRunUnseen(id) ? [] : this.linksTo(id).map(({ from }) => from));
    return [...loaders].flatMap((id) => this.byEntry.get(id) ?? []);
  });
  /**
   * Whether the file may run in any process, so that we do not know what has loaded by then. A view runs after its
   * entry.
   */
  isRunUnseen(file) {
    return this.isUnloaded(file) && !this.isRendered(file);
  }
  /** A template that an application or a gem renders in its own process. */
  isRendered(file) {
    const { project } = this;
    const { root, gemspecs } = project.packageOf(file);
    const isInGemsCode = gemspecs.length > 0 && /^(lib|views|templates)\/(?!(.*\/)?generators\/).*\.(erb|haml|slim)$/.test(relativeTo(root, file));
    return project.isView(file) || isInGemsCode;
  }
  /** Nothing that we can see loads it, as with a view, a rake task or a plug-in. */
  isUnloaded(file) {
    return !this.byEntry.has(file) && this.loads.to(file).every(({ from }) => from === file);
  }
  /** Whether the file is an entry, or nothing that we can see loads it. */
  isStart(file) {
    return this.byEntry.has(file) || this.isUnloaded(file);
  }
  /** The links by which a file may come to run. One that nothing loads may run after any entry of its package. */
  linksTo = memoize(
    (file) => this.isUnloaded(file) ? this.entriesAround(file).map(({ entry }) => ({ ...impliedLink(entry, file, "lazy"), kind: "autoload" })) : this.loads.to(file)
  );
  byPackage = once(() => groupBy(this.entries, ({ entry }) => this.project.packageOf(entry)));
};

// src/graph/usage/need.ts
function definersOf({ providers, mainProviders, isNamespace }) {
  return isNamespace || mainProviders.length === 0 ? providers : mainProviders;
}
function needFor(providers, file) {
  return {
    file,
    line: 1,
    name: "",
    isLater: true,
    certainty: "possible",
    providers,
    mainProviders: [],
    sources: providers
  };
}
function wordOf({ name }) {
  return name.slice(Math.max(name.lastIndexOf(":"), name.lastIndexOf("."), name.lastIndexOf("#")) + 1);
}

// src/graph/availability/search.ts
var LONG_LIST = 16;
var INDEXES = /* @__PURE__ */ new WeakMap();
var indexCount = 0;
function indexOf(nodes) {
  let index2 = INDEXES.get(nodes);
  if (!index2) INDEXES.set(nodes, index2 = { members: new Set(nodes), key: `#${indexCount++}` });
  return index2;
}
function isAmong(nodes, id) {
  return nodes.length < LONG_LIST ? nodes.includes(id) : indexOf(nodes).members.has(id);
}
function keyOf3(nodes) {
  return nodes.length < LONG_LIST ? nodes.join("\0") : indexOf(nodes).key;
}
var Search = class {
  constructor(loads, goals, follows) {
    this.loads = loads;
    this.goals = goals;
    this.follows = follows;
  }
  loads;
  goals;
  follows;
  /** The nodes that are known to load a goal, each with the position of its first link that does. */
  loaders = /* @__PURE__ */ new Map();
  /** The nodes that are known to load no goal. */
  deadEnds = /* @__PURE__ */ new Set();
  backwards = this.searchBackwards();
  knowsAllLoaders = false;
  isGoal(id) {
    for (const nodes of this.goals) if (isAmong(nodes, id)) return true;
    return false;
  }
  /** Whether the links of a file that come before a position load a goal. */
  isFoundBy(file, position) {
    const links = this.knowsAllLoaders ? [] : this.loads.from(file);
    for (const [at, link2] of links.entries()) {
      if (at >= position || this.stepBackwards()) break;
      if (this.follows(link2) && this.leadsToGoal(link2.to)) return true;
    }
    return (this.loaders.get(file) ?? Infinity) < position;
  }
  /** Whether one of some nodes is a goal, or loads one. */
  isFoundFrom(nodes) {
    return nodes.some((id) => this.leadsToGoal(id));
  }
  isKnownToLead(id) {
    return this.loaders.has(id) || this.isGoal(id);
  }
  leadsToGoal(start2) {
    if (this.isKnownToLead(start2)) return true;
    if (this.knowsAllLoaders || this.deadEnds.has(start2)) return false;
    const reached = /* @__PURE__ */ new Set([start2]);
    for (const id of reached) {
      for (const link2 of this.loads.from(id)) {
        if (reached.has(link2.to) || this.deadEnds.has(link2.to) || !this.follows(link2)) continue;
        if (this.isKnownToLead(link2.to)) return true;
        reached.add(link2.to);
        if (this.stepBackwards()) return this.loaders.has(start2);
      }
    }
    for (const id of reached) this.deadEnds.add(id);
    return false;
  }
  /** Returns whether all loaders are now known. */
  stepBackwards() {
    return this.knowsAllLoaders ||= this.backwards.next().done === true;
  }
  *searchBackwards() {
    for (const nodes of [...this.goals, this.loaders.keys()]) {
      for (const id of nodes) {
        for (const link2 of this.loads.to(id)) {
          const known = this.loaders.get(link2.from) ?? Infinity;
          if (this.follows(link2)) this.loaders.set(link2.from, Math.min(known, this.loads.positionOf(link2)));
          yield;
        }
      }
    }
  }
};

// src/graph/availability/availability.ts
var Availability = class _Availability {
  constructor(parts, isDeleted = () => false) {
    this.parts = parts;
    this.isDeleted = isDeleted;
  }
  parts;
  isDeleted;
  /** Many uses have the same providers, so they share one search. */
  searches = /* @__PURE__ */ new Map();
  /** The same program without some of its links. Nothing is copied. */
  without(isDeleted) {
    return new _Availability(this.parts, isDeleted);
  }
  linksTo(id) {
    return this.parts.loads.to(id).filter((link2) => !this.isDeleted(link2));
  }
  /** Where the name may be undefined: in some chain of loads to the use, no unconditional link loads a provider. */
  uncertainIn = memoize(
    (need) => (
      // A block that we did not see run may still have run at load time.
      this.walk(need, this.isCertainAt(need), (link2, { isLater }) => ({
        isLater: isLater || link2.kind === "autoload" || link2.lazyReason === "method"
      }))
    )
  );
  /** Whether the file with the use is certain to have loaded a provider itself, whatever loads that file. */
  isCertainEverywhere(need) {
    return this.isCertainAt(need)({ file: (need.runsAt ?? need).file, isLater: need.isLater });
  }
  /** Where the name is certainly undefined: in some chain of loads to the use, no link at all can load a provider. */
  unmetIn(need, providers = [need.providers, need.outer?.providers ?? []]) {
    const { loads, hosts, conditions, unknowns } = this.parts;
    const searchUnder = memoize(
      (holding) => memoize((isLater) => {
        const standIns = !holding && unknowns.isNotInstalled(need) ? [] : unknowns.possibleProvidersFor(need, isLater);
        const follows = (link2) => mayRunAtLoad(link2, need) && !loads.isOnlyInSomeRubies(link2) && !this.isDeleted(link2) && conditions.serves(link2, holding);
        return this.search([...providers, ...standIns], follows, ["possible", need.autoload?.target, holding?.join()]);
      })
    );
    const searchAt = ({ isLater, conditions: holding }) => searchUnder(holding)(isLater);
    const isMet = (step) => {
      const { file, link: link2, isLater } = step;
      const search = searchAt(step);
      const isDefinedBelow = !isLater && link2 && !need.autoload && (need.definedAt?.get(file) ?? 0) > link2.line;
      if (search.isGoal(file) && !isDefinedBelow || search.isFoundBy(file, this.positionOf(step, need))) return true;
      const isInMethod = link2 ? link2.lazyReason === "method" : isLater;
      return isInMethod && search.isFoundFrom(this.loadedByMethodsOf(file, need, link2));
    };
    const [provider = ""] = need.providers;
    const lacking = this.walk(need, isMet, (link2, below) => {
      const isUnknown = conditions.constantTestedFor(link2) !== void 0 && (isOutside(provider) || isInGem(provider));
      const isUnlikely = link2.isGuess && loads.to(link2.to).some((each) => isRequire(each) && !each.isGuess);
      if (isUnknown || isUnlikely || link2.lazyReason === "guard" || hosts.isRunUnseen(link2.to)) return void 0;
      const isLater = below.isLater || link2.when === "lazy" || link2.isInCallback === true || link2.isGuess === true;
      const guard = link2.when === "eager" || link2.kind === "autoload" ? void 0 : conditions.at({ file: link2.from, line: link2.line }, link2.lazyReason === "method");
      return { isLater, conditions: conditions.of(link2) ?? below.conditions ?? guard };
    });
    const hasCompanion = () => searchAt({ isLater: true }).isFoundFrom(
      unknowns.companionsOf(need).flatMap((id) => [id, ...this.loadedByMethodsOf(id, need)])
    );
    return need.isLater && lacking.size > 0 && hasCompanion() ? /* @__PURE__ */ new Map() : lacking;
  }
  /** Whether a file's own requires may meet its need, with no help from autoloads or from what gems happen to load. */
  isRequiredFor(need) {
    const { loads, unknowns } = this.parts;
    const goals = [definersOf(need), need.outer?.providers ?? [], ...unknowns.possibleProvidersFor(need, false)];
    const follows = (link2) => mayRunAtLoad(link2, need) && link2.kind !== "constant" && !isInternalToGem(link2, need) && !loads.isOnlyInSomeRubies(link2);
    const search = new Search(loads, goals, follows);
    const { file } = need;
    return search.isGoal(file) || search.isFoundBy(file, Infinity) || search.isFoundFrom(this.loadedByMethodsOf(file, need));
  }
  /** Whether nothing is certain to raise when a file is the first to be required. */
  loadsAlone = memoize((host) => this.unmetAlone(host).next().done === true);
  /** The uses that raise when a file is the first to be required, in it and in the files that it loads. */
  *unmetAlone(host) {
    const isOwnRequire = ({ when, kind, to }) => when === "eager" && kind !== "constant" && !isOutside(to) && !isInGem(to);
    const files = /* @__PURE__ */ new Set([host]);
    for (const file of files) {
      for (const failure of this.failuresAtLoad(file)) if (failure.host === host) yield failure.need;
      for (const { to } of this.parts.loads.from(file).filter(isOwnRequire)) files.add(to);
    }
  }
  /** The uses in a file that raise while some host loads, be it an entry or any file that is required alone. */
  failuresAtLoad = memoize((file) => {
    const { needs, unknowns } = this.parts;
    return needs.of(file).filter((need) => !need.isLater && need.certainty === "sure" && !unknowns.isLeftToOthers(need)).flatMap((need) => [...this.unmetIn(need)].flatMap(([host, when]) => when === "load" ? { need, host } : []));
  });
  isCertainAt(need) {
    const gem = isInGem(need.file) ? gemFolderOf(need.file) : void 0;
    const searchAt = memoize(
      (isLater) => this.search([definersOf(need)], (link2) => this.isSure(link2, need, isLater), [
        isLater,
        need.autoload?.target,
        gem
      ])
    );
    return (step) => {
      const search = searchAt(step.isLater);
      if (search.isGoal(step.file) && (step.isLater || this.isDefinedBefore(step.link, need))) return true;
      return search.isFoundBy(step.file, this.positionOf(step, need));
    };
  }
  /** `variant` must hold every value that `follows` depends on. */
  search(goals, follows, variant) {
    const key = [...variant, ...goals.map(keyOf3)].join("\n");
    return remember(this.searches, key, () => new Search(this.parts.loads, goals, follows));
  }
  walk(need, isMet, cross) {
    const lacking = /* @__PURE__ */ new Map();
    const passedWith = memoize(() => /* @__PURE__ */ new Set());
    const place = need.runsAt ?? need;
    const guard = this.parts.conditions.at(need, need.isLater) ?? this.parts.conditions.at(place, false);
    const steps = [{ file: place.file, link: void 0, isLater: need.isLater, conditions: guard }];
    for (const step of steps) {
      const { file, isLater, conditions } = step;
      const passed = passedWith(conditions ? `${isLater} ${conditions.join()}` : isLater);
      if (passed.has(file) || isMet(step)) continue;
      passed.add(file);
      if (lacking.get(file) !== "load") lacking.set(file, isLater ? "later" : "load");
      for (const link2 of this.parts.hosts.linksTo(file)) {
        const above = this.isDeleted(link2) ? void 0 : cross(link2, step);
        if (above) steps.push({ file: link2.from, link: link2, isLater: above.isLater, conditions: above.conditions });
      }
    }
    return lacking;
  }
  positionOf({ file, link: link2, isLater }, need) {
    if (isLater) return Infinity;
    return link2 ? this.parts.loads.positionOf(link2) : this.parts.loads.positionAfter(file, (need.runsAt ?? need).line);
  }
  isSure(link2, need, isLater) {
    if (link2.when !== "eager" || this.isDeleted(link2) || isOwnAutoload(link2, need)) return false;
    const mayBeUnfinished = link2.kind === "constant" || this.parts.loads.isInCycle(link2);
    return (isLater || !mayBeUnfinished) && !isInternalToGem(link2, need);
  }
  /** For a provider that is still loading, as `shop.rb` is in `module Shop; require "shop/cart"; end`. */
  isDefinedBefore(link2, { definedAt, autoload: autoload2 }) {
    if (!link2) return true;
    const { loads } = this.parts;
    const registers = (each) => each.kind === "autoload" && each.from === link2.from && loads.positionOf(each) < loads.positionOf(link2);
    return (definedAt?.get(link2.from) ?? Infinity) < link2.line || loads.to(autoload2?.target ?? "").some(registers);
  }
  /**
   * A computed require loads one file, so in a chain through that file the other matching files do not count. Nor can
   * code rely on a library that only some choice of plug-in would load.
   */
  loadedByMethodsOf(file, { providers: [provider = ""] }, way) {
    const isRival = (link2) => link2.isGuess === true && (isOutside(provider) || way?.isGuess === true && link2.line === way.line);
    const links = this.parts.loads.from(file).filter(({ lazyReason, kind }) => lazyReason === "method" && kind !== "autoload");
    return links.filter((link2) => !isRival(link2)).map(({ to }) => to);
  }
};
function mayRunAtLoad(link2, need) {
  return link2.kind !== "autoload" && link2.lazyReason !== "method" && link2.lazyReason !== "guard" && !isOwnAutoload(link2, need);
}
function isOwnAutoload({ kind, to }, { autoload: autoload2 }) {
  return kind === "constant" && to === autoload2?.target;
}
function isInternalToGem({ from, to, writtenInGem }, { file }) {
  const author = isInGem(from) ? from : writtenInGem;
  return author !== void 0 && [to, file].every((id) => gemFolderOf(id) !== gemFolderOf(author));
}

// src/graph/availability/model.ts
var FRAMEWORKS = [RAILS_PROVIDES];
function modelOf(survey2, replays) {
  const { project, names } = survey2;
  const { links, gemLinks, cycles, needs, needsAround, loadsUnseen } = replays;
  const loads = new Loads({ project, links, gemLinks, cycles, computed: survey2.log.computed });
  const hosts = new Hosts(replays.hosts, project, loads);
  const unknowns = new Unknowns(project, loads, needs, survey2.log, FRAMEWORKS);
  const conditions = new Conditions(project, names, hosts, FRAMEWORKS);
  const availability = new Availability({ needs, loads, hosts, unknowns, conditions });
  const broken = once(() => new Set(survey2.log.failures.map(({ file }) => file)));
  return {
    frameworks: FRAMEWORKS,
    ...{ project, names, links, loads, hosts, needs, needsAround, conditions, unknowns, availability, loadsUnseen },
    effects: new Effects(survey2, needs),
    absences: new Absences(replays.hosts, needs),
    hasBrokenRequire: (file) => broken().has(file),
    isRequiredButAbsent: (path) => survey2.log.failures.some((failure) => failure.path === path)
  };
}

// src/graph/shared-replays.ts
import { isDeepStrictEqual as isDeepStrictEqual2 } from "node:util";

// src/graph/code-difference.ts
function differenceBetween(own, other) {
  const difference = { methods: [], firstMovedLine: Infinity };
  return isAlike(own, other, difference) ? difference : void 0;
}
function isAlike(own, other, difference) {
  if (!isRecord(own) || !isRecord(other)) return own === other;
  return [.../* @__PURE__ */ new Set([...Object.keys(own), ...Object.keys(other)])].every((key) => {
    const [ours, theirs] = [own[key], other[key]];
    if (key === "line" && typeof ours === "number") {
      if (ours !== theirs) difference.firstMovedLine = Math.min(difference.firstMovedLine, ours);
      return true;
    }
    if (key !== "routine" || !isDef(own) || !isDef(other)) return isAlike(ours, theirs, difference);
    if (!isAlike(routineOf(own), routineOf(other), difference)) difference.methods.push(own);
    return true;
  });
}
function isRecord(value) {
  return typeof value === "object" && value !== null;
}
function isDef(value) {
  return "is" in value && value.is === "def";
}

// src/graph/shared-replays.ts
function sharedReplays(context, { analysis, editedFiles }) {
  const differences = /* @__PURE__ */ new Map();
  for (const file of editedFiles) {
    const [theirs, ours] = [analysis.factsOf(file), context.project.factsOf(file)];
    if (!theirs || !ours || theirs.problem || ours.problem || !isDeepStrictEqual2(theirs.defines, ours.defines)) {
      return () => void 0;
    }
    differences.set(file, differenceBetween(theirs.program, ours.program));
  }
  if (!context.names.knowsSameGemsAs(analysis.names)) return () => void 0;
  return ({ file: entry, kind }) => {
    const replay = analysis.model.hosts.entry(entry);
    const isUnaffected = ([file, difference]) => !replay?.loadsWithGems.has(file) || difference !== void 0 && !isAffected(replay.log, file, difference);
    return replay?.kind === kind && [...differences].every(isUnaffected) ? replay : void 0;
  };
}
function isAffected(log, file, { methods, firstMovedLine }) {
  const isMoved = (place) => place?.file === file && (place.line ?? 0) >= firstMovedLine;
  return methods.some((method) => log.methodsRun.has(method)) || linesIn(log).some(isMoved);
}
function linesIn({ links, misses, failures, computed, gaps, earlyLoads }) {
  return [
    ...links.flatMap(({ from, line, declaredAt }) => [{ file: from, line }, declaredAt]),
    ...misses.flatMap((miss) => [miss, miss.loading]),
    ...earlyLoads.flatMap((load2) => [load2, load2.ownLine, ...load2.laterSettings]),
    ...failures,
    ...computed,
    ...gaps
  ];
}

// src/graph/survey.ts
function survey(context) {
  const run = new Run(context, "survey");
  const { project } = context;
  const entries = [...project.layout.entries, ...project.layout.otherEntries].map(({ file }) => file);
  for (const file of entries) start(run, file);
  for (const file of remainingFiles(project)) {
    const { before, after } = run.loadPath;
    start(run, file);
    Object.assign(run.loadPath, { before, after });
  }
  lookThroughPostponed(run);
  startLazyGemFiles(run);
  return run;
}
function startLazyGemFiles(run) {
  const { project } = run;
  run.lazyReason = void 0;
  for (const { from, gemFile } of run.log.links.slice()) {
    if (gemFile === void 0 || !project.isSource(from)) continue;
    run.gems = project.gemsFor(from);
    run.fileLoad = newFileLoad("", true);
    start(run, gemFile);
  }
}
function replayTest(context, file) {
  const run = new Run(context, "test");
  start(run, file);
  lookThroughPostponed(run);
  return run;
}
function remainingFiles(project) {
  const rank2 = (file) => !project.isSource(file) ? 2 : project.featureOf(file) === void 0 ? 1 : 0;
  return project.layout.ownFiles.map((file) => ({ file, order: rank2(file) * 1e3 + file.split("/").length })).sort((a, b) => a.order - b.order).map(({ file }) => file);
}
function lookThroughPostponed(run) {
  for (const { why, file, closure: closure2, rescues, loadPath, gems } of run.postponed) {
    run.gems = gems;
    run.lazyReason = why;
    run.fileLoad = { ...newFileLoad(file, false), rescues };
    Object.assign(run.loadPath, loadPath);
    runBlock(run, closure2, void 0);
    run.jump = void 0;
  }
}

// src/graph/replay/platform.ts
var PLATFORMS = ["x86_64-linux", "arm64-darwin23", "x64-mingw-ucrt"];
var OTHER_ENGINES = /* @__PURE__ */ new Set([
  "JRUBY_VERSION",
  "JRuby",
  "Java",
  "Rubinius",
  "TruffleRuby",
  "Truffle",
  "MACRUBY_VERSION"
]);
function platformConstant(run, name) {
  if (name === "RUBY_ENGINE") return "ruby";
  if (name === "RUBY_PLATFORM") return either(PLATFORMS);
  if (name !== "RUBY_VERSION" && name !== "RUBY_ENGINE_VERSION") return void 0;
  const { ruby, catalog } = run.project.layout;
  const series = [...new Set([ruby ?? [], catalog.rubies].flat())];
  return either(series.flatMap((version) => [`${version}.0`, `${version}.9`]));
}
function isOfAnotherEngine(constant) {
  return OTHER_ENGINES.has(constant);
}

// src/graph/replay/constants.ts
var AutoloadListeners = class {
  all = [];
  notify(binding) {
    for (const listener of this.all) listener(binding);
  }
};
function lexicalPath(scope, object) {
  const modules = [];
  for (let level = scope; level.parent; level = level.parent) modules.push(level.module);
  const { attached } = scope.module;
  if (scope.parent) modules.push(...scope.module.ancestors(), ...attached?.ancestors() ?? []);
  modules.push(...object.lineage);
  return modules;
}
function readConstant(constant, frame, run, length = constant.path.length) {
  const { root, path, line } = constant;
  let value = root === "::" ? run.object : root && run.evaluate(root, frame);
  run.noteLine(line, frame);
  for (const [index2, name] of path.slice(0, length).entries()) {
    noteUse(run, frame, name, line);
    const isBare = index2 === 0 && !root;
    if (!isBare && !(value instanceof RubyModule)) return void 0;
    const owner = value instanceof RubyModule ? value : run.object;
    const places = isBare ? lexicalPath(frame.scope, run.object) : owner.ancestors();
    const binding = find(run, places, name) ?? surveyFor(run, places, name);
    if (!binding && typeof root !== "object") noteMiss(run, frame, constant, index2, places);
    value = binding ? binding.value : outsideConstant(run, owner, name);
    if (value instanceof RubyModule && value.isForeign)
      run.context.onForeignClass(run, value, { file: frame.file, line }, false);
  }
  return value;
}
function constantIn(run, owner, name) {
  const places = [...owner.ancestors(), run.object];
  const binding = find(run, places, name) ?? surveyFor(run, places, name);
  return binding ? binding.value : outsideConstant(run, owner, name);
}
function find(run, places, name, mayWarn = true) {
  for (const place of places) {
    const binding = place.constants.get(name);
    if (!binding) continue;
    if (binding.autoload) triggerAutoload(run, binding, mayWarn);
    if (binding.state !== "unset") return binding;
    const target = binding.autoload?.target;
    if (binding.autoload && !(target !== void 0 && run.loading.has(target))) return binding;
  }
  return void 0;
}
function triggerAutoload(run, binding, mayWarn) {
  const { autoload: autoload2 } = binding;
  if (!autoload2 || run.isDryRun) return;
  const { target } = autoload2;
  if (target === void 0) {
    if (binding.state !== "unset") return;
    setConstant(run, binding, newModule(run, binding.name, "module"));
    run.stateOf(AutoloadListeners).notify(binding);
    return;
  }
  if (target === run.fileLoad.file || !autoload2.isArmed && run.purpose === "entry") return;
  const loading = run.loading.get(target);
  if (loading) {
    const wasRequired = loading.by ? isRequire(loading.by) : run.purpose === "entry";
    const warns = mayWarn && wasRequired && binding.state === "unset" && !autoload2.isManaged;
    if (warns) noteCycle(run, link(run, "constant", target, binding.name));
    return;
  }
  if (binding.state === "conditional" && binding.definers.has(run.fileLoad.file)) return;
  if (binding.state === "conditional" && autoload2.isArmed && !binding.definers.has(target)) {
    run.conditionally(() => (follow(run, link(run, "constant", target, binding.name)), void 0));
    return;
  }
  const by = link(run, "constant", target, binding.name);
  if (autoload2.registrars.every(isInGem)) by.writtenInGem = autoload2.registrars[0];
  if (!autoload2.isArmed) return;
  follow(run, by);
  if (run.isCertain) autoload2.isArmed = false;
  run.stateOf(AutoloadListeners).notify(binding);
  if (binding.state === "unset" && isOutside(target)) binding.value ??= new RubyModule(binding.name, "unknown", true);
}
function registerAutoload(run, owner, name, target, registrar = run.fileLoad.file) {
  const binding = owner.binding(name);
  const isArmed = binding.state === "unset" || binding.state === "conditional" && !run.isCertain;
  const registrars = [...binding.autoload?.registrars ?? [], registrar];
  binding.autoload = { target: binding.autoload?.target ?? target, registrars, isArmed };
  run.loadEvents += 1;
  return binding;
}
function newModule(run, name, kind) {
  const module = new RubyModule(name, kind);
  noteOrigin(run, module);
  run.modules.push(module);
  return module;
}
function noteOrigin({ fileLoad, names }, module) {
  const { name } = module;
  const isOfGem = isInGem(fileLoad.file) && !names.isOwn(name);
  module.isFromGem = isOfGem && names.isCore(name) === "never";
  module.isForeign = isOfGem || name !== "" && names.isForeign(name);
}
function setConstant(run, binding, value) {
  binding.value = value;
  if (binding.state !== "set") binding.state = run.isCertain ? "set" : "conditional";
  if (binding.autoload && run.isCertain) binding.autoload.isArmed = false;
  if (!(value instanceof RubyModule)) return;
  if (value.name === binding.name) value.constant ??= binding;
  for (const hook of binding.whenDefined?.splice(0) ?? []) hook(value);
}
function outsideConstant(run, owner, name) {
  if (owner === run.object && name === "Object") return owner;
  const known = owner === run.object ? platformConstant(run, name) : void 0;
  return known ?? standIn(run, owner, name);
}
function standIn(run, owner, name) {
  const defined = owner.constants.get(name)?.value;
  if (defined instanceof RubyModule) return defined;
  let module = owner.standIns.get(name);
  if (!module) {
    owner.standIns.set(name, module = new RubyModule(owner.nameOf(name), "unknown", true));
    run.modules.push(module);
  }
  return module;
}
function surveyFor(run, places, name) {
  const { names } = run;
  if (run.purpose !== "survey" || run.isDryRun || run.depth > MAX_DEPTH / 2) return void 0;
  if (names.definersOfAny(name).length === 0) return void 0;
  for (const place of places) {
    const fullName = place.nameOf(name);
    if (names.isCore(fullName) === "always" && names.isForeign(fullName)) return void 0;
    const definers = names.definersOf(fullName).filter((file) => !run.loads.has(file));
    const definer = definers.find((file) => isNamesake(file, name)) ?? definers[0];
    if (definer === void 0) continue;
    start(run, definer);
    return find(run, places, name);
  }
  return void 0;
}
function noteMiss(run, frame, constant, index2, places) {
  if (run.purpose !== "entry" || !run.isCertain || run.hasLoadedUnseen) return;
  const { names } = run;
  const name = constant.path[index2] ?? "";
  const fullName = (index2 === 0 ? run.object : places[0] ?? run.object).nameOf(name);
  const hasFallback = places[0]?.singleton.ancestors().some(({ methods }) => methods.has("const_missing"));
  if (names.isCore(fullName) === "always" || hasFallback) return;
  const libraries2 = names.librariesOf(fullName);
  if (libraries2.some(({ id }) => run.libraries.has(id))) return;
  if (libraries2.length === 0 && names.definersOfAny(name).length === 0) return;
  const written = (constant.root === "::" ? "::" : "") + constant.path.slice(0, index2 + 1).join("::");
  const loading = { file: run.fileLoad.file, line: run.fileLoad.line };
  run.log.misses.push({ file: frame.file, line: constant.line, scope: frame.scope.id, name: written, loading });
}

// src/graph/usage/constant-lookup.ts
var ConstantLookup = class {
  constructor(survey2, definitions) {
    this.survey = survey2;
    this.definitions = definitions;
  }
  survey;
  definitions;
  partsOf(file, path, scope) {
    const parts = [];
    const { object } = this.survey;
    let places = path.startsWith("::") ? object.lineage : this.placesOf(this.scopeOf(file, scope));
    for (const name of path.replace(/^::/, "").split("::")) {
      const isFirst = parts.length === 0;
      const meaning = this.find(places, name);
      const outer = isFirst && meaning?.binding ? this.find(places, name, meaning) : void 0;
      const module = meaning ? meaning.module : (isFirst ? object : places[0])?.standIns.get(name);
      parts.push({ name, places, meaning, outer, module });
      places = module?.ancestors() ?? [];
    }
    return parts;
  }
  /** A class that is opened in code that never ran has no scope of its own, so the enclosing one is used. */
  scopeOf(file, id) {
    const { scopeParents = [] } = this.survey.factsOf(file) ?? {};
    const scopes = this.survey.scopes.get(file) ?? [];
    let nearest = id;
    while (nearest > 0 && !scopes[nearest]) nearest = scopeParents[nearest] ?? 0;
    return scopes[nearest] ?? this.survey.topScope;
  }
  meaningOf = memoize((binding) => {
    const { name, value, autoload: autoload2 } = binding;
    const module = value instanceof RubyModule ? value : void 0;
    const definers = this.definitions.definersOf(binding);
    const registrars = autoload2?.registrars ?? [];
    const library = this.libraryOrigin(name);
    if (library) {
      const mainProviders2 = [...library.mainProviders, ...registrars];
      return { module, origin: { ...library, autoload: autoload2, mainProviders: mainProviders2, providers: [...mainProviders2, ...definers] } };
    }
    if (this.survey.names.isCore(name) === "always" && module?.isForeign) return { module };
    const home = this.definitions.homeOf(binding) ?? (definers.length === 0 ? autoload2?.target : void 0);
    const mainProviders = home === void 0 ? [] : [home, ...registrars];
    const isKnown = !(module?.isForeign && module.constant === binding) || this.definitions.isOfReadGem(binding);
    const contributors = definers.filter((file) => !isKnown || module?.contributors.has(file) !== false);
    const origin = {
      name,
      // If a constant is set only under a condition, its users are expected to know that it may be undefined.
      certainty: isKnown && definers.length > 0 && (module ?? binding.state === "set") ? "sure" : "possible",
      providers: [.../* @__PURE__ */ new Set([...mainProviders, ...definers, ...registrars])],
      mainProviders,
      sources: [.../* @__PURE__ */ new Set([...mainProviders, ...contributors])],
      autoload: autoload2,
      definedAt: binding.definers
    };
    return { module, binding, origin };
  });
  placesOf = memoize((scope) => [...new Set(lexicalPath(scope, this.survey.object))]);
  find(places, name, other) {
    for (const place of places) {
      const binding = place.constants.get(name);
      const meaning = binding ? this.meaningOf(binding) : place.isForeign ? this.libraryIn(place)?.(name) : void 0;
      if (meaning && meaning !== other) return meaning;
    }
    return void 0;
  }
  /** A Rails model has dozens of ancestors from gems, and the catalogue knows nothing inside those. */
  libraryIn = memoize(
    (place) => place.isFromGem && this.survey.names.librariesOf(place.name).length === 0 ? void 0 : memoize((name) => {
      const fullName = place.nameOf(name);
      const origin = this.libraryOrigin(fullName);
      if (!origin && this.survey.names.isCore(fullName) === "never") return void 0;
      return { module: place.standIns.get(name) ?? new RubyModule(fullName, "unknown", true), origin };
    })
  );
  libraryOrigin(name) {
    const { names } = this.survey;
    const providers = names.librariesOf(name).map(({ id }) => id);
    if (providers.length === 0) return void 0;
    const certainty = names.isCore(name) === "always" ? "possible" : "sure";
    return { name, certainty, providers, mainProviders: providers, sources: providers };
  }
};

// src/graph/usage/constant-needs.ts
var ConstantNeeds = class {
  constructor(survey2, definitions) {
    this.survey = survey2;
    this.lookup = new ConstantLookup(survey2, definitions);
  }
  survey;
  lookup;
  /** One need for each part of the path that something has to define. */
  of(file, use) {
    const needs = [];
    const isLater = use.later ?? false;
    const parts = this.lookup.partsOf(file, use.name, use.scope);
    for (const part of parts) {
      const { meaning, outer } = part;
      const needOf = (origin2) => {
        const certainty = this.isUncertain(file, use, part, origin2) ? "possible" : origin2.certainty;
        return { ...origin2, file, line: use.line, isLater, certainty };
      };
      const isPremature = !isLater && (meaning?.binding?.definers.get(file) ?? 0) >= use.line;
      if (isPremature && outer?.origin) needs.push(needOf(outer.origin));
      const origin = meaning ? meaning.origin : this.guessOrigin(file, part, use.name);
      if (!origin || isPremature && outer?.origin && origin.definedAt?.size === 1) continue;
      const need = needOf(origin);
      const { target, registrars = [] } = needs.at(-1)?.autoload ?? {};
      if (target !== void 0 && need.mainProviders.includes(target) && !need.autoload) {
        need.mainProviders = [...need.mainProviders, ...registrars];
        need.providers = [...need.providers, ...registrars];
      }
      const isLast = part === parts.at(-1);
      if (!isLast && !origin.autoload) need.sources = origin.mainProviders.slice(0, 1);
      if (!isLast || !isLater && this.definesWithin(file, use.name)) need.isNamespace = true;
      if (outer?.origin) need.outer = needOf(outer.origin);
      else if (outer ?? this.mayBeUnreadGem(use, part, origin)) need.certainty = "possible";
      const isUnknownInside = meaning && !isLast && !parts[parts.indexOf(part) + 1]?.meaning;
      if (isUnknownInside && origin.mainProviders.every(isOutside)) need.certainty = "possible";
      needs.push(need);
    }
    return needs;
  }
  /** A file that reopens a class relies on the file that defines that class. */
  ofReopenings(file) {
    const { catalog } = this.survey;
    return (this.survey.scopes.get(file) ?? []).flatMap(({ module: { constant, subclassedIn = [] } }) => {
      const origin = constant && this.lookup.meaningOf(constant).origin;
      if (!constant || !origin || origin.mainProviders.length === 0 || origin.mainProviders.includes(file)) return [];
      const isLibrary = origin.mainProviders.every(isOutside);
      const hasSuperclass = subclassedIn.length > 0 || catalog.superclassOf(constant.name) !== void 0;
      const mustPrecede = hasSuperclass && !subclassedIn.includes(file);
      const mainProviders = mustPrecede ? [.../* @__PURE__ */ new Set([...origin.mainProviders, ...subclassedIn])] : origin.mainProviders;
      const certainty = isLibrary ? "likely" : "possible";
      const place = { file, line: constant.definers.get(file) ?? 1, isLater: !mustPrecede && !isLibrary };
      return [
        {
          ...origin,
          ...place,
          providers: mainProviders,
          mainProviders,
          sources: mainProviders,
          certainty,
          mustPrecede
        }
      ];
    });
  }
  /** The uses of constants that nothing known defines, each with the full names that it could have. */
  undefinedIn(file) {
    const { constantUses = [] } = this.survey.factsOf(file) ?? {};
    return constantUses.flatMap((use) => {
      const part = this.lookup.partsOf(file, use.name, use.scope).find(({ meaning }) => !meaning);
      if (!part || use.guarded || this.hasConstMissing(part)) return [];
      return { use, fullNames: part.places.map((place) => place.nameOf(part.name)) };
    });
  }
  moduleNamed(file, path, scope) {
    return this.lookup.partsOf(file, path, scope).at(-1)?.module;
  }
  scopeOf(file, id) {
    return this.lookup.scopeOf(file, id);
  }
  isUncertain(file, use, part, { name }) {
    const scope = this.survey.scopes.get(file)?.[use.scope];
    if (use.guarded ?? this.hasConstMissing(part)) return true;
    return !scope || `${use.name}::`.startsWith(`${name}::`) && this.isInsideLibrary(scope, use.name);
  }
  /**
   * Whether a name may mean a gem that we know nothing about. `Rails` in `module Shop` need not be `Shop::Rails`, and a
   * `module Mongoid` that only holds a generator does not define that gem.
   */
  mayBeUnreadGem(use, { name, module }, origin) {
    if (!module || !`${use.name}::`.startsWith(`${name}::`)) return false;
    if (origin.name === name && origin.providers.some(isInGem)) return false;
    return origin.name === name ? use.later === true && origin.mainProviders.length === 0 && !this.survey.names.isOwn(name) : this.survey.names.isForeign(name);
  }
  /** A `const_missing` that loads nothing and ends in `super` only handles a few deprecated names, so it is ignored. */
  hasConstMissing({ places: [owner] }) {
    const method = owner && owner !== this.survey.object ? methodOf(owner, "const_missing") : void 0;
    const def = method?.body && "def" in method.body ? method.body.def : void 0;
    const isSuper = (code) => code.is === "call" && code.name === "super";
    return method !== void 0 && (!def || def.loads === true || !contains(routineOf(def).body, isSuper));
  }
  /** For a name that Ruby would not find in anything that was replayed. */
  guessOrigin(file, { name, places }, path) {
    const { names, project } = this.survey;
    const originOf = (providers, certainty, fullName2 = name) => providers.length > 0 ? { name: fullName2, certainty, providers, mainProviders: [], sources: providers } : void 0;
    const namesakes = names.definersOfAny(name);
    const isWrapped = (id) => this.survey.scopes.get(id)?.[0]?.parent !== void 0 && names.definersOf(name).includes(id);
    if (namesakes.length > 0 && namesakes.every(isWrapped)) return originOf(namesakes, "sure");
    const fullName = places.includes(this.survey.object) ? name : places[0]?.nameOf(name) ?? "";
    const libraries2 = project.catalog.indirectProviders(fullName).map(({ id }) => id);
    return originOf([...namesakes, ...libraries2], "possible") ?? originOf(this.gemFilesOf(fullName, path, file), "sure", fullName);
  }
  /**
   * A gem that nothing loads was never replayed, so the file that is named after the constant is read instead. If that
   * only requires others, as `addressable.rb` does, the rest of the path leads to one: `Addressable::URI`.
   */
  gemFilesOf(fullName, path, user) {
    const { project } = this.survey;
    if (fullName === "" || !project.isSource(user)) return [];
    const defines = (file) => project.factsOf(file)?.defines.some((name) => name === fullName) === true;
    const [files, inner] = [fullName, path].map((name) => project.gemsFor(user).filesNamedAfter(name));
    return [.../* @__PURE__ */ new Set([...files ?? [], ...inner ?? []])].filter(defines);
  }
  /** As in `class Shop::Cart`, which reads `Shop` only to define something in it. */
  definesWithin(file, path) {
    const { defines = [] } = this.survey.factsOf(file) ?? {};
    return defines.some((name) => name.startsWith(`${path}::`)) && !defines.includes(path);
  }
  /**
   * Inside another gem's namespace, an unknown constant may belong to that gem, unless its path starts with that
   * namespace.
   */
  isInsideLibrary(scope, path) {
    const { names } = this.survey;
    for (let level = scope; level.parent; level = level.parent) {
      const { isForeign, isFromGem, name, constant } = level.module;
      const isOpenedByGem = isFromGem && [...constant?.definers.keys() ?? []].every(isInGem);
      const isCatalogued = names.isCore(name) !== "never" || names.librariesOf(name).length > 0;
      if (isForeign && !isOpenedByGem && !isCatalogued && !path.startsWith(`${name}::`)) return true;
    }
    return false;
  }
};

// src/graph/usage/method-needs.ts
var EVERY_OBJECT = ["Object#", "Kernel#"];
var EVERY_MODULE = ["Class#", "Module#", ...EVERY_OBJECT];
var MethodNeeds = class {
  constructor(survey2, definitions, constants) {
    this.survey = survey2;
    this.definitions = definitions;
    this.constants = constants;
  }
  survey;
  definitions;
  constants;
  of(file, use) {
    const candidates = this.candidatesFor(use.name);
    if (candidates.length === 0) return void 0;
    const [fitting, certainty] = this.fit(file, use, candidates);
    const isOnOtherObject = use.on !== "self" || this.survey.project.isTemplate(file);
    const isFarFetched = ({ isTool, provider }) => isTool ?? (isInGem(provider) || isOnOtherObject && this.definesAtTopLevel(provider, use.name));
    if (fitting.length === 0) return void 0;
    const providers = [...new Set(fitting.map(({ provider }) => provider))];
    const owner = use.on === void 0 || use.on === "self" || /^[#~]/.test(use.on) ? "#" : `${use.on}.`;
    return {
      file,
      line: use.line,
      name: owner + use.name,
      isLater: use.later ?? false,
      certainty: use.guarded || this.mayBeRefined(file, use.name) || fitting.every(isFarFetched) ? "possible" : certainty,
      providers,
      mainProviders: [],
      sources: providers,
      isAmbiguous: new Set(fitting.map(({ prefix }) => prefix)).size > 1
    };
  }
  /** For a call that raised `NoMethodError` at load time, on a class or module whose methods are all known. */
  ofMissed({ file, line, name }, { module: path, isInstance }) {
    const module = this.constants.moduleNamed(file, `::${path}`, 0);
    const home = module && this.definitions.homeOfModule(module);
    const receiver = isInstance ? module : module?.singleton;
    const owner = receiver?.ancestors().find(({ methods }) => methods.has(name));
    const isGeneral = this.candidatesFor(name).some(({ prefix }) => EVERY_MODULE.includes(prefix));
    if (!owner || isGeneral || this.isCore("Class", name, false)) return void 0;
    const definers = owner === receiver || owner.attached || owner.kind === "class" ? owner.methods.get(name)?.definedBy : [home];
    const providers = (definers ?? []).flatMap(
      (id) => id !== void 0 && this.survey.project.isSource(id) ? id : []
    );
    if (providers.length === 0 || providers.includes(file)) return void 0;
    return { ...needFor(providers, file), line, name: path + (isInstance ? "#" : ".") + name, certainty: "sure" };
  }
  candidatesFor = memoize((name) => {
    const { names, project } = this.survey;
    const fromLibraries = project.catalog.methodProviders(name).filter(({ feature }) => names.isOutside(feature)).map(({ feature, method }) => ({
      provider: feature.id,
      prefix: method.owner + (method.singleton ? "." : "#"),
      isForeign: true,
      isTool: feature.id.startsWith("stdlib:") && method.owner === "Object" && !name.startsWith("to_") && /^[a-z]/.test(name)
    }));
    const fromFiles = this.definitions.extensionsNamed(name).map(({ file, owner }) => ({ provider: file, prefix: owner.methodPrefix, isForeign: owner.isForeign }));
    const isGeneral = ({ prefix }) => EVERY_OBJECT.includes(prefix);
    const rank2 = ({ provider }) => Number(provider.startsWith("gem:") || isInGem(provider));
    const all = [...fromLibraries, ...fromFiles.filter(isGeneral), ...fromFiles.filter((each) => !isGeneral(each))];
    return all.sort((a, b) => rank2(a) - rank2(b));
  });
  fit(file, use, candidates) {
    const { on, name, scope = 0 } = use;
    if (on !== void 0 && /^[#~]/.test(on)) return this.fitInstance(on, name, candidates);
    const receiver = on === "self" ? this.constants.scopeOf(file, scope).module : on && this.constants.moduleNamed(file, on, scope);
    if (receiver) return this.fitModule(file, use, receiver, candidates);
    const reachable = candidates.filter(({ prefix }) => prefix.endsWith("#") || this.names(file, prefix));
    return this.fitUnknown(file, name, reachable);
  }
  fitInstance(on, name, candidates) {
    const owner = on.slice(1);
    const fitting = among(candidates, this.instancePrefixes(owner));
    if (on.startsWith("~") && fitting.length === 0) return [candidates, "possible"];
    return [fitting, this.isCore(owner, name, false) ? "possible" : "sure"];
  }
  fitModule(file, { on, name, later }, receiver, candidates) {
    const mayBeInstance = on === "self" && (later === true || receiver === this.survey.object);
    const ancestors = [...receiver.singleton.ancestors(), ...mayBeInstance ? receiver.ancestors() : []];
    const fitting = among(candidates, [...ancestors.flatMap((module) => this.prefixesOf(module)), ...EVERY_MODULE]);
    const [first] = fitting;
    if (!first) return [mayBeInstance ? candidates : [], "possible"];
    const hasOwn = ancestors.some((module) => this.isAtHome(module, name));
    if (hasOwn && !mayBeInstance && fitting.every(({ prefix }) => EVERY_MODULE.includes(prefix)))
      return [[], "possible"];
    if (hasOwn || this.isCoreMethodOf(receiver, name, first) || this.hasUnseenAncestor(receiver, ancestors, first))
      return [fitting, "possible"];
    return [fitting, mayBeInstance ? this.certaintyOnSelf(file, name, receiver, first) : "sure"];
  }
  certaintyOnSelf(file, name, module, candidate) {
    const owners = this.definitions.ownersOfMethod(name);
    const mayBeOwn = owners.length > 0 || this.survey.catalog.isCommonMethodName(name);
    if (candidate.isForeign) return owners.includes(file) ? "possible" : mayBeOwn ? "likely" : "sure";
    const isOnlyInPart = candidate.prefix === module.methodPrefix && !mayBeOwn && !this.mayHaveUnknownMethods(module);
    return isOnlyInPart ? "sure" : "possible";
  }
  isCoreMethodOf({ name: module, isForeign }, name, candidate) {
    const isAddition = candidate.provider.startsWith("stdlib:") && candidate.prefix === `${module}.`;
    if (isAddition && this.survey.names.isCore(module) === "never") return false;
    return this.isCore(isForeign ? module : "Object", name, true) || this.isCore("Class", name, false);
  }
  fitUnknown(file, name, candidates) {
    const { catalog } = this.survey;
    const isOnCoreClass = ({ prefix }) => prefix.endsWith("#") && this.survey.names.isCore(prefix.slice(0, -1)) === "always";
    const isCommon = catalog.isCommonMethodName(name);
    const isCoreName = candidates.some(({ prefix }) => this.isCore(prefix.slice(0, -1), name, false));
    const isTelling = !isCoreName && (name.startsWith("to_") || candidates.some(({ prefix }) => EVERY_MODULE.includes(prefix)));
    if (isCommon && !isTelling || !candidates.some(isOnCoreClass)) return [candidates, "possible"];
    const owners = this.definitions.ownersOfMethod(name);
    const isProtocol = !name.startsWith("to_") && candidates.filter(({ provider }) => provider.startsWith("stdlib:")).length > 5;
    const isDistinctive = !isCommon && !isProtocol && /[_?\d]|^shell/.test(name) && candidates.every(({ isForeign }) => isForeign);
    const isOnEveryObject = !name.startsWith("to_") && candidates.some(({ prefix }) => EVERY_OBJECT.includes(prefix));
    const rivals = owners.filter((owner) => owner !== file || !isOnEveryObject);
    if (rivals.includes(file)) return [candidates, "possible"];
    const ranked = [...candidates.filter(isOnCoreClass), ...candidates];
    return [ranked, rivals.length === 0 && isDistinctive ? "sure" : "likely"];
  }
  /** Whether the file names the class of a singleton method, and so may call it through a variable. */
  names(file, prefix) {
    const uses = this.survey.factsOf(file)?.constantUses ?? [];
    return uses.some(({ name }) => `::${name}.`.endsWith(`::${prefix}`));
  }
  definesAtTopLevel(file, name) {
    return this.survey.factsOf(file)?.program.some((code) => code.is === "def" && !code.on && code.name === name) === true;
  }
  mayBeRefined(file, name) {
    const uses = this.survey.factsOf(file)?.methodUses ?? [];
    return this.definitions.ownersOfMethod(name).length > 0 && uses.some((use) => use.name === "using");
  }
  /**
   * Whether unknown methods may exist: a module can call those of whatever includes it, and a class may have
   * `method_missing`.
   */
  mayHaveUnknownMethods(module) {
    return module.kind !== "class" || module.ancestors().some(({ methods }) => methods.has("method_missing"));
  }
  isAtHome(module, name) {
    const extenders = this.definitions.extensionsNamed(name).filter(({ owner }) => owner === module);
    return (module.methods.get(name)?.definedBy.length ?? 0) > extenders.length;
  }
  /** An ancestor from a gem may already have the method, unless it is the class that the candidate adds it to. */
  hasUnseenAncestor(receiver, ancestors, candidate) {
    const { names } = this.survey;
    const isUnseen = ({ isForeign, name }) => isForeign && names.isCore(name) === "never";
    if (candidate.prefix.endsWith(".")) return isUnseen(receiver) && names.librariesOf(receiver.name).length === 0;
    const { lineage } = this.survey.object;
    return ancestors.some((module) => !lineage.includes(module) && isUnseen(module.attached ?? module));
  }
  prefixesOf(module) {
    return module.isForeign && !module.attached ? this.instancePrefixes(module.name) : [module.methodPrefix];
  }
  instancePrefixes(owner) {
    return [owner, ...this.survey.catalog.coreAncestors(owner)].map((name) => `${name}#`);
  }
  isCore(owner, name, singleton) {
    return this.survey.catalog.coreMethod({ owner, name, singleton }) === "always";
  }
};
function among(candidates, prefixes) {
  return candidates.filter(({ prefix }) => prefixes.includes(prefix));
}

// src/graph/usage/definitions.ts
var Definitions = class {
  constructor(survey2) {
    this.survey = survey2;
  }
  survey;
  /** A constant's home: the file with its main definition. A library's class and an empty namespace have none. */
  homeOf = memoize((binding) => {
    const module = binding.value instanceof RubyModule && binding.value.constant === binding ? binding.value : void 0;
    const isOfGem = this.isOfReadGem(binding);
    const definers = this.definersOf(binding).filter((file) => !isOfGem || isInGem(file));
    if (!module) return definers[0];
    if (module.isForeign && !isOfGem) return void 0;
    if (definers.length === 1) return this.isBareNamespace(module, definers) ? void 0 : definers[0];
    const contributors = definers.filter((file) => module.contributors.has(file));
    return definers.find((file) => file === binding.autoload?.target) ?? definers.find((file) => isNamesake(file, binding.name)) ?? definers.find((file) => module.subclassedIn?.includes(file)) ?? contributors.find((file) => isNamesake(file, lastName(binding.name))) ?? contributors[0];
  });
  /** Whether a constant is a class or module of a gem that was read, even if the repository opens it first. */
  isOfReadGem(binding) {
    const { value, name } = binding;
    if (!(value instanceof RubyModule && value.isForeign)) return false;
    return this.survey.names.isCore(name) === "never" && this.definersOf(binding).some(isInGem);
  }
  homeOfModule(module) {
    const { constant } = module.attached ?? module;
    return constant && this.homeOf(constant);
  }
  definersOf = memoize(
    (binding) => [...binding.definers.keys()].filter((file) => this.canBeReliedOn(file))
  );
  /** Whether a module, or a class above it, belongs to a gem that is neither catalogued nor the file's own. */
  isOfAnotherGem(module, file) {
    const { names } = this.survey;
    const { isForeign, name, superclass } = module;
    const isOwn = isInGem(file) && gemFolderOf(this.homeOfModule(module) ?? "") === gemFolderOf(file);
    const isOther = isForeign && !isOwn && names.isCore(name) === "never" && names.librariesOf(name).length === 0;
    return isOther || superclass !== void 0 && this.isOfAnotherGem(superclass, file);
  }
  /** The constants whose main definition is in this file. */
  constantsIn(file) {
    return this.bindings().byHome.get(file) ?? [];
  }
  autoloadsIn(file) {
    return this.bindings().byRegistrar.get(file) ?? [];
  }
  /** Whether a file defines a name that is not autoloaded, and so exists only after the file is required. */
  definesEagerly(file) {
    const constants = this.constantsIn(file);
    const autoloaded = constants.filter(({ autoload: autoload2 }) => autoload2?.target === file).map(({ name }) => `${name}::`);
    const isEager = ({ name }) => !autoloaded.some((root) => `${name}::`.startsWith(root));
    return constants.some(isEager) || this.autoloadsIn(file).length + this.extensionsIn(file).length > 0;
  }
  /** Whether a file only adds to Ruby's own classes. */
  extendsOnlyCore(file) {
    const { names } = this.survey;
    const owners = this.extensionsIn(file).map(({ owner }) => owner.attached ?? owner);
    const isInCore = ({ name }) => names.isCore(name.split("::")[0] ?? "") === "always" && names.isForeign(name);
    return owners.every(({ isForeign }) => isForeign) && this.constantsIn(file).every(isInCore);
  }
  /** Whether a file assigns a constant that another file also assigns, so that the last to load wins. */
  reassigns(file) {
    return this.bindings().rivals.has(file);
  }
  extensionsIn(file) {
    return this.extensions().byFile.get(file) ?? [];
  }
  extensionsNamed(name) {
    return this.extensions().byName.get(name) ?? [];
  }
  /** The files that define a method of this name on a class of their own. */
  ownersOfMethod(name) {
    const extenders = this.extensionsNamed(name).map(({ file }) => file);
    return (this.methodDeclarers().get(name) ?? []).filter((file) => !extenders.includes(file));
  }
  /** The names of the modules that are included or prepended anywhere, or else of those that extend anything. */
  mixins = memoize((into) => {
    const owners = this.survey.modules.map((module) => into === "module" ? module : module.singleton);
    return new Set(owners.flatMap((owner) => owner.lineage.filter((each) => each !== owner)).map(({ name }) => name));
  });
  /** Other code may not rely on what tests and tooling define. */
  canBeReliedOn(file) {
    return isInGem(file) || this.survey.project.isSource(file);
  }
  isBareNamespace(module, [file = ""]) {
    return module.contributors.size === 0 && module.constants.size > 0 && !isNamesake(file, lastName(module.name));
  }
  bindings = once(() => {
    const [byHome, byRegistrar] = [/* @__PURE__ */ new Map(), /* @__PURE__ */ new Map()];
    const rivals = /* @__PURE__ */ new Set();
    for (const { constants } of this.survey.modules) {
      for (const binding of constants.values()) {
        const home = this.homeOf(binding);
        if (home !== void 0) append(byHome, home, binding);
        const isValue = !(binding.value instanceof RubyModule && binding.value.constant === binding);
        if (isValue && binding.definers.size > 1) for (const file of binding.definers.keys()) rivals.add(file);
        for (const registrar of binding.autoload?.registrars ?? []) append(byRegistrar, registrar, binding);
      }
    }
    return { byHome, byRegistrar, rivals };
  });
  extensions = once(() => {
    const [byFile, byName] = [/* @__PURE__ */ new Map(), /* @__PURE__ */ new Map()];
    const add2 = (extension) => {
      if (!this.canBeReliedOn(extension.file)) return;
      append(byFile, extension.file, extension);
      append(byName, extension.name, extension);
    };
    for (const module of this.survey.modules) {
      if (!module.isForeign && !module.constant) continue;
      const home = this.homeOfModule(module);
      for (const owner of [module, module.singleton]) {
        for (const [name, { definedBy }] of owner.methods) {
          for (const file of definedBy) if (file !== home) add2({ file, name, owner });
        }
      }
    }
    for (const { file, owner, mixin } of this.survey.coreMixins) {
      for (const name of mixin.lineage.flatMap(({ methods }) => [...methods.keys()])) add2({ file, name, owner });
    }
    return { byFile, byName };
  });
  methodDeclarers = once(() => {
    const { sources, ownFiles } = this.survey.project.layout;
    const declarers = /* @__PURE__ */ new Map();
    for (const file of ownFiles) for (const name of sources.get(file)?.methodNames ?? []) append(declarers, name, file);
    return declarers;
  });
};

// src/graph/usage/users.ts
var MAX_NAMESAKES = 5;
var Users = class {
  constructor(survey2, needs) {
    this.survey = survey2;
    this.needs = needs;
  }
  survey;
  needs;
  /** The uses, grouped by their providers. A mention of one of the node's names, such as a symbol, counts as a use. */
  of = memoize((id) => {
    const groups = this.wordsThatLeadTo(id).flatMap(this.needsNamed);
    const isFor = ([need]) => [need?.providers, need?.outer?.providers].some((nodes) => nodes && isAmong(nodes, id));
    return [...groups.filter(isFor), this.mentionsOf(id)].filter((group) => group.length > 0);
  });
  /**
   * The files that contain a name which one of these nodes defines or autoloads. They may refer to something else by
   * it.
   */
  filesUsing(ids, among2) {
    const words2 = [...ids].flatMap((id) => this.outermostWordsFor(id));
    return this.filesNaming(words2, among2);
  }
  filesNaming(words2, among2) {
    if (!among2) return [...new Set(words2)].flatMap((word) => this.index().users.get(word) ?? []);
    const wanted = new Set(words2);
    const { sources } = this.survey.project.layout;
    const isNaming = (facts) => !!facts && [...wordsUsedIn(facts)].some((word) => wanted.has(word));
    return wanted.size === 0 ? [] : [...among2].filter((file) => isNaming(sources.get(file)));
  }
  /** The files that have a word in a symbol or in evaluated text. */
  mentionersOf = (word) => this.index().mentioners.get(word) ?? [];
  /** Code reaches `Cart::LIMIT` only by naming, opening or inheriting from `Cart`, so `LIMIT` is left out. */
  outermostWordsFor(id) {
    const { definitions } = this.needs;
    const constants = new Set(definitions.constantsIn(id).map(({ name }) => name));
    const isNested = (name) => constants.has(name.slice(0, Math.max(0, name.lastIndexOf("::"))));
    const outermost = [...constants].filter((name) => !isNested(name));
    const inner = new Set([...constants].filter(isNested).map(lastName));
    const autoloaded = definitions.autoloadsIn(id).map(({ name }) => name);
    return [
      ...this.needs.wordsFor(id).filter((word) => !inner.has(word)),
      ...[...outermost, ...autoloaded].map(lastName)
    ];
  }
  wordsThatLeadTo(id) {
    const { sources, catalog } = this.survey.project.layout;
    const defines = (isOutside(id) ? catalog.feature(featureOf(id))?.constants : sources.get(id)?.defines) ?? [];
    const autoloads = this.needs.definitions.autoloadsIn(id).map(({ name }) => name);
    const constants = [...defines, ...autoloads].map(lastName);
    return [.../* @__PURE__ */ new Set([...this.needs.wordsFor(id), ...constants])];
  }
  needsNamed = memoize((word) => {
    const needs = (this.index().users.get(word) ?? []).flatMap((file) => this.needs.of(file)).filter((need) => wordOf(need) === word && !(need.isNamespace && need.isLater));
    return [...groupBy(needs, ({ providers }) => providers.length > 16 ? providers : providers.join()).values()];
  });
  mentionsOf(id) {
    const { names } = this.survey;
    const registrars = this.needs.definitions.constantsIn(id).flatMap(({ autoload: autoload2 }) => autoload2?.registrars ?? []);
    const files = this.needs.wordsFor(id).filter((word) => isOutside(id) || names.definersOfAny(word).length <= MAX_NAMESAKES).flatMap(spellingsOf).flatMap(this.mentionersOf);
    return [...new Set(files)].filter((file) => !registrars.includes(file)).map((file) => needFor([id], file));
  }
  index = once(() => {
    const [users, mentioners] = [/* @__PURE__ */ new Map(), /* @__PURE__ */ new Map()];
    for (const file of this.survey.scopes.keys()) {
      const facts = this.survey.factsOf(file);
      for (const word of facts ? wordsUsedIn(facts) : []) append(users, word, file);
      for (const word of facts?.mentions ?? []) append(mentioners, word, file);
    }
    return { users, mentioners };
  });
};
function wordsUsedIn({ constantUses, defines, methodUses, globalUses }) {
  const constants = [...constantUses.map(({ name }) => name), ...defines].flatMap((path) => path.split("::"));
  return /* @__PURE__ */ new Set([...constants, ...[...methodUses, ...globalUses].map(({ name }) => name)]);
}

// src/graph/usage/needs.ts
var Needs = class {
  constructor(survey2) {
    this.survey = survey2;
    this.definitions = new Definitions(survey2);
    this.constants = new ConstantNeeds(survey2, this.definitions);
    this.methods = new MethodNeeds(survey2, this.definitions, this.constants);
    this.users = new Users(survey2, this);
  }
  survey;
  definitions;
  constants;
  methods;
  users;
  constantsOf = memoize((file) => {
    const uses = this.survey.factsOf(file)?.constantUses ?? [];
    const needs = uses.flatMap((use) => this.constants.of(file, use));
    return uniqueBy(
      needs,
      ({ name, isLater, certainty, sources }) => `${name} ${isLater} ${certainty} ${sources.length}`
    );
  });
  of = memoize((file) => {
    const named = this.namedIn(file);
    return [...named, ...named.flatMap((need) => this.atLoadTime(need) ?? []), ...this.constants.ofReopenings(file)];
  });
  /** What a file's code refers to, which leaves out the namespaces that it merely opens. */
  namedIn(file) {
    const { methodUses = [], globalUses = [] } = this.survey.factsOf(file) ?? {};
    return [
      ...this.constantsOf(file),
      ...methodUses.flatMap((use) => this.methods.of(file, use) ?? []),
      ...globalUses.flatMap((use) => this.ofGlobal(file, use) ?? [])
    ];
  }
  /** Whether any file of a package finds constants by a computed name. Rails does, as for `validates :to, email: true`. */
  looksUpConstants = memoize((owner) => {
    const { project } = this.survey;
    const { ownFiles, sources } = project.layout;
    return owner.isRailsApp || ownFiles.some((file) => sources.get(file)?.reflects && project.packageOf(file) === owner);
  });
  /** The names by which code could use what a node defines. */
  wordsFor = memoize((id) => {
    if (!isOutside(id)) {
      const constants2 = this.definitions.constantsIn(id).map(({ name }) => lastName(name));
      return [.../* @__PURE__ */ new Set([...constants2, ...this.definitions.extensionsIn(id).map(({ name }) => name)])];
    }
    const feature = this.survey.catalog.feature(featureOf(id));
    const { constants = [], globals = [], methods = [] } = feature ?? {};
    const outermost = constants.filter(
      (name) => !constants.includes(name.slice(0, Math.max(0, name.lastIndexOf("::"))))
    );
    return [.../* @__PURE__ */ new Set([...outermost.map(lastName), ...globals, ...methods.map(({ name }) => name)])];
  });
  /** A load-time copy of a need, if the method or block with the use was seen to run while a file loads. */
  atLoadTime(need) {
    const early = need.isLater ? this.survey.log.earlyUses.get(need.file)?.get(wordOf(need)) : void 0;
    if (!early) return void 0;
    const isCertain = early.isCertain && early.line === need.line && !need.providers.includes(need.file);
    const certainty = isCertain ? need.certainty : "possible";
    return { ...need, isLater: false, runsAt: early.loading, certainty };
  }
  ofGlobal(file, { name, line, later, guarded }) {
    const { names, project } = this.survey;
    const providers = project.catalog.globalProviders(name).filter(names.isOutside).map(({ id }) => id);
    if (providers.length === 0) return void 0;
    const certainty = guarded ? "possible" : "sure";
    return { file, line, name, isLater: later ?? false, certainty, providers, mainProviders: [], sources: providers };
  }
};
function spellingsOf(name) {
  return [name, ...Array.from(name.matchAll(/_/g), ({ index: index2 }) => `${name.slice(0, index2 + 1)}*`)];
}

// src/graph/analysis.ts
var Analysis = class {
  constructor(context, tests, similar) {
    this.context = context;
    this.project = context.project;
    this.names = context.names;
    this.resolver = context.resolver;
    const { entries, otherEntries, config } = this.project.layout;
    this.survey = survey(context);
    this.testRuns = new Map(
      tests.filter((file) => !this.survey.loads.has(file)).map((file) => [file, replayTest(context, file)])
    );
    const surveys = [this.survey, ...this.testRuns.values()];
    for (const { log } of surveys) for (const link2 of log.links) this.addLink(link2);
    const chosen = entries.length > 0 || config.entries ? entries : this.unrequiredFiles();
    const sharedReplayOf = similar && sharedReplays(context, similar);
    const replay = (entry) => sharedReplayOf?.(entry) ?? new EntryReplay(context, entry);
    this.entries = chosen.map(replay);
    this.hosts = [...this.entries, ...otherEntries.map(replay)];
    for (const { log } of this.hosts)
      for (const link2 of log.links) {
        const isKnown = (isGemLink(link2) ? this.gemLinks : this.links).find(link2);
        if (!isKnown) this.addLink({ ...link2, when: link2.when === "eager" ? "conditional" : link2.when });
      }
    this.files = surveys.flatMap(({ scopes }) => [...scopes.keys()].filter((file) => !isInGem(file))).sort();
    this.logs = [...this.hosts, ...surveys].map(({ log }) => log);
    this.needs = new Needs(this.survey);
    this.model = modelOf(this.survey, this);
  }
  context;
  project;
  names;
  resolver;
  links = new Links((file) => this.testRuns.has(file));
  /** The links within gems, and those that lead into or out of one. */
  gemLinks = new Links(() => false);
  needs;
  model;
  entries;
  /** The entries, plus the detected ones that the configuration leaves out. Those must still keep working. */
  hosts;
  files;
  logs;
  survey;
  testRuns;
  get loadPaths() {
    return this.project.loadPaths;
  }
  get gaps() {
    return this.reportedGaps();
  }
  factsOf = (file) => this.project.factsOf(file);
  /** The needs to use for a file. Each test is replayed separately, so it has its own. */
  needsAround = memoize((file) => {
    const run = this.testRuns.get(file);
    return run ? new Needs(run) : this.needs;
  });
  /** Whether a file loads something that we cannot see. */
  loadsUnseen = (file) => (this.testRuns.get(file) ?? this.survey).log.unseen.has(file);
  /** A file's links, and one more for each file that a constant in its methods would autoload. */
  edgesFrom = memoize((file) => {
    const own = this.links.from(file);
    const autoloaded = this.needs.constantsOf(file).flatMap(({ autoload: autoload2, name, line }) => {
      const to = autoload2?.target;
      return to === void 0 || to === file || autoload2?.registrars.every(isInGem) ? [] : [{ from: file, to, line, kind: "constant", when: "lazy", feature: name }];
    });
    const added = uniqueBy(autoloaded, ({ to }) => to).filter((link2) => !this.links.find(link2));
    return added.length === 0 ? own : [...own, ...added].sort((a, b) => a.line - b.line);
  });
  gemEdgesFrom(file) {
    return this.gemLinks.from(file);
  }
  /** All that an entry loads, or may come to load. */
  reachOf = memoize(
    (replay) => closure(replay.loads.keys(), (id) => [...this.links.from(id).map(({ to }) => to), ...this.guessesOf(id)])
  );
  /** The entries that load a file, or may load it later. */
  hostsOf = memoize(
    (file) => this.hosts.filter((replay) => replay.loads.has(file) || this.reachOf(replay).has(file))
  );
  /** The files that a computed require in this file could load. */
  guessesOf(file) {
    return this.guesses().get(file) ?? [];
  }
  /** The cycles that any run met, the shortest first. */
  cycles = once(() => {
    const all = this.logs.flatMap(({ cycles }) => cycles).sort((a, b) => a.length - b.length);
    return uniqueBy(all, ({ closing }) => this.links.find(closing) ?? closing);
  });
  /** The constants and methods that an entry uses before anything has defined them. */
  absences = once(() => this.model.absences.all());
  /** The replays of each Rails application's boot and Rakefile in the production environment. */
  runsInProduction = once(() => runsInProduction(this.context));
  /** Replays any file as an entry. */
  replayOf = memoize((file) => {
    return this.hosts.find(({ entry }) => entry === file) ?? new EntryReplay(this.context, this.asEntry(file));
  });
  definitionsIn(file) {
    return this.needs.definitions.constantsIn(file).map(({ name }) => name);
  }
  referencesIn(file) {
    const known = this.needsAround(file).namedIn(file).filter(({ certainty, name }) => certainty !== "possible" || /^[A-Z][\w:]*$/.test(name));
    const references = known.flatMap(({ name, line, sources, mainProviders, providers }) => {
      const provider = sources.length > 0 ? mainProviders[0] ?? sources[0] : void 0;
      return provider === void 0 || isInGem(provider) || providers.includes(file) ? [] : [{ name, line, provider }];
    });
    return references.sort((a, b) => a.line - b.line);
  }
  providersOf(constant) {
    const name = constant.replace(/^::/, "");
    const [need] = this.needs.constants.of("", { name, line: 1, scope: 0 }).filter((each) => each.name === name);
    return (need?.sources.length ? need.sources : need?.providers ?? []).filter(
      (id) => !need?.autoload?.registrars.includes(id)
    );
  }
  allGaps = once(() => gapsOf(this.project, this.files, this.logs).filter(({ file }) => !isInGem(file)));
  reportedGaps = once(() => this.allGaps().filter(({ file }) => this.project.isReported(file)));
  guesses = once(() => {
    const guesses = /* @__PURE__ */ new Map();
    for (const { file, candidates } of this.survey.log.computed)
      guesses.set(file, [...guesses.get(file) ?? [], ...candidates]);
    return guesses;
  });
  addLink(link2) {
    (isGemLink(link2) ? this.gemLinks : this.links).add(link2);
    const inner = intoGem(link2);
    if (inner) this.gemLinks.add(inner);
  }
  unrequiredFiles() {
    const { ownFiles, config } = this.project.layout;
    const guessed = new Set([...this.guesses().values()].flat());
    const isRequired = (file) => guessed.has(file) || this.links.to(file).some(({ from }) => from !== file && this.project.isSource(from));
    return ownFiles.filter(
      (file) => this.project.isSource(file) && !this.project.isTemplate(file) && isWithin(config.directory, file)
    ).filter((file) => !isRequired(file)).map((file) => this.asEntry(file));
  }
  asEntry(file) {
    return {
      file,
      kind: /(^|\/)lib\//.test(file) && this.project.featureOf(file) !== void 0 ? "library" : "program"
    };
  }
};

// src/graph/idioms/files.ts
import { posix as posix2 } from "node:path";

// src/graph/ruby/disk.ts
import { posix } from "node:path";
var ROOT = "/\u2026/\u2026/\u2026/repository";
function absolutePathOf(path) {
  return path === "" ? ROOT : `${ROOT}/${path}`;
}
function pathInRepository(absolute) {
  const normal = absolute.includes("/.") || absolute.includes("//") ? posix.normalize(absolute) : absolute;
  if (normal !== ROOT && !normal.startsWith(`${ROOT}/`)) return void 0;
  return normal.slice(ROOT.length + 1).replace(/\/$/, "");
}
function expandPath(path, absoluteBase) {
  return posix.resolve(absoluteBase, path);
}
function shown(path) {
  return path.startsWith("/") ? pathInRepository(path) ?? path.replace(/^(\/…)+/, "..") : path;
}

// src/graph/ruby/glob.ts
var import_picomatch = __toESM(require_picomatch(), 1);
var MAX_ALTERNATIVES = 256;
var MAX_STARS = 6;
var WILDCARD = /[*?[]/;
function glob(tree, pattern, absoluteBase) {
  const matches2 = expandBraces(pattern)?.map((alternative) => globPlain(tree, alternative, absoluteBase));
  return matches2?.every((paths) => paths !== void 0) ? matches2.flat() : void 0;
}
function expandBraces(pattern) {
  let patterns = [pattern];
  while (patterns.some((each) => /\{[^{}]*\}/.test(each))) {
    patterns = patterns.flatMap((each) => {
      const group = /\{([^{}]*)\}/.exec(each);
      if (!group) return each;
      const [before, after] = [each.slice(0, group.index), each.slice(group.index + group[0].length)];
      return (group[1] ?? "").split(",").map((choice) => before + choice + after);
    });
    if (patterns.length > MAX_ALTERNATIVES) return void 0;
  }
  return [...new Set(patterns)];
}
function globPlain(tree, pattern, absoluteBase) {
  const wildcard = pattern.search(WILDCARD);
  const fixed = wildcard < 0 ? pattern : pattern.slice(0, pattern.lastIndexOf("/", wildcard) + 1);
  const start2 = pathInRepository(expandPath(fixed, absoluteBase));
  if (start2 === void 0 || pattern.split("*").length > MAX_STARS + 1) return void 0;
  if (wildcard < 0) return tree.file(start2) !== void 0 || tree.isFolder(start2) ? [pattern] : [];
  const rest = pattern.slice(fixed.length).replace(/\*\*(?!\/)/g, "*").replace(/\/{2,}/g, "/");
  const wantsFolders = rest.endsWith("/");
  const matches2 = (0, import_picomatch.default)(rest.replace(/\/$/, ""), { noextglob: true, nobrace: true, nonegate: true });
  return tree.walk(start2, rest.includes("**") ? Infinity : rest.split("/").length).filter((path) => !wantsFolders || tree.isFolder(path)).map((path) => start2 === "" ? path : path.slice(start2.length + 1)).filter((path) => matches2(path)).map((path) => fixed + path + (wantsFolders ? "/" : ""));
}

// src/graph/idioms/iteration.ts
var BLOCKS_THAT_RUN_AT_ONCE = {
  "?#each each_pair each_key each_value each_with_index each_with_object reverse_each each_line each_child": runConditionally,
  "?#map collect flat_map filter_map select filter reject find detect any? all? none? inject reduce": runConditionally,
  "?#times upto downto with_index sort_by fetch": runConditionally,
  "?#synchronize open silence_warnings with_warnings": runOnce,
  "Kernel#loop catch": runOnce
};
function iterate(site, list, argsOf = (item) => [item]) {
  const { run, block } = site;
  const results = new List([], list.isOpen);
  let mayHaveEnded = false;
  for (const [index2, item] of list.items.slice().entries()) {
    const turn = () => yieldTo(site, argsOf(item, index2));
    results.add([mayHaveEnded ? run.conditionally(turn) : turn()]);
    if (run.jump) return new List(results.items, true);
    mayHaveEnded ||= block instanceof Closure && block.mayHaveBroken;
  }
  if (list.isOpen) runConditionally(site);
  return results;
}
function runConditionally(site) {
  site.run.conditionally(() => yieldTo(site, void 0));
  return void 0;
}
function runOnce(site) {
  return yieldTo(site, void 0);
}

// src/graph/idioms/idiom.ts
function methodsOf2(prefix, receiverOf, methods) {
  return Object.fromEntries(
    Object.entries(methods).map(([names, method]) => [
      prefix + names,
      (site) => {
        const self = receiverOf(site.self);
        return self === void 0 ? void 0 : method(self, site);
      }
    ])
  );
}
function instanceOf(type) {
  return (value) => value instanceof type ? value : void 0;
}
function indexIdioms(tables) {
  const index2 = /* @__PURE__ */ new Map();
  for (const [key, idiom] of tables.flatMap((table) => Object.entries(table))) {
    const [, prefix = "", names = ""] = /^([^#.]*[#.])(.+)$/.exec(key) ?? [];
    for (const name of names.split(" "))
      index2.set(name, (index2.get(name) ?? /* @__PURE__ */ new Map()).set(prefix, idiom));
  }
  return index2;
}

// src/graph/idioms/files.ts
var FileText = class extends RubyObject {
  constructor(file) {
    super();
    this.file = file;
  }
  file;
  className = "FileText";
};
var USERS_FOLDER = "/\u2026/application";
var WorkingFolder = class {
  path;
};
var FILES = {
  "Kernel#__dir__": ({ frame }) => absolutePathOf(folderOf(frame.file)),
  "Kernel#Pathname": ({ args }) => pathname(args[0]),
  "Pathname.new": ({ args }) => pathname(args[0]),
  "Pathname.pwd getwd": (site) => new Pathname(workingFolder(site)),
  "Pathname.glob": (site) => globbed(site, site.args[0], keywordIn(site.args, "base"), pathname),
  "File.join": ({ args }) => join(args),
  "File.expand_path absolute_path realpath": (site) => expand2(site, site.args[0], site.args.slice(1)),
  "File.dirname": ({ args }) => dirname(args[0], args.length > 1 ? args[1] : 1),
  "File.basename": ({ args }) => basename(args[0], args.length > 1 ? args[1] : ""),
  "File.extname": ({ args }) => mapText(args[0], (path) => posix2.extname(path)),
  "File.exist? exists? file? readable? directory?": (site) => exists(site, site.args[0]),
  "File.read binread": (site) => read(site, site.args[0]),
  "IO.read binread": (site) => read(site, site.args[0]),
  "Dir.exist?": (site) => exists({ ...site, name: "directory?" }, site.args[0]),
  "Dir.pwd getwd": workingFolder,
  "Dir.[]": (site) => globbed(site, new List(site.args.filter((arg) => !isOptions(arg))), keywordIn(site.args, "base")),
  "Dir.glob": (site) => globbed(site, site.args[0], keywordIn(site.args, "base")),
  "Dir.children entries each_child foreach": (site) => globbed(site, "*", site.args[0] ?? new PartialString([])),
  "Dir.chdir": changeFolder,
  ...methodsOf2("Pathname#", instanceOf(Pathname), {
    "to_s to_path to_str": ({ path }) => path,
    "+ / join": (self, { args }) => pathname(args.reduce(descend, self.path)),
    "dirname parent": ({ path }) => new Pathname(posix2.join(path, "..")),
    basename: ({ path }, { args }) => pathname(basename(path, args.length > 0 ? args[0] : "")),
    extname: ({ path }) => posix2.extname(path),
    cleanpath: ({ path }) => new Pathname(posix2.normalize(path)),
    sub_ext: ({ path }, { args }) => pathname(concatenate([path.slice(0, path.length - posix2.extname(path).length), args[0]])),
    "expand_path realpath": (self, site) => pathname(expand2(site, self, site.args)),
    relative_path_from: ({ path }, { args }) => pathname(
      mapText(
        args[0],
        (base) => base.startsWith("/") && path.startsWith("/") ? posix2.relative(base, path) : void 0
      )
    ),
    "exist? file? directory?": (self, site) => exists(site, self),
    read: (self, site) => read(site, self),
    glob: (self, site) => globbed(site, site.args[0], self, (path) => new Pathname(posix2.join(self.path, path))),
    // `children(false)` gives the names without their folder.
    "children each_child": (self, site) => globbed(site, "*", self, (path) => new Pathname(site.args[0] === false ? path : posix2.join(self.path, path)))
  })
};
function workingFolder({ run }) {
  return run.stateOf(WorkingFolder).path ?? absolutePathOf(run.project.packageOf(run.fileLoad.file).root);
}
function pathOf(site, value) {
  const path = textOf(value);
  return path === void 0 ? void 0 : pathInRepository(expandPath(path, workingFolder(site)));
}
function fileAt(site, value) {
  const path = pathOf(site, value);
  return path === void 0 ? void 0 : site.run.tree.file(path);
}
function pathname(value) {
  const path = textOf(value);
  return path === void 0 ? value instanceof PartialString ? value : void 0 : new Pathname(path);
}
function mapText(value, map) {
  const text = textOf(value);
  return text === void 0 ? void 0 : map(text);
}
function isOptions(value) {
  return value instanceof RubyObject && value.className === "Hash";
}
function join(parts) {
  const joined = concatenate(flatten(parts).flatMap((part, index2) => index2 === 0 ? [part] : ["/", part]));
  const tidy = (text) => text.replace(/\/{2,}/g, "/");
  return joined instanceof PartialString ? new PartialString(joined.parts.map(tidy)) : typeof joined === "string" ? tidy(joined) : joined;
}
function descend(folder, part) {
  const [base, name] = [textOf(folder), textOf(part)];
  if (base === void 0 || name === void 0) return join([folder, part]);
  return name.startsWith("/") ? name : posix2.join(base, name);
}
function expand2(site, path, rest) {
  const base = rest.length > 0 && rest[0] !== null ? textOf(rest[0]) : ".";
  const text = path instanceof PartialString ? path.parts[0] : textOf(path);
  if (!text || text.startsWith("~") || base === void 0 && !text.startsWith("/")) return void 0;
  const from = expandPath(base ?? "", workingFolder(site));
  if (!(path instanceof PartialString)) {
    const expanded = expandPath(text, from);
    return rest.length === 0 && !text.startsWith("/") && isUsersPath(site, expanded) ? `${USERS_FOLDER}/${text}` : expanded;
  }
  return new PartialString([expandPath(`${text}*`, from).slice(0, -1), ...path.parts.slice(1)]);
}
function isUsersPath({ run, frame }, absolute) {
  const { project } = run;
  const path = pathInRepository(absolute) ?? "";
  const exists2 = [path, `${path}.rb`].some((each) => project.tree.file(each)) || project.tree.isFolder(path);
  return !exists2 && project.isPublic(frame.file) && run.stateOf(WorkingFolder).path === void 0;
}
function dirname(path, levels) {
  if (typeof levels !== "number" || levels > 20) return void 0;
  return levels <= 0 ? textOf(path) : dirname(
    mapText(path, (text) => posix2.dirname(text)),
    levels - 1
  );
}
function basename(path, suffix) {
  return mapText(
    path,
    (text) => mapText(suffix, (end) => posix2.basename(text, end === ".*" ? posix2.extname(text) : end))
  );
}
function exists(site, value) {
  const path = pathOf(site, value);
  if (path === void 0) return void 0;
  const { tree } = site.run;
  if (tree.file(path) !== void 0) return site.name !== "directory?";
  return tree.isFolder(path) ? site.name !== "file?" : void 0;
}
function read(site, path) {
  const file = fileAt(site, path);
  return file === void 0 ? void 0 : new FileText(file);
}
function globbed(site, patterns, base, wrap = (path) => path) {
  const from = base === void 0 ? "." : textOf(base);
  const { tree } = site.run;
  const found = new List();
  for (const pattern of flatten([patterns]).map(textOf)) {
    const paths = from === void 0 || pattern === void 0 ? void 0 : glob(tree, pattern, expandPath(from, workingFolder(site)));
    if (paths) found.add(paths.map(wrap));
    else found.isOpen = true;
  }
  if (site.block !== null) iterate(site, found);
  return found;
}
function changeFolder(site) {
  const state = site.run.stateOf(WorkingFolder);
  const previous = state.path;
  if (site.block === null) return void 0;
  state.path = expandPath(textOf(site.args[0]) ?? "/", workingFolder(site));
  const value = yieldTo(site, [state.path]);
  state.path = previous;
  return value;
}

// src/graph/replay/branches.ts
function runSequence(steps, frame, run, isConditional = false) {
  let value = null;
  for (const [index2, step] of steps.entries()) {
    value = run.evaluate(step, frame);
    if (run.jump) {
      skip({ is: "sequence", steps: steps.slice(index2 + 1) }, step, frame, run);
      break;
    }
    if (!isConditional && index2 + 1 < steps.length && mayHaveExited(frame)) {
      return run.conditionally(() => runSequence(steps.slice(index2 + 1), frame, run, true));
    }
  }
  return value;
}
function runIf({ test, yes, no }, frame, run) {
  const truth = truthOf(run.evaluate(test, frame));
  if (run.jump) return void 0;
  if (truth === void 0)
    return either([yes, no].map((branch) => run.conditionally(() => run.evaluate(branch, frame))));
  skip(truth ? no : yes, test, frame, run);
  return run.evaluate(truth ? yes : no, frame);
}
function runLogical(code, frame, run) {
  const left = run.evaluate(code.left, frame);
  const [truth, settles] = [truthOf(left), code.is === "or"];
  if (truth === settles || run.jump) {
    skip(code.right, code.left, frame, run);
    return left;
  }
  if (truth !== void 0) return run.evaluate(code.right, frame);
  const right = run.conditionally(() => run.evaluate(code.right, frame));
  if (left === void 0) return !settles && truthOf(right) === false ? false : void 0;
  return either([...optionsOf(left).filter((option) => truthOf(option) === settles), right]);
}
function runTry(code, frame, run) {
  const { fileLoad } = run;
  const possibleErrors = run.possibleErrors;
  const rescues = rescuesLoadError(code) ? 1 : 0;
  fileLoad.rescues += rescues;
  const body = () => run.evaluate(code.body, frame);
  const value = rescuesAbsence(code) ? expectingAbsence(run, body) : body();
  fileLoad.rescues -= rescues;
  const { jump } = run;
  run.jump = void 0;
  const mayFail2 = run.possibleErrors > possibleErrors || rescuesAbsence(code);
  const fallbacks = code.rescues.flatMap(({ body: fallback }) => {
    if (mayFail2) return [run.conditionally(() => run.evaluate(fallback, frame))];
    skip(fallback, code.body, frame, run);
    return [];
  });
  const otherwise = () => code.otherwise && !jump ? run.evaluate(code.otherwise, frame) : value;
  const result = either([mayFail2 && rescues > 0 ? run.conditionally(otherwise) : otherwise(), ...fallbacks]);
  run.evaluate(code.ensure, frame);
  run.jump ??= jump;
  return result;
}
function expectingAbsence(run, body) {
  const misses = run.log.misses.length;
  const value = body();
  run.log.misses.length = misses;
  return value;
}
function skip(code, reason, frame, run) {
  if (run.purpose === "entry" || frame.invocation || !code || !contains(code, looksLikeLoad)) return;
  const { names } = run;
  const isAlwaysDefined = (part) => part.is === "defined" && part.of.is === "constant" && names.isCore(part.of.path.join("::")) === "always";
  const why = reason.is !== "if" && contains(reason, isAlwaysDefined) ? "guard" : "branch";
  run.postpone(why, new Closure({ parameters: [], body: code }, frame, true));
}

// src/graph/frameworks/bundler/gem-options.ts
var NO_OPTIONS = { groups: [], platforms: [], conditions: [] };
function merged(outer, { groups = [], platforms = [], conditions = [], path }) {
  return {
    groups: [...outer.groups, ...flatten(groups)],
    platforms: [...outer.platforms, ...flatten(platforms)],
    conditions: [...outer.conditions, ...conditions],
    path: path ?? outer.path
  };
}
function optionsIn(args, ...names) {
  const table = args.at(-1);
  if (!(table instanceof Table)) return [];
  const keys = names.flatMap((name) => [new Sym(name), name]);
  return keys.filter((key) => table.has(key)).map((key) => table.get(key));
}
function loadingOf(name, { groups, platforms, conditions }, required) {
  const choices = flatten(required).flatMap(optionsOf);
  const isIncluded = [runsOn(platforms), ...conditions.map(truthOf)];
  const isKnown = [...groups, ...flatten(required)].every((value) => textOf(value) ?? isFlag(value));
  const names = textsOf(groups.flatMap(optionsOf));
  const features = choices.flatMap((choice) => textOf(choice) ?? (truthOf(choice) === false ? [] : name));
  const isByName = required.length === 0 || choices.some((choice) => choice === true || choice === void 0);
  return {
    // A group that is computed may be the default one.
    groups: groups.length === 0 || groups.includes(void 0) ? [...names, "default"] : names,
    features: isIncluded.includes(false) ? [] : isByName && features.length <= 1 ? void 0 : features,
    conditional: !isKnown || isIncluded.includes(void 0)
  };
}
function isFlag(value) {
  return value === null || typeof value === "boolean";
}
function runsOn(platforms) {
  const names = platforms.map((platform) => textOf(platform) ?? "");
  if (names.length === 0 || names.some((name) => /^(ruby|mri)$/.test(name))) return true;
  return names.every((name) => /^(jruby|truffleruby|rbx|maglev)/.test(name)) ? false : void 0;
}

// src/graph/frameworks/bundler/gemfile.ts
var Gemfile = class {
  constructor(context, path) {
    this.path = path;
    this.run = new Run({ ...context, idioms: withIdioms(context.idioms, this.idioms()) }, "entry");
    this.folder = folderOf(path);
    this.evaluate(path);
    for (const file of this.evaluated) this.declareUnreached(file);
  }
  path;
  gems = [];
  ruby;
  run;
  dsl = new Instance(new RubyModule("Bundler::Dsl", "class"));
  callsRun = /* @__PURE__ */ new Set();
  evaluated = /* @__PURE__ */ new Set();
  options = NO_OPTIONS;
  /** The folder of the current Gemfile, which relative paths start from. */
  folder;
  get gaps() {
    const { sources } = this.run.project.layout;
    const problems = [...this.evaluated].flatMap((file) => {
      const problem = sources.get(file)?.problem;
      return problem ? [{ file, ...problem }] : [];
    });
    return [...problems, ...this.run.log.gaps];
  }
  idioms() {
    const root = folderOf(this.path);
    return {
      "Bundler::Dsl#gem": (site) => this.gem(site),
      "Bundler::Dsl#gemspec": (site) => this.gemspec(site),
      "Bundler::Dsl#ruby": ({ args }) => this.ruby = lowestAllowed(textsOf(args)),
      "Bundler::Dsl#group": (site) => this.within(site, { groups: positional(site) }),
      "Bundler::Dsl#platform platforms": (site) => this.within(site, { platforms: site.args }),
      "Bundler::Dsl#install_if": (site) => this.within(site, { conditions: this.called(site.args) }),
      "Bundler::Dsl#env": (site) => this.within(site, { conditions: [void 0] }),
      "Bundler::Dsl#path": (site) => this.within(site, { path: pathFrom(this.folder, site.args[0]) }),
      "Bundler::Dsl#source git github": (site) => this.within(site, {}),
      "Bundler::Dsl#eval_gemfile": (site) => this.evalGemfile(site),
      "Bundler::Dsl#instance_eval eval": (site) => this.evalText(site),
      "Bundler.root": () => new Pathname(absolutePathOf(root)),
      // Bundler runs from the Gemfile's folder. A missing file is handled when its text is evaluated.
      "File.read binread": ({ args }) => textOfFile(pathFrom(root, args[0])),
      "IO.read binread": ({ args }) => textOfFile(pathFrom(root, args[0])),
      // A method that we do not know may run its block, and the block may declare gems.
      "?#*": (site) => void this.run.conditionally(() => yieldTo(site, void 0))
    };
  }
  gem(site) {
    const [name, ...rest] = site.args;
    this.callsRun.add(site.call);
    if (typeof name !== "string") return this.unknown("the name of this gem is computed at run time");
    const last = rest.at(-1);
    const options = merged(this.options, {
      groups: optionsIn(rest, "group", "groups"),
      platforms: optionsIn(rest, "platform", "platforms"),
      conditions: [...this.called(optionsIn(rest, "install_if")), !(last instanceof Table && last.isOpen) || void 0],
      path: pathFrom(this.folder, optionsIn(rest, "path")[0])
    });
    this.declare(name, textsOf(rest), options, optionsIn(rest, "require"));
    return void 0;
  }
  /** `gemspec` declares the gem itself, and puts its development dependencies in a group. */
  gemspec({ args }) {
    const path = pathFrom(this.folder, [...optionsIn(args, "path"), "."][0]);
    if (path === void 0) return this.unknown("the folder of this gemspec is computed, or is outside the repository");
    const [wanted] = textsOf(optionsIn(args, "name"));
    const gemspec = this.gemspecsIn(path).find(({ name }) => wanted === void 0 || name === wanted);
    if (!gemspec) return void 0;
    this.declare(gemspec.name, [], merged(this.options, { path }));
    const [group = "development"] = optionsIn(args, "development_group");
    for (const name of gemspec.developmentDependencies)
      this.declare(name, [], merged(this.options, { groups: [group] }));
    return void 0;
  }
  gemspecsIn(folder) {
    const { tree, sources } = this.run.project.layout;
    const files = tree.namesIn(folder).filter((name) => name.endsWith(".gemspec"));
    return files.flatMap((name) => {
      const file = tree.file(joinPath(folder, name));
      const facts = file === void 0 ? void 0 : sources.inFull(file);
      return facts ? [readGemspec(joinPath(folder, name), facts)] : [];
    });
  }
  declare(name, constraints, options, required = []) {
    const { file, line } = this.run.fileLoad;
    const certainty = merged(options, { conditions: [this.run.isCertain || void 0] });
    this.gems.push({ name, constraints, file, line, path: options.path, ...loadingOf(name, certainty, required) });
    this.run.loadEvents += 1;
  }
  /**
   * A gem in a branch for another Ruby is never loaded here, but it is still declared, since similar branches may
   * require it.
   */
  declareUnreached(file) {
    for (const call of callsIn(this.run.factsOf(file)?.program ?? [])) {
      const name = call.name === "gem" && !call.on ? literalText(call.args[0]) : void 0;
      if (name === void 0 || this.callsRun.has(call)) continue;
      this.gems.push({ name, constraints: [], file, line: call.line, groups: [], features: [], conditional: true });
    }
  }
  within(site, options) {
    const outer = this.options;
    this.options = merged(outer, options);
    yieldTo(site, []);
    this.options = outer;
    return void 0;
  }
  /** `install_if` takes values, or lambdas that give them. */
  called(conditions) {
    return conditions.map((each) => each instanceof Closure ? runBlock(this.run, each, []) : each);
  }
  evalGemfile({ args }) {
    const outer = this.folder;
    const path = pathFrom(outer, args[0]);
    this.folder = folderOf(path ?? "");
    this.evaluate(path);
    this.folder = outer;
    return void 0;
  }
  evalText({ args: [text], block, self }) {
    if (block instanceof Closure) return runBlock(this.run, block, [self], { self });
    this.evaluate(text instanceof FileText ? text.file : void 0);
    return void 0;
  }
  evaluate(path) {
    const { run, dsl } = this;
    const { tree, sources } = run.project.layout;
    const file = path === void 0 ? void 0 : tree.file(path);
    if (path === void 0)
      this.unknown("this line evaluates a Gemfile that is computed, or is outside the repository");
    else if (file === void 0 && run.isCertain) this.unknown(`\`${path}\` is not a file of the repository`);
    if (path === void 0 || file === void 0 || run.loading.has(file)) return;
    const outer = run.fileLoad;
    run.fileLoad = { ...newFileLoad(path, run.isCertain, outer), steps: outer.steps };
    run.loading.set(file, run.fileLoad);
    this.evaluated.add(file);
    const frame = bodyFrame(path, dsl, run.topScope, dsl.of);
    runSequence(sources.inFull(file)?.program ?? [], frame, run);
    run.jump = void 0;
    run.loading.delete(file);
    outer.steps = run.fileLoad.steps;
    run.fileLoad = outer;
  }
  unknown(reason) {
    this.run.gap("computed-name", `${reason}, so the list of gems may be incomplete`);
    return void 0;
  }
};
function positional({ args }) {
  return args.filter((arg) => !(arg instanceof Table));
}
function pathFrom(folder, value) {
  const path = textOf(value);
  return path === void 0 ? void 0 : pathInRepository(expandPath(path, absolutePathOf(folder)));
}
function textOfFile(path) {
  return path === void 0 ? void 0 : new FileText(path);
}
function withIdioms(usual, own) {
  const idioms = new Map(usual);
  for (const [name, byOwner] of indexIdioms([own])) idioms.set(name, new Map([...usual.get(name) ?? [], ...byOwner]));
  return idioms;
}

// src/graph/frameworks/bundler/bundles.ts
var LOCKFILES = /* @__PURE__ */ new Map([
  ["Gemfile", "Gemfile.lock"],
  ["gems.rb", "gems.locked"]
]);
async function readBundles(layout, newContext) {
  const { revision, tree, isExcluded } = layout;
  const isGemfile = (path) => LOCKFILES.has(baseName(path)) && roleOf(path) === "tooling" && tree.file(path) !== void 0 && !isExcluded(path) && !mayBeGeneratorTemplate(path);
  const context = once(newContext);
  const bundles = /* @__PURE__ */ new Map();
  for (const path of [...revision.files.keys()].filter(isGemfile)) {
    bundles.set(folderOf(path), await readBundle(path, context()));
  }
  return bundles;
}
async function readBundle(path, context) {
  const { revision, tree } = context.project.layout;
  const gemfile = new Gemfile(context, path);
  const inRealFile = (place) => ({
    ...place,
    file: tree.file(place.file) ?? place.file
  });
  const [gems, gaps] = [gemfile.gems.map(inRealFile), gemfile.gaps.map(inRealFile)];
  const folder = folderOf(path);
  const lockfile = tree.file(joinPath(folder, LOCKFILES.get(baseName(path)) ?? ""));
  const lockText = lockfile === void 0 ? void 0 : await readSmallText(revision, lockfile);
  const locked = Array.from(lockText?.matchAll(/^ {4}([\w.-]+) \(/gm) ?? [], ([, name = ""]) => name);
  return { folder, gems, ruby: gemfile.ruby, lockfile, locked, dependencies: dependenciesIn(lockText), gaps };
}
function dependenciesIn(lockText) {
  if (lockText === void 0) return void 0;
  try {
    const specs = groupBy(parseLockfile(lockText).specs, ({ name }) => name);
    return new Map([...specs].map(([name, builds]) => [name, builds.flatMap(({ dependencies }) => dependencies)]));
  } catch (error) {
    if (error instanceof GemProblem) return void 0;
    throw error;
  }
}

// src/graph/replay/definitions.ts
function runOpen(code, frame, run) {
  const { target, kind } = code;
  const owner = ownerOf(target, frame, run);
  const superclass = code.superclass && run.evaluate(code.superclass, frame);
  run.noteLine(target.line, frame);
  const name = target.path.at(-1) ?? "";
  const module = owner && !run.isDryRun ? openModule(run, owner, name, code) : detached(owner, name, kind);
  if (module.isForeign && !code.superclass)
    run.context.onForeignClass(run, module, { file: frame.file, line: target.line }, true);
  if (!run.isDryRun && (code.superclass ?? stepsOf(code.body).some(isContent))) module.contributors.add(frame.file);
  if (code.superclass && !run.isDryRun && superclass !== run.object) (module.subclassedIn ??= []).push(frame.file);
  if (superclass instanceof RubyModule && !module.superclass && !run.isDryRun && superclass !== run.object) {
    module.inherit(superclass);
    const call = { is: "call", name: "inherited", args: [], line: target.line };
    const site = { run, frame, call, name: call.name, self: superclass, args: [module], block: null };
    run.context.onInherit(site, module);
    callHook(site, superclass, site.name, site.args);
  }
  const scope = { module, parent: frame.scope, id: code.scope };
  const scopes = run.scopes.get(frame.file);
  if (scopes && owner && !run.isDryRun) scopes[code.scope] ??= scope;
  return run.evaluate(code.body, { ...bodyFrame(frame.file, module, scope), invocation: frame.invocation });
}
function runSingleton(code, frame, run) {
  const of = run.evaluate(code.of, frame);
  const module = of instanceof RubyModule ? of.singleton : new RubyModule("", "class");
  const scope = { module, parent: frame.scope, id: frame.scope.id };
  return run.evaluate(code.body, { ...bodyFrame(frame.file, module, scope), invocation: frame.invocation });
}
function runDefine({ target, value }, frame, run) {
  const owner = ownerOf(target, frame, run);
  const result = run.evaluate(value, frame);
  run.noteLine(target.line, frame);
  if (owner) defineConstant(run, owner, target.path.at(-1) ?? "", result);
  return result;
}
function defineConstant(run, owner, name, value) {
  if (run.isDryRun) return;
  const binding = (owner.attached ?? owner).binding(name);
  if (value instanceof RubyModule && value.name === "") {
    value.name = binding.name;
    value.contributors.add(run.fileLoad.file);
  }
  noteDefiner(run, binding);
  setConstant(
    run,
    binding,
    binding.state !== "unset" && run.fileLoad.unknownConditions > 0 ? either([binding.value, value]) : value
  );
}
function runDef(def, frame, run) {
  const receiver = def.on && run.evaluate(def.on, frame);
  const owner = def.on ? receiver instanceof RubyModule ? receiver.singleton : void 0 : frame.definee;
  const { file, scope } = frame;
  if (owner && !run.isDryRun) {
    const isContested = run.fileLoad.unknownConditions > 0 && owner.methods.has(def.name) && !def.loads;
    defineMethod(run, owner, def.name, isContested ? void 0 : { def, file, scope });
  }
  if (def.loads && run.purpose !== "entry") {
    const self = owner && (owner.attached ?? new Instance(owner));
    run.postpone("method", new Closure(routineOf(def), bodyFrame(file, self, scope), true));
  }
  return void 0;
}
function defineMethod(run, owner, name, body) {
  if (run.isDryRun) return;
  const { file } = run.fileLoad;
  const earlier = owner.methods.get(name)?.definedBy;
  const definedBy = earlier?.includes(file) ? earlier : earlier ? [...earlier, file] : [file];
  owner.methods.set(name, { definedBy, body });
}
function ownerOf(target, frame, run) {
  if (!target.root && target.path.length === 1) return frame.scope.module.attached ?? frame.scope.module;
  const owner = readConstant(target, frame, run, target.path.length - 1);
  return owner instanceof RubyModule ? owner : void 0;
}
function openModule(run, owner, name, { kind }) {
  if (owner === run.object && name === "Object") return owner;
  find(run, [owner], name, kind === "class");
  const binding = owner.binding(name);
  const standIn2 = owner.standIns.get(name);
  if (standIn2 && binding.state === "unset") noteOrigin(run, standIn2);
  const module = binding.value instanceof RubyModule ? binding.value : standIn2 ?? newModule(run, binding.name, kind);
  if (module.kind === "unknown") module.kind = kind;
  noteDefiner(run, binding);
  setConstant(run, binding, module);
  return module;
}
function detached(owner, name, kind) {
  const known = owner?.constants.get(name)?.value;
  return known instanceof RubyModule ? known : new RubyModule(owner?.nameOf(name) ?? "", kind);
}
function noteDefiner({ fileLoad: { file, line } }, { definers }) {
  if (!definers.has(file)) definers.set(file, line);
}
function isContent(step) {
  return !/^(open|define|literal)$/.test(step.is) && !looksLikeLoad(step) && !(step.is === "call" && step.name === "private_constant");
}

// src/graph/frameworks/active-support/accessors.ts
var ACCESSORS = methodsOf2("Module#", instanceOf(RubyModule), {
  "mattr_accessor cattr_accessor mattr_reader cattr_reader mattr_writer cattr_writer": (module, site) => {
    const owner = module.attached ?? module;
    for (const name of textsOf(site.args)) {
      const variable = `@@${name}`;
      const initial = site.block === null ? defaultOf(site) : yieldTo(site, []);
      if (!site.run.isDryRun && (initial !== null || !owner.variables.has(variable)))
        owner.variables.set(variable, initial);
      defineAccessor(site, owner, name, variable, () => owner);
    }
    return void 0;
  },
  class_attribute: (module, site) => {
    const owner = module.attached ?? module;
    for (const name of textsOf(site.args)) {
      const variable = `class_attribute ${name}`;
      if (!site.run.isDryRun) owner.variables.set(variable, defaultOf(site));
      defineAccessor(site, owner, name, variable, ({ self, name: method }) => {
        if (!(self instanceof RubyModule || self instanceof Instance)) return void 0;
        const classes = ancestorsOf(self).map((each) => each.attached ?? each);
        return method.endsWith("=") ? self : [self, ...classes].find(({ variables }) => variables.has(variable));
      });
    }
    return void 0;
  },
  delegate: (module, { run, args, frame, call }) => {
    const target = textOf(keywordIn(args, "to"));
    if (keywordIn(args, "prefix") !== void 0) return void 0;
    const receiverFor = (site) => {
      const { self } = site;
      if (target === void 0) return void 0;
      if (/^[A-Z]/.test(target))
        return readConstant({ is: "constant", path: target.split("::"), line: call.line }, frame, run);
      if (!target.startsWith("@")) return send({ ...site, name: target, args: [], block: null }, true);
      return !run.isDryRun && (self instanceof RubyModule || self instanceof Instance) ? self.variables.get(target) : void 0;
    };
    for (const name of textsOf(args))
      defineMethod(run, module, name, { idiom: (site) => send({ ...site, self: receiverFor(site) }) });
    return void 0;
  }
});
function defaultOf({ args }) {
  const options = args.at(-1);
  return options instanceof Table && options.has(new Sym("default")) ? keywordIn(args, "default") : null;
}
function defineAccessor({ run }, owner, name, variable, holderFor) {
  const idiom = (site) => {
    const holder = run.isDryRun ? void 0 : holderFor(site);
    if (holder && site.name.endsWith("=")) run.assign(holder.variables, variable, site.args[0]);
    return holder?.variables.get(variable);
  };
  for (const module of [owner, owner.singleton]) {
    for (const method of [name, `${name}=`]) defineMethod(run, module, method, { idiom });
  }
}

// src/graph/replay/computed-names.ts
function filesFitting({ parts }, from, run) {
  const { project } = run;
  const [first = "", ...rest] = parts;
  const folders = [...run.loadPath.before, ...project.searchOrderFor(project.packageOf(from)), ...run.loadPath.after];
  const starts = first.startsWith("/") ? [pathInRepository(`${first}*`) ?? []].flat() : folders.map((folder) => joinPath(folder, `${first}*`));
  if (parts.join("").replace(/\.rb$/, "").length < 2) return [];
  return starts.flatMap((start2) => {
    const pattern = [start2.slice(0, -1), ...rest];
    if (first === "" && !rest.some((part) => /\w\w/.test(part.replace(/\.rb$/, "")))) return [];
    const files = project.tree.rubyFilesBelow(folderOf(start2));
    return files.filter((file) => fits(file, pattern) || fits(file.slice(0, -".rb".length), pattern));
  });
}
function fits(text, [first = "", ...rest]) {
  let position = text.startsWith(first) ? first.length : -1;
  for (const part of rest) {
    const found = position < 0 ? -1 : text.indexOf(part, position);
    position = found < 0 ? -1 : found + part.length;
  }
  return position >= 0 && text.endsWith(rest.at(-1) ?? "");
}

// src/graph/replay/requests.ts
function request(site, kind, name) {
  const { run, frame, call } = site;
  const isOwnLine = run.noteLine(call.line, frame);
  const feature = textOf(name);
  if (feature === void 0) {
    noteComputed(site, kind, name);
    return void 0;
  }
  run.log.resolved.add(call);
  const found = resolve(site, kind, feature);
  if (found.is !== "file" && !(found.is === "outside" && isAlwaysThere(site, found.id))) run.possibleErrors += 1;
  const { file, line, rescues, unknownConditions } = run.fileLoad;
  const isGuarded = unknownConditions > 0 || run.lazyReason === "branch" || run.lazyReason === "guard";
  if (found.is === "absent") {
    const { path, actual } = found;
    run.log.failures.push({ file, line, feature: shown(feature), path, actual, isGuarded, isOptional: rescues > 0 });
  }
  if (found.is === "absent" || found.is === "unseen") {
    if (!run.isDryRun && kind !== "autoload") run.log.unseen.add(fileToBlame(site));
    return void 0;
  }
  const made = link(run, kind, found.id, shown(feature), isOwnLine ? call : void 0);
  made.isGuarded = isGuarded;
  if (found.is === "file" && found.alias !== void 0) made.alias = found.alias;
  if (isInGem(frame.file)) made.writtenInGem = frame.file;
  return made;
}
function resolve({ run, frame }, kind, name) {
  const { before, after } = run.loadPath;
  const folder = run.fileLoad.wrapper?.folder;
  return run.context.resolver.resolve({
    feature: kind === "require_relative" ? besideFile(frame.file, name) : name,
    isExact: kind === "load",
    from: frame.file,
    before: folder === void 0 ? before : [folder, ...before],
    after,
    gems: run.gems
  });
}
function besideFile(file, name) {
  const path = name.startsWith("/") ? ".." : joinPath(folderOf(file), name);
  return path.startsWith("..") ? expandPath(name, absolutePathOf(folderOf(file))) : absolutePathOf(path);
}
function isAlwaysThere({ run }, id) {
  const feature = run.catalog.feature(id.replace(/^stdlib:/, ""));
  return feature?.id === id && feature.bundledGem === void 0;
}
function noteComputed(site, kind, name) {
  const { run, frame, call } = site;
  const isRelative = kind === "require_relative" && name instanceof PartialString && !name.parts[0]?.startsWith("/");
  const full = isRelative ? concatenate([`${absolutePathOf(folderOf(frame.file))}/`, name]) : name;
  const candidates = full instanceof PartialString && run.purpose !== "test" && !isInGem(frame.file) ? filesFitting(full, frame.file, run) : [];
  const atLoad = !run.isDryRun;
  run.log.computed.push({ file: frame.file, line: call.line, call, candidates, atLoad });
  run.possibleErrors += 1;
  if (!atLoad) return;
  run.log.unseen.add(fileToBlame(site));
  run.hasLoadedUnseen ||= !isInGem(frame.file);
}
function fileToBlame({ run, frame }) {
  return isInGem(frame.file) ? frame.file : run.fileLoad.file;
}

// src/graph/replay/variables.ts
var LoadPath = class extends RubyObject {
  className = "$LOAD_PATH";
};
function readVariable(name, frame, run) {
  if (name === "$LOAD_PATH" || name === "$:") return new LoadPath();
  if (name === "$0" || name === "$PROGRAM_NAME") return programName(run);
  if (run.isDryRun && /^[@$]/.test(name)) return void 0;
  return variablesHolding(name, frame, run)?.get(name);
}
function writeVariable(name, value, frame, run) {
  const variables = run.isDryRun && /^[@$]/.test(name) ? void 0 : variablesHolding(name, frame, run);
  if (variables) run.assign(variables, name, value);
  return value;
}
function variablesHolding(name, frame, run) {
  if (name.startsWith("$")) return run.globals;
  if (name.startsWith("@@")) {
    const module = frame.scope.module.attached ?? frame.scope.module;
    return (module.ancestors().find(({ variables }) => variables.has(name)) ?? module).variables;
  }
  if (!name.startsWith("@")) return localsHolding(name, frame);
  return frame.self instanceof RubyModule || frame.self instanceof Instance ? frame.self.variables : void 0;
}
function programName({ program, purpose }) {
  if (purpose !== "entry") return void 0;
  return program === void 0 ? "/another-program" : absolutePathOf(program);
}

// src/graph/idioms/wrapped-loads.ts
var WRAPPED_LOADS = {
  "Capsule.new load": (site) => runScript(site, newModule(site.run, "", "module"), site.args[0]),
  "Script.new load": (site) => runScript(site, newModule(site.run, "", "module"), site.args[0]),
  "WrapInModule.wrap_file": (site) => runScript(site, site.args[0], site.args[1])
};
function evaluateText({ run }, text, module) {
  if (!(text instanceof FileText)) return void 0;
  const scope = module ? { module, parent: run.topScope, id: 0 } : run.topScope;
  follow(run, link(run, "eval", text.file, text.file), { scope, wrapper: run.fileLoad.wrapper });
  return void 0;
}
function wrapperFor(run, wrap) {
  const module = wrap instanceof RubyModule ? wrap : newModule(run, "", "module");
  return { scope: { module, parent: run.topScope, id: 0 } };
}
function wrappedIn(run, wrapper, { to }) {
  return isWithin(wrapper.folder, to) ? { ...wrapperFor(run, wrapper.module), wrapper } : void 0;
}
function runScript(site, module, path) {
  const { run } = site;
  const file = fileAt(site, path);
  if (file === void 0 || !file.endsWith(".rb") || !(module instanceof RubyModule)) return void 0;
  const wrapper = { module, folder: folderOf(file) };
  follow(run, link(run, "eval", file, file), { ...wrapperFor(run, module), wrapper });
  return module;
}

// src/graph/idioms/loading.ts
var LOADING = {
  "Kernel#require": (site) => requireFeature(site, "require", site.args[0]),
  "Kernel#require_relative": (site) => requireFeature(site, "require_relative", site.args[0]),
  "Kernel#load": load,
  "Kernel#autoload": (site) => autoload(site, site.frame.scope.module, site.args[0], site.args[1]),
  "Module#autoload": (site) => {
    const owner = site.self instanceof RubyModule && site.self.name !== "Kernel" ? site.self : site.frame.scope.module;
    return site.args.length === 2 ? autoload(site, owner, site.args[0], site.args[1]) : void 0;
  },
  "$LOAD_PATH#unshift prepend insert": (site) => addToLoadPath(site, "before"),
  "$LOAD_PATH#<< push append concat": (site) => addToLoadPath(site, "after"),
  // After `$LOAD_PATH.unshift(dir) unless $LOAD_PATH.include?(dir)` the folder is there either way, so always add it.
  "$LOAD_PATH#include? member?": () => false,
  // A binstub ends in `load Gem.bin_path("rake", "rake")`, which runs a file outside the repository.
  "Gem.bin_path activate_bin_path": () => "/executable-of-a-gem",
  "?#*": helperNamedAfterFolder
};
function requireFeature(site, kind, name) {
  if (site.args.length === 0) return void 0;
  const link2 = request(site, kind, name);
  const { wrapper } = site.run.fileLoad;
  if (link2) follow(site.run, link2, wrapper && wrappedIn(site.run, wrapper, link2));
  return void 0;
}
function autoload(site, owner, constant, feature) {
  const link2 = request(site, "autoload", feature);
  const name = textOf(constant);
  if (link2 && name !== void 0 && !site.run.isDryRun)
    registerAutoload(site.run, owner.attached ?? owner, name, link2.to);
  return null;
}
function declaredLoader(kind) {
  return (site) => {
    const { args, self, frame } = site;
    if (kind === "load") return load({ ...site, args: args.slice(0, 1) });
    if (kind !== "autoload") {
      for (const name of flatten(args)) requireFeature(site, kind, name);
      return void 0;
    }
    const owner = self instanceof RubyModule ? self : frame.scope.module;
    return autoload(site, owner, args.length > 1 ? args[0] : void 0, args[args.length > 1 ? 1 : 0]);
  };
}
function load(site) {
  const { run, frame, args } = site;
  const isOwnMethod = run.object.methods.has("load") || args[0] === void 0 && frame.self !== run.main && run.isDryRun;
  if (args.length === 0 || isOwnMethod) return void 0;
  const link2 = request(site, "load", args[0]);
  const { wrapper } = run.fileLoad;
  if (link2 && args.length > 1 && truthOf(args[1]) !== false) follow(run, link2, wrapperFor(run, args[1]));
  else if (link2) follow(run, link2, wrapper && wrappedIn(run, wrapper, link2));
  return void 0;
}
function addToLoadPath(site, where) {
  const { run, args } = site;
  const folders = textsOf(args).flatMap((path) => pathInRepository(expandPath(path, workingFolder(site))) ?? []);
  if (run.isDryRun && run.lazyReason !== "method") return new LoadPath();
  const others = run.loadPath[where].filter((folder) => !folders.includes(folder));
  run.loadPath[where] = where === "before" ? [...folders, ...others] : [...others, ...folders];
  run.loadEvents += 1;
  return new LoadPath();
}
function helperNamedAfterFolder(site) {
  const name = site.name.startsWith("require_") ? textOf(site.args[0]) : void 0;
  if (name === void 0) return void 0;
  const folder = site.name.slice("require_".length);
  const features = [`${folder.replaceAll("_", "/")}/${name}`, `${folder}/${name}`];
  const feature = features.find((each) => site.run.context.resolver.isOwn(each));
  return feature === void 0 ? void 0 : requireFeature(site, "require", feature);
}

// src/graph/ruby/inflection.ts
function camelize(path) {
  return path.replace(
    /(^|_|\/)([^_/])/g,
    (_, gap, letter) => (gap === "/" ? "::" : "") + letter.toUpperCase()
  );
}
function underscore(constant) {
  return constant.replaceAll("::", "/").replace(/(?<=[A-Z])(?=[A-Z][a-z])|(?<=[a-z\d])(?=[A-Z])/g, "_").replaceAll("-", "_").toLowerCase();
}

// src/graph/frameworks/active-support/modules.ts
var State = class {
  /** The blocks of `autoload_under`, `autoload_at` and `eager_autoload` that are running. */
  sections = [];
  eagerConstants = /* @__PURE__ */ new Map();
  includedBlocks = /* @__PURE__ */ new Map();
  /** For each concern, the classes that it has been applied to. */
  applied = /* @__PURE__ */ new Map();
};
var ACTIVE_SUPPORT = {
  ...methodsOf2("ActiveSupport::Autoload#", instanceOf(RubyModule), {
    autoload: autoloadByName,
    "autoload_under autoload_at eager_autoload": (module, site) => {
      const { sections } = site.run.stateOf(State);
      sections.push({ module, kind: site.name, path: site.args[0] });
      yieldTo(site, []);
      sections.pop();
      return void 0;
    },
    "eager_load!": (module, { run }) => {
      for (const name of run.stateOf(State).eagerConstants.get(module) ?? []) constantIn(run, module, name);
      return void 0;
    }
  }),
  ...methodsOf2("ActiveSupport::Concern#", instanceOf(RubyModule), {
    "included prepended": (module, { run, block }) => {
      if (block instanceof Closure) append(run.stateOf(State).includedBlocks, module, block);
      return void 0;
    },
    class_methods: (module, { run, block }) => {
      const binding = module.binding("ClassMethods");
      const methods = binding.value instanceof RubyModule ? binding.value : new RubyModule(binding.name, "module");
      Object.assign(binding, { value: methods, state: "set" });
      return block instanceof Closure ? runBlock(run, block, [], { self: methods, definee: methods }) : void 0;
    }
  }),
  // Before Rails 7, ActiveSupport overrides these for every object. They load the same files as Ruby's own.
  "ActiveSupport::Dependencies::Loadable#require load require_dependency": (site) => site.run.context.idioms.get(site.name)?.get("Kernel#")?.(site),
  "Kernel#suppress": (site) => {
    const rescues = site.args.some((error) => error instanceof RubyModule && error.name === "LoadError") ? 1 : 0;
    site.run.fileLoad.rescues += rescues;
    yieldTo(site, []);
    site.run.fileLoad.rescues -= rescues;
    return void 0;
  }
};
function applyConcern({ run }, base, mixin) {
  if (!isConcern(mixin) || isConcern(base)) return;
  const state = run.stateOf(State);
  for (const concern of mixin.lineage.filter(isConcern).reverse()) {
    const classMethods = concern.constants.get("ClassMethods")?.value;
    const applied = state.applied.get(concern) ?? [];
    if (base.ancestors().some((ancestor) => applied.includes(ancestor))) continue;
    append(state.applied, concern, base);
    if (classMethods instanceof RubyModule) base.singleton.mixIn(classMethods, "include");
    for (const block of state.includedBlocks.get(concern) ?? [])
      runBlock(run, block, [base], { self: base, definee: base });
  }
}
function isConcern(module) {
  return module.singleton.lineage.some(({ name }) => name === "ActiveSupport::Concern");
}
function autoloadByName(module, site) {
  const state = site.run.stateOf(State);
  const section = (kind) => state.sections.findLast((each) => each.module === module && each.kind === kind);
  const name = textOf(site.args[0]);
  if (name === void 0) return autoload(site, module, name, site.args[1]);
  if (section("eager_autoload")) append(state.eagerConstants, module, name);
  const derived = underscore([module.name, textOf(section("autoload_under")?.path) ?? [], name].flat().join("::"));
  return autoload(site, module, name, site.args.length > 1 ? site.args[1] : section("autoload_at")?.path ?? derived);
}

// src/graph/frameworks/bundler/require.ts
var BUNDLER = {
  "Bundler.require": requireGroups,
  "Bundler.root": ({ run }) => {
    const bundle = run.project.bundleOf(run.fileLoad.file);
    return bundle && new Pathname(absolutePathOf(bundle.folder));
  }
};
function requireGroups({ run, args }) {
  const certain = args.length === 0 ? ["default"] : flatten(args).map(textOf);
  const possible = flatten(args).flatMap(optionsOf).map(textOf);
  for (const gem of run.project.bundleOf(run.fileLoad.file)?.gems ?? []) {
    if (gem.groups.some((group) => certain.includes(group))) {
      if (gem.conditional) run.conditionally(() => requireGem(run, gem));
      else requireGem(run, gem);
    } else if (possible.some((group) => group === void 0 || gem.groups.includes(group))) {
      run.conditionally(() => requireGem(run, gem, gem.groups));
    }
  }
  return void 0;
}
function requireGem(run, { name, features, file, line }, groups) {
  const resolve2 = (feature) => {
    const found = run.context.resolver.resolve({ feature, isExact: false, from: run.fileLoad.file, ...run.loadPath });
    return found.is === "file" || found.is === "outside" ? found.id : void 0;
  };
  const exists2 = (feature) => run.gems.fileOf(feature) !== void 0 || resolve2(feature)?.startsWith("gem:") === false;
  for (const feature of features ?? [[name, name.replaceAll("-", "/")].find(exists2) ?? name]) {
    const id = resolve2(feature);
    if (id === void 0) continue;
    follow(run, Object.assign(link(run, "require", id, feature), { declaredAt: { file, line }, groups }));
  }
  return void 0;
}

// src/graph/ruby/pattern.ts
var MAX_SUBJECT_LENGTH = 300;
var MAX_REPEATS = 2;
var MAX_CHOICES = 12;
var UNSUPPORTED = /\)[*+{]|\(\?[^:]|\[\[:|\\[1-9hHpGKRXgk]|[*+?}]\+|&&/;
var Pattern = class extends RubyObject {
  constructor(source, flags) {
    super();
    this.source = source;
    this.flags = flags;
  }
  source;
  flags;
  className = "Regexp";
  /** Undefined where it may not be run on this text. */
  compileFor(subject, isGlobal = false) {
    const { source, flags } = this;
    const count = (syntax) => source.replace(/\\./g, "").match(syntax)?.length ?? 0;
    const isSlow = count(/[*+{]/g) > MAX_REPEATS || count(/[?|]/g) > MAX_CHOICES || subject.length > MAX_SUBJECT_LENGTH;
    if (isSlow || UNSUPPORTED.test(source) || /[^io]/.test(flags)) return void 0;
    const anchored = source.replace(
      /\\(.)/g,
      (escape, letter) => letter === "A" ? "^" : /z/i.test(escape) ? "$" : escape
    );
    try {
      return new RegExp(anchored, `${flags.includes("i") ? "i" : ""}${isGlobal ? "g" : ""}`);
    } catch {
      return void 0;
    }
  }
  matches(subject) {
    return subject === void 0 ? void 0 : this.compileFor(subject)?.test(subject);
  }
};

// src/graph/idioms/strings.ts
var TEXT_METHODS = {
  "to_s to_str name": (text) => text,
  "to_sym intern": (text) => new Sym(text),
  downcase: (text) => text.toLowerCase(),
  upcase: (text) => text.toUpperCase(),
  capitalize: (text) => text.charAt(0).toUpperCase() + text.slice(1).toLowerCase(),
  "empty?": (text) => text === "",
  "start_with? end_with? include?": has,
  "=~ match? match": (text, { args }) => matches(args[0], text),
  "!~": (text, { args }) => negate(matches(args[0], text))
};
var STRINGS = {
  ...methodsOf2("Symbol#", textOf, TEXT_METHODS),
  ...methodsOf2("String#", textOf, {
    ...TEXT_METHODS,
    "dup clone": (text) => text,
    "+": (text, { args }) => concatenate([text, args[0]]),
    "%": (text, { args: [values] }) => format(text, values instanceof List ? values.items : [values]),
    strip: (text) => text.trim(),
    to_i: (text) => parseInt(text, 10) || 0,
    to_f: (text) => parseFloat(text) || 0,
    "chomp delete_suffix": (text, { args }) => trim(text, args.length > 0 ? args[0] : "\n", "end"),
    delete_prefix: (text, { args }) => trim(text, args[0], "start"),
    "sub gsub": substitute,
    tr: (text, { args: [from, to] }) => typeof from === "string" && typeof to === "string" && from.length === 1 && to.length <= 1 ? text.replaceAll(from, () => to) : void 0,
    split,
    underscore,
    camelize,
    demodulize: (text) => text.slice(text.lastIndexOf(":") + 1)
  }),
  ...methodsOf2("Regexp#", instanceOf(Pattern), {
    "=~ === match? match": (pattern, { args }) => matches(pattern, textOf(args[0]))
  }),
  "PartialString#to_s to_str to_path": ({ self }) => self,
  "PartialString#+": ({ self, args }) => concatenate([self, args[0]]),
  "Numeric#to_s": ({ self }) => concatenate([self]),
  "NilClass#to_s": () => "",
  "Kernel#format sprintf": ({ args: [template, ...values] }) => typeof template === "string" ? format(template, values) : void 0
};
function negate(truth) {
  return truth === void 0 ? void 0 : !truth;
}
function matches(pattern, text) {
  return pattern instanceof Pattern ? pattern.matches(text) : void 0;
}
function has(text, { name, args }) {
  if (!args.every((part) => typeof part === "string")) return void 0;
  const method = name === "start_with?" ? "startsWith" : name === "end_with?" ? "endsWith" : "includes";
  return args.some((part) => text[method](part));
}
function trim(text, affix, side) {
  if (typeof affix !== "string") return void 0;
  if (side === "start") return text.startsWith(affix) ? text.slice(affix.length) : text;
  return text.endsWith(affix) ? text.slice(0, text.length - affix.length) : text;
}
function format(template, values) {
  const parts = template.split("%s");
  if (parts.some((part) => part.includes("%"))) return void 0;
  return concatenate(parts.flatMap((part, index2) => index2 === 0 ? [part] : [values[index2 - 1], part]));
}
function split(text, { args }) {
  if (args.length === 0) return new List(text.split(/\s+/).filter(Boolean));
  return args.length === 1 && typeof args[0] === "string" ? new List(text.split(args[0])) : void 0;
}
function substitute(text, site) {
  const [target, template] = site.args;
  const isGlobal = site.name === "gsub";
  const search = target instanceof Pattern ? target.compileFor(text, isGlobal) : textOf(target);
  if (search === void 0 || text.length > MAX_TEXT_LENGTH) return void 0;
  const pieces = [];
  const replacement = (...groups) => {
    const group = (_, index2) => [groups[Number(index2)]].find((each) => typeof each === "string") ?? "";
    const piece = typeof template === "string" ? template.replace(/\\(\d)/g, group) : yieldTo(site, [String(groups[0])]);
    pieces.push(piece);
    return typeof piece === "string" ? piece : "";
  };
  const result = isGlobal ? text.replaceAll(search, replacement) : text.replace(search, replacement);
  return pieces.every((piece) => typeof piece === "string") ? concatenate([result]) : void 0;
}

// src/graph/frameworks/active-support/core-extensions.ts
var CORE_EXTENSIONS = {
  "Object#blank?": ({ self }) => isBlank(self),
  "Object#present?": ({ self }) => negate(isBlank(self)),
  "Object#presence": ({ self }) => isBlank(self) === void 0 ? void 0 : isBlank(self) ? null : self,
  ...methodsOf2("String#", textOf, {
    "constantize safe_constantize": (name, { run }) => name.split("::").filter(Boolean).reduce(
      (owner, part) => owner instanceof RubyModule ? constantIn(run, owner, part) : void 0,
      run.object
    )
  })
};
function isBlank(value) {
  if (value === null || typeof value === "boolean") return value !== true;
  if (typeof value === "string") return value.trim() === "";
  if (value instanceof List) return value.items.length > 0 ? false : !value.isOpen || void 0;
  if (value instanceof Table) return value.pairs.length > 0 ? false : void 0;
  return value instanceof Sym || value instanceof Pathname ? false : void 0;
}

// src/graph/frameworks/zeitwerk/inflector.ts
var Inflector = class _Inflector extends RubyObject {
  /** A gem's inflector expects `VERSION` in `lib/NAME/version.rb`. */
  constructor(versionFile) {
    super();
    this.versionFile = versionFile;
  }
  versionFile;
  className = "Zeitwerk::Inflector";
  /** What `inflect` was given. */
  overrides = /* @__PURE__ */ new Map();
  /** The rule for all other names. It gives undefined where the rule is code that we do not follow. */
  camelize = capitalizeWords;
  static forGem(mainFile) {
    return new _Inflector(`${mainFile.replace(/\.rb$/, "")}/version.rb`);
  }
  static unknown() {
    return Object.assign(new _Inflector(), { camelize: () => void 0 });
  }
  nameFor(path) {
    const stem = stemOf(path);
    return path === this.versionFile ? "VERSION" : this.overrides.get(stem) ?? this.camelize(stem);
  }
};
function stemOf(path) {
  return path.slice(path.lastIndexOf("/") + 1).replace(/\.rb$/, "");
}
function capitalizeWords(stem) {
  return stem.split("_").map((word) => word.charAt(0).toUpperCase() + word.slice(1).toLowerCase()).join("");
}

// src/graph/frameworks/zeitwerk/loader.ts
var Loaders = class {
  all = [];
  /** `for_gem` returns the same loader each time that one file calls it. */
  ofGems = /* @__PURE__ */ new Map();
  /** The calls that configured a loader and that we understood, each as "FILE METHOD". */
  settings = /* @__PURE__ */ new Set();
};
var Loader = class extends RubyObject {
  constructor(run) {
    super();
    this.run = run;
    run.stateOf(Loaders).all.push(this);
  }
  run;
  className = "Zeitwerk::Loader";
  roots = /* @__PURE__ */ new Map();
  ignored = /* @__PURE__ */ new Set();
  collapsed = /* @__PURE__ */ new Set();
  notEager = /* @__PURE__ */ new Set();
  onSetUp = [];
  inflector = new Inflector();
  /** The name of the file that defines a folder's namespace from inside it. */
  nsfile;
  /**
   * False if we cannot tell which files it manages, or under which namespaces. None of them is then reported as
   * misnamed.
   */
  isFullyKnown = true;
  /** One of its roots has an unknown path. If that is inside another root, the files there map to other constants. */
  hasUnknownRoot = false;
  /** The file that called `setup`. */
  setUpBy;
  registeredRoots = /* @__PURE__ */ new Set();
  /** It may be called again after more roots were added. */
  setUp() {
    if (this.run.isDryRun) return;
    this.setUpBy ??= this.run.fileLoad.file;
    for (const [root, namespace] of this.activeRoots()) {
      if (this.registeredRoots.has(root)) continue;
      this.registeredRoots.add(root);
      if (this.run.purpose !== "entry") this.linkAll(root);
      this.register(root, namespace);
    }
    for (const block of this.onSetUp.splice(0)) runBlock(this.run, block, []);
  }
  /** Like Zeitwerk, it loads all the files of a folder before those of its subfolders. */
  eagerLoad({ only = () => true, force = false } = {}) {
    for (const root of this.run.isDryRun ? [] : this.activeRoots()) {
      const queue = [root];
      for (const [folder, namespace] of queue) {
        for (const { path, isFolder } of this.pathsIn(folder)) {
          const name = this.constantFor(path);
          if (!(force || this.isEager(path)) || !only(path, namespace.nameOf(name))) continue;
          const value = constantIn(this.run, namespace, name);
          if (isFolder && value instanceof RubyModule) queue.push([path, value]);
        }
      }
    }
  }
  /** Runs a block after this loader has autoloaded a constant. Without a name, any constant will do. */
  onLoad(constant, block) {
    this.run.stateOf(AutoloadListeners).all.push(({ name, value, autoload: autoload2 }) => {
      const isOwn = autoload2?.isManaged === true && autoload2.registrars.includes(this.setUpBy ?? "");
      if (!isOwn || constant !== void 0 && constant !== name) return;
      runBlock(this.run, block, constant === void 0 ? [name, value, void 0] : [value, void 0]);
    });
  }
  activeRoots() {
    return [...this.roots].filter(([root]) => !this.ignored.has(root));
  }
  /** An exclusion applies down to the next root folder. */
  isEager(path) {
    const isRootBelow = (folder) => [...this.roots.keys()].some((root) => root !== folder && isWithin(folder, root) && isWithin(root, path));
    return ![...this.notEager].some((excluded) => isWithin(excluded, path) && !isRootBelow(excluded));
  }
  /** The files and folders that map to the constants of one namespace. */
  pathsIn(folder) {
    const { tree } = this.run;
    return this.entriesOf(folder).flatMap((path) => {
      const file = tree.file(path);
      if (file !== void 0) return this.isNsfile(path) ? [] : [{ path, isFolder: false, file }];
      const nsfile = this.nsfile && this.entriesOf(path).find((inner) => this.isNsfile(inner));
      return [{ path, isFolder: true, file: nsfile ? tree.file(nsfile) : void 0 }];
    });
  }
  /**
   * The constant for a path. If the file spells it differently, such as `CSV` for `Csv`, the file's spelling is used.
   * Either a custom inflector allows it, or the file is reported as misnamed and its uses need no further findings.
   */
  constantFor(path) {
    const { sources } = this.run.project.layout;
    const stem = stemOf(path);
    const expected = this.inflector.nameFor(path) ?? capitalizeWords(stem);
    if (this.inflector.overrides.has(stem)) return expected;
    const sample = sources.get(path) ?? sources.get(`${path}.rb`) ?? sources.get(this.firstFileIn(path) ?? "");
    const spellings = (sample?.defines ?? []).flatMap((name) => name.split("::")).filter((name) => normalizeName(name) === normalizeName(stem));
    return spellings.includes(expected) ? expected : spellings[0] ?? expected;
  }
  register(folder, namespace) {
    const paths = this.pathsIn(folder).sort((a, b) => Number(a.isFolder) - Number(b.isFolder));
    for (const { path, isFolder, file } of paths) {
      const binding = registerAutoload(this.run, namespace, this.constantFor(path), file, this.setUpBy);
      if (binding.autoload) binding.autoload.isManaged = true;
      if (!isFolder) continue;
      if (binding.value instanceof RubyModule) this.register(path, binding.value);
      else (binding.whenDefined ??= []).push((module) => this.register(path, module));
    }
  }
  linkAll(folder) {
    for (const { path, isFolder, file } of this.pathsIn(folder)) {
      if (file !== void 0 && file !== this.run.fileLoad.file) link(this.run, "autoload", file, file);
      if (isFolder) this.linkAll(path);
    }
  }
  /** The Ruby files of a folder and the subfolders that hold any, with collapsed folders replaced by their contents. */
  entriesOf(folder) {
    const { tree } = this.run;
    return tree.namesIn(folder).flatMap((name) => {
      const path = joinPath(folder, name);
      if (name.startsWith(".") || this.ignored.has(path) || this.roots.has(path)) return [];
      if (tree.file(path) !== void 0) return name.endsWith(".rb") ? [path] : [];
      if (tree.realPath(path) !== path || this.firstFileIn(path) === void 0) return [];
      return this.collapsed.has(path) ? this.entriesOf(path) : [path];
    });
  }
  isNsfile(path) {
    return this.nsfile !== void 0 && path.endsWith(`/${this.nsfile}`);
  }
  firstFileIn(folder) {
    const { tree } = this.run;
    const paths = tree.namesIn(folder).map((name) => `${folder}/${name}`);
    return paths.find((path) => path.endsWith(".rb")) ?? tree.walk(folder).find((path) => path.endsWith(".rb"));
  }
};

// src/graph/frameworks/zeitwerk.ts
var ZEITWERK = {
  "Zeitwerk::Loader.new": (site) => {
    const loader = new Loader(site.run);
    loader.isFullyKnown = isExactly(site.self, "Zeitwerk::Loader");
    return loader;
  },
  "Zeitwerk::Loader.for_gem for_gem_extension": loaderForGem,
  "Zeitwerk::Loader.eager_load_all": ({ run }) => eagerLoad(run.stateOf(Loaders).all),
  "Zeitwerk::Loader.eager_load_namespace": ({ run, args }) => eagerLoad(run.stateOf(Loaders).all, inNamespace(args[0])),
  "Zeitwerk::Inflector.new": ({ self }) => isExactly(self, "Zeitwerk::Inflector") ? new Inflector() : Inflector.unknown(),
  "Zeitwerk::GemInflector.new": (site) => {
    const file = isExactly(site.self, "Zeitwerk::GemInflector") ? pathOf(site, site.args[0]) : void 0;
    return file === void 0 ? Inflector.unknown() : Inflector.forGem(file);
  },
  ...methodsOf2("Zeitwerk::Inflector#", instanceOf(Inflector), {
    inflect,
    "*": (inflector) => (inflector.camelize = () => void 0, void 0)
  }),
  ...methodsOf2("Zeitwerk::Loader#", instanceOf(Loader), {
    push_dir: pushFolder,
    ignore: (loader, site) => addPaths(loader, loader.ignored, site),
    collapse: (loader, site) => addPaths(loader, loader.collapsed, site),
    do_not_eager_load: (loader, site) => addPaths(loader, loader.notEager, site),
    "nsfile=": (loader, site) => {
      loader.nsfile = textOf(site.args[0]);
      if (site.args[0] !== void 0) noteSetting(site);
      return site.args[0];
    },
    inflector: ({ inflector }) => inflector,
    "inflector=": (loader, site) => {
      const [inflector] = site.args;
      loader.inflector = inflector instanceof Inflector ? inflector : Inflector.unknown();
      noteSetting(site);
      return inflector;
    },
    on_setup: (loader, { block }) => {
      if (block instanceof Closure) loader.onSetUp.push(block);
      if (loader.setUpBy !== void 0) loader.setUp();
      return void 0;
    },
    on_load: (loader, { run, args, block }) => {
      const isKnown = args.length === 0 || typeof args[0] === "string";
      if (block instanceof Closure && isKnown && !run.isDryRun) loader.onLoad(textOf(args[0]), block);
      return void 0;
    },
    setup: (loader) => (loader.setUp(), void 0),
    eager_load: (loader, { args }) => eagerLoad([loader], { force: truthOf(keywordIn(args, "force")) === true }),
    eager_load_dir: (loader, site) => eagerLoad([loader], atPath(site)),
    eager_load_namespace: (loader, { args }) => eagerLoad([loader], inNamespace(args[0])),
    load_file: (loader, site) => eagerLoad([loader], { ...atPath(site), force: true })
  })
};
function noteSetting({ run, frame, name }) {
  run.stateOf(Loaders).settings.add(`${frame.file} ${name}`);
}
function isExactly(value, className) {
  return value instanceof RubyModule && value.name === className;
}
function loaderForGem({ run, frame, name, args: [namespace] }) {
  const { ofGems } = run.stateOf(Loaders);
  const known = ofGems.get(frame.file);
  if (known) return known;
  const loader = new Loader(run);
  loader.inflector = Inflector.forGem(frame.file);
  addRoot(loader, folderOf(frame.file), name === "for_gem" ? run.object : namespace, run.object);
  ofGems.set(frame.file, loader);
  return loader;
}
function pushFolder(loader, site) {
  const { run, args } = site;
  const folder = pathOf(site, args[0]);
  if (folder === void 0) {
    run.gap("computed-name", "the folder that it gives to Zeitwerk is computed");
    loader.hasUnknownRoot = true;
    loader.isFullyKnown &&= args.length === 1;
  } else addRoot(loader, folder, args.length > 1 ? keywordIn(args, "namespace") : run.object, run.object);
  noteSetting(site);
  return void 0;
}
function addRoot(loader, folder, namespace, object) {
  loader.roots.set(folder, namespace instanceof RubyModule ? namespace : object);
  loader.isFullyKnown &&= namespace instanceof RubyModule;
}
function addPaths(loader, paths, site) {
  const { tree } = site.run;
  for (const pattern of flatten(site.args).map(textOf)) {
    const matches2 = pattern === void 0 ? void 0 : glob(tree, pattern, workingFolder(site));
    loader.isFullyKnown &&= matches2 !== void 0;
    for (const match of matches2 ?? []) paths.add(pathOf(site, match) ?? match);
  }
  noteSetting(site);
  return void 0;
}
function inflect(inflector, site) {
  const [table] = site.args;
  let isKnown = table instanceof Table && !table.isOpen;
  for (const [stem, name] of table instanceof Table ? table.pairs.map((pair) => pair.map(textOf)) : []) {
    if (stem === void 0 || name === void 0) isKnown = false;
    else inflector.overrides.set(stem, name);
  }
  if (!isKnown) inflector.camelize = () => void 0;
  noteSetting(site);
  return void 0;
}
function eagerLoad(loaders, options) {
  for (const loader of loaders) if (loader.setUpBy !== void 0) loader.eagerLoad(options);
  return void 0;
}
function atPath(site) {
  const wanted = pathOf(site, site.args[0]);
  return { only: (path) => wanted !== void 0 && (isWithin(wanted, path) || isWithin(path, wanted)) };
}
function inNamespace(namespace) {
  if (!(namespace instanceof RubyModule)) return { only: () => false };
  const wanted = `${namespace.name}::`;
  return { only: (_, name) => wanted === "Object::" || name.startsWith(wanted) || wanted.startsWith(`${name}::`) };
}

// src/graph/frameworks/active-support/inflections.ts
var Inflections = class extends RubyObject {
  className = "ActiveSupport::Inflector::Inflections";
  /** By their spelling in lower case. */
  acronyms = /* @__PURE__ */ new Map();
  hasUnknownAcronym = false;
};
var INFLECTIONS = {
  "ActiveSupport::Inflector.inflections": (site) => {
    const inflections = site.run.stateOf(Inflections);
    yieldTo(site, [inflections]);
    return inflections;
  },
  "ActiveSupport::Inflector::Inflections#acronym": (site) => {
    const { run, args } = site;
    noteSetting(site);
    const [inflections, word] = [run.stateOf(Inflections), textOf(args[0])];
    if (word === void 0) inflections.hasUnknownAcronym = true;
    else inflections.acronyms.set(word.toLowerCase(), word);
    return void 0;
  }
};
function camelizeWithAcronyms(run, name) {
  const { acronyms, hasUnknownAcronym } = run.stateOf(Inflections);
  const capitalize = (word) => acronyms.get(word) ?? word.charAt(0).toUpperCase() + word.slice(1).toLowerCase();
  if (hasUnknownAcronym) return void 0;
  return name.replace(/^[a-z\d]*/, capitalize).replace(/_([a-z\d]*)/gi, (_, word) => capitalize(word));
}

// src/graph/replay/callbacks.ts
function callbackOf({ run, block, call }) {
  return block instanceof Closure && !run.isDryRun ? { closure: block, line: call.line, isCertain: run.isCertain } : void 0;
}
function runCallback(run, callback, args, options = {}) {
  const { closure: closure2, line, isCertain } = callback;
  const { file } = closure2.frame;
  const caller = run.fileLoad;
  const by = { from: caller.file, to: file, line: caller.line, kind: "eval", when: "conditional", feature: file };
  const isConditional = !(isCertain && run.isCertain);
  run.fileLoad = { ...newFileLoad(file, true, caller, by), line };
  if (run.purpose !== "entry") run.fileLoad.loadsAs = options.when ?? "conditional";
  const body = () => runBlock(run, closure2, args, options.receiver);
  const value = isConditional ? run.conditionally(body) : body();
  run.fileLoad = caller;
  run.jump = void 0;
  return value;
}

// src/graph/frameworks/active-support/load-hooks.ts
var LoadHooks = class {
  hooks = /* @__PURE__ */ new Map();
  bases = /* @__PURE__ */ new Map();
  /** How many hooks on a framework's class are running. */
  running = 0;
};
var LOAD_HOOKS = {
  "ActiveSupport.on_load": (site) => onLoad(site, textOf(site.args[0]), keywordIn(site.args, "yield") === true ? "yield" : "class_eval"),
  "ActiveSupport.run_load_hooks": ({ run, args }) => runLoadHooks(run, textOf(args[0]), args[1])
};
function onLoad(site, name, style) {
  const { hooks, bases } = site.run.stateOf(LoadHooks);
  const callback = callbackOf(site);
  if (name === void 0 || !callback) return void 0;
  append(hooks, name, { callback, style });
  for (const base of bases.get(name)?.slice() ?? []) runHook(site.run, { callback, style }, base);
  return void 0;
}
function runLoadHooks(run, name, value) {
  const { hooks, bases } = run.stateOf(LoadHooks);
  if (name === void 0 || run.isDryRun) return void 0;
  const base = { value, isCertain: run.isCertain };
  const earlier = bases.get(name)?.find((each) => each.value === value);
  if (earlier && (earlier.isCertain || !base.isCertain)) return void 0;
  if (earlier) earlier.isCertain = true;
  else append(bases, name, base);
  for (const hook of hooks.get(name)?.slice() ?? []) runHook(run, hook, base);
  return void 0;
}
function isInLoadHook(run) {
  return run.stateOf(LoadHooks).running > 0;
}
function runHook(run, { callback, style }, { value, isCertain }) {
  const state = run.stateOf(LoadHooks);
  const waiting = { ...callback, isCertain: callback.isCertain && isCertain };
  if (style === "yield") {
    runCallback(run, waiting, [value]);
    return;
  }
  const receiver = { self: value, definee: value instanceof RubyModule ? value : void 0 };
  state.running += 1;
  runCallback(run, waiting, [value], { receiver, when: "lazy" });
  state.running -= 1;
}

// src/graph/frameworks/rails/hooked-classes.ts
var HOOKED_CLASSES = new Map(
  Object.entries({
    "ActiveRecord::Base": { hooks: ["active_record"], settings: "active_record" },
    "ActiveJob::Base": { hooks: ["active_job"], settings: "active_job" },
    "ActionController::Base": { hooks: ["action_controller_base", "action_controller"], settings: "action_controller" },
    "ActionController::API": { hooks: ["action_controller_api", "action_controller"], settings: "action_controller" },
    "ActionMailer::Base": { hooks: ["action_mailer"], settings: "action_mailer" },
    "ActionMailbox::Base": { hooks: ["action_mailbox"] },
    "ActionView::Base": { hooks: ["action_view"] },
    "ActionCable::Channel::Base": { hooks: ["action_cable_channel"] },
    "ActionCable::Connection::Base": { hooks: ["action_cable_connection"] }
  })
);

// src/graph/frameworks/rails/paths.ts
var USES = ["autoload", "autoload_once", "eager_load", "load_path"];
var DEFAULTS = {
  app: { glob: "{*,*/concerns}", use: "eager_load" },
  "config/initializers": { glob: "**/*.rb" },
  "lib/tasks": { glob: "**/*.rake" },
  lib: { use: "load_path" },
  vendor: { use: "load_path" },
  "test/mailers/previews": { use: "autoload" },
  // These three are methods of `config`.
  autoload_paths: { use: "autoload" },
  autoload_once_paths: { use: "autoload_once" },
  eager_load_paths: { use: "eager_load" }
};
var NOT_RUBY = /(^|\/)app\/(assets|javascript|views)(\/concerns)?$/;
var PathList = class extends List {
  constructor(root, items) {
    super(items);
    this.root = root;
  }
  root;
  className = "Rails::Paths::Path";
  uses = /* @__PURE__ */ new Set();
  glob;
  /** The files and folders that exist, from the repository's root. */
  existent(tree) {
    const paths = textsOf([this]).flatMap(
      (path) => path.startsWith("/") ? pathInRepository(path) ?? [] : joinPath(this.root, path)
    );
    return [...new Set(paths.flatMap((path) => this.expand(tree, path)))];
  }
  expand(tree, path) {
    if (!tree.isFolder(path)) return tree.file(path) === void 0 ? [] : [path];
    if (this.glob === void 0) return [path];
    return (glob(tree, this.glob, absolutePathOf(path)) ?? []).map((match) => joinPath(path, match)).sort();
  }
};
var Paths = class extends RubyObject {
  constructor(root) {
    super();
    this.root = root;
    for (const [key, { glob: glob2, use }] of Object.entries(DEFAULTS)) {
      const list = this.set(key, key.endsWith("_paths") ? [] : [key]);
      list.glob = glob2;
      if (use) list.uses.add(use);
    }
  }
  root;
  className = "Rails::Paths::Root";
  lists = /* @__PURE__ */ new Map();
  get(key) {
    return this.lists.get(key) ?? this.set(key, [key]);
  }
  set(key, items) {
    const list = new PathList(this.root, items);
    this.lists.set(key, list);
    return list;
  }
  hasUnknownFolder() {
    const autoloaded = [...this.lists.values()].filter(({ uses }) => uses.size > Number(uses.has("load_path")));
    return flatten(autoloaded).some((path) => textOf(path) === void 0);
  }
  foldersFor(use, tree) {
    const lists = [...this.lists.values()].filter(({ uses }) => uses.has(use));
    return lists.flatMap((list) => list.existent(tree)).filter((path) => tree.isFolder(path) && !NOT_RUBY.test(path));
  }
};
var PATHS = {
  ...methodsOf2("Rails::Paths::Root#", instanceOf(Paths), {
    "[]": (paths, { args: [key] }) => typeof key === "string" ? paths.get(key) : void 0,
    "[]=": (paths, { args: [key, value] }) => {
      if (typeof key === "string") paths.get(key).items = [value];
      return value;
    },
    add: (paths, { args }) => {
      const key = textOf(args[0]);
      if (key === void 0) return void 0;
      const list = paths.set(key, [keywordIn(args, "with") ?? key]);
      list.glob = textOf(keywordIn(args, "glob"));
      for (const use of USES) if (keywordIn(args, use) === true) list.uses.add(use);
      return list;
    },
    path: ({ root }) => new Pathname(absolutePathOf(root))
  }),
  ...methodsOf2("Rails::Paths::Path#", instanceOf(PathList), {
    // A folder that is added under a condition is kept, so that its constants are not reported as missing.
    "<< push append unshift prepend concat": (list, { run, args }) => (run.isDryRun || list.add(args), list),
    "+ |": (list, { args }) => new PathList(list.root, [...list.items, ...args]),
    "- delete": (list, { name, args }) => {
      const absolute = (path) => path.startsWith("/") ? path : absolutePathOf(joinPath(list.root, path));
      const unwanted = textsOf(args).map(absolute);
      const items = textsOf([list]).filter((path) => !unwanted.includes(absolute(path)));
      return name === "-" ? new PathList(list.root, items) : Object.assign(list, { items });
    },
    "existent existent_directories expanded to_a": (list, site) => new List(existentIn(list, site)),
    first: (list, site) => existentIn(list, site)[0],
    "autoload! autoload_once! eager_load! load_path!": (list, { name }) => {
      for (const use of USES) if (name === `${use}!`) list.uses.add(use);
      return void 0;
    }
  })
};
function existentIn(list, { run }) {
  return list.existent(run.tree).map(absolutePathOf);
}

// src/graph/frameworks/rails/process.ts
var Railtie = class extends Instance {
  constructor(of, base, root) {
    super(of);
    this.base = base;
    this.paths = root === void 0 ? void 0 : new Paths(root);
  }
  base;
  className = "Rails::Railtie";
  /** A plain railtie has no folders. */
  paths;
  taskBlocks = [];
  config;
  routes;
  /** For an application, `Rails.autoloaders`. An engine has loaders only where no application boots it. */
  loaders;
  isConstructed = false;
  isBooted = false;
  get isApplication() {
    return this.base.name === "Rails::Application";
  }
  /** False where its class is defined under a condition, as in a gem of the development group. */
  get isCertain() {
    return this.of.constant?.state !== "conditional";
  }
};
var RailsProcess = class {
  /** By class, in the order of their definitions. */
  railties = /* @__PURE__ */ new Map();
  /** What all `config` objects share, such as `active_record`. */
  settings = /* @__PURE__ */ new Map();
  eagerLoadNamespaces = new List();
  prepareBlocks = [];
  routeBlocks = [];
  /** The lines that set `config.eager_load = true`. */
  eagerLoadLines = [];
  earlyLoads = [];
  /** A gem is replayed as if an application were loading it. */
  hasImaginedApplication = false;
  /** The argument of `config.load_defaults`. Rails is at least as new. */
  defaultsVersion = 0;
  /** `initializers` lasts from the first file in config/initializers to the last initializer of any railtie. */
  phase = "configuration";
};
function applicationOf(run) {
  const applications = [...run.stateOf(RailsProcess).railties.values()].filter(({ isApplication }) => isApplication);
  const root = applicationRootOf(run);
  return applications.findLast(({ paths }) => paths?.root === root) ?? applications.at(-1);
}
function railsVersionOf(run) {
  const gems = [...run.gems.read, ...run.gems.unread];
  const locked = gems.find(({ name }) => name === "railties" || name === "rails")?.version;
  return Math.max(parseInt(locked ?? "0", 10), Math.floor(run.stateOf(RailsProcess).defaultsVersion));
}
function railsClass(run, name) {
  return name.split("::").reduce((owner, part) => {
    const value = constantIn(run, owner, part);
    return value instanceof RubyModule ? value : new RubyModule(owner.nameOf(part), "unknown", true);
  }, run.object);
}

// src/graph/frameworks/rails/early-loads.ts
function noteHookedClass(run, module, at, isReopened) {
  const hooked = HOOKED_CLASSES.get(module.name);
  if (!hooked || run.purpose !== "entry" || run.isDryRun) return;
  const rails = run.stateOf(RailsProcess);
  if (!rails.hasImaginedApplication && applicationRootOf(run) === void 0) return;
  const isLoading = [...module.constant?.definers.keys() ?? []].some(
    (file) => isInGem(file) && run.loading.has(file)
  );
  if (rails.phase !== "ready" && !isInLoadHook(run) && !isLoading) {
    const { name: constant } = module;
    const isFirst = !rails.earlyLoads.some((each) => each.constant === constant);
    const use = { constant, hook: hooked.hooks[0], isCertain: run.isCertain, isReopened, isFirst, laterSettings: [] };
    rails.earlyLoads.push({ ...at, ...use, ...isInGem(at.file) && { ownLine: ownLineOf(run) } });
  }
  if (module.kind === "unknown") for (const hook of hooked.hooks) runLoadHooks(run, hook, module);
}
function noteSetting2({ run, frame, call }, group, key) {
  const { phase, earlyLoads } = run.stateOf(RailsProcess);
  const first = earlyLoads.find(({ constant }) => HOOKED_CLASSES.get(constant)?.settings === group);
  if (!first || phase !== "initializers" || isInGem(frame.file) || isInLoadHook(run)) return;
  const hasWriter = (name2) => railsClass(run, name2).singleton.ancestors().some(({ methods }) => methods.has(`${key}=`));
  if (hasWriter(first.constant.replace(/::\w+$/, ""))) return;
  const name = `config.${group}.${key}`;
  first.laterSettings.push({ file: frame.file, line: call.line, name, isKnownLost: hasWriter(first.constant) });
}
function ownLineOf({ fileLoad, loads }) {
  if (!isInGem(fileLoad.file)) return { file: fileLoad.file, line: fileLoad.line };
  const seen = /* @__PURE__ */ new Set();
  let by = loads.get(fileLoad.file)?.by;
  while (by && isInGem(by.from) && !seen.has(by.from)) {
    seen.add(by.from);
    by = loads.get(by.from)?.by;
  }
  return by && !by.convention ? by.declaredAt ?? { file: by.from, line: by.line } : void 0;
}

// src/graph/frameworks/rails/options.ts
var HASH_METHOD = /[?!]$|^(to_|deep_|with_)|_keys$|^(keys|values|dup|clone|size|length|count|compact|first|presence)$/;
var Options = class extends RubyObject {
  constructor(isOpen, name) {
    super();
    this.isOpen = isOpen;
    this.name = name;
  }
  isOpen;
  name;
  className = "ActiveSupport::OrderedOptions";
  values = /* @__PURE__ */ new Map();
  get(key) {
    if (key !== void 0 && this.values.has(key)) return this.values.get(key);
    return this.isOpen || key === void 0 ? void 0 : null;
  }
};
var OPTIONS = {
  "ActiveSupport::OrderedOptions.new": ({ run, self, args, block }) => {
    const isPlain = self instanceof RubyModule && /^ActiveSupport::(Ordered|Inheritable)Options$/.test(self.name);
    return isPlain ? new Options(args.length > 0 || block !== null || applicationRootOf(run) === void 0) : void 0;
  },
  ...methodsOf2("ActiveSupport::OrderedOptions#", instanceOf(Options), {
    "[]": (options, { run, args }) => run.isDryRun ? void 0 : options.get(textOf(args[0])),
    "[]=": (options, site) => set(options, site, textOf(site.args[0]), site.args[1]),
    delete: (options, { run, args }) => {
      const [key = "", value] = [textOf(args[0]), options.get(textOf(args[0]))];
      if (run.isDryRun) return void 0;
      if (run.fileLoad.unknownConditions === 0) options.values.delete(key);
      return value;
    },
    "key? has_key?": ({ values, isOpen }, { args }) => values.has(textOf(args[0]) ?? "") || isOpen && void 0,
    "each each_pair": (options, site) => send({ ...site, self: tableOf(options, []) }),
    except: (options, { args }) => tableOf(options, textsOf(args)),
    "merge! update reverse_merge! replace": (options) => (options.isOpen = true, options),
    "*": (options, site) => {
      const { run, name, args, block } = site;
      if (/\w=$/.test(name)) return set(options, site, name.slice(0, -1), args[0]);
      return run.isDryRun || args.length > 0 || block !== null || HASH_METHOD.test(name) ? void 0 : options.get(name);
    }
  })
};
function set(options, site, key, value) {
  const { run } = site;
  if (run.isDryRun) return value;
  if (key === void 0) options.isOpen = true;
  else {
    options.values.set(key, options.get(key));
    run.assign(options.values, key, value);
    if (options.name !== void 0) noteSetting2(site, options.name, key);
  }
  return value;
}
function tableOf({ values, isOpen }, except) {
  const table = new Table();
  table.isOpen = isOpen;
  for (const [key, value] of values) if (!except.includes(key)) table.set(new Sym(key), value);
  return table;
}

// src/graph/frameworks/rails/configuration.ts
var CLASSES = ["Rails::Application", "Rails::Engine", "Rails::Railtie"].map((name) => `${name}::Configuration`);
var Configuration = class extends Instance {
  constructor(of, railtie) {
    super(of);
    this.railtie = railtie;
  }
  railtie;
  className = "Rails::Railtie::Configuration";
};
var METHODS = {
  root: ({ railtie: { paths } }) => paths && new Pathname(absolutePathOf(paths.root)),
  paths: ({ railtie }) => railtie.paths,
  "autoload_paths autoload_once_paths eager_load_paths": ({ railtie }, { name }) => railtie.paths?.get(name),
  "autoload_paths= autoload_once_paths= eager_load_paths=": ({ railtie }, { run, name, args }) => {
    const list = railtie.paths?.get(name.slice(0, -1));
    if (list && !run.isDryRun) list.items = flatten(args);
    return args[0];
  },
  "autoload_lib autoload_lib_once": autoloadLib,
  eager_load: (_, { run }) => eagerLoadSetting(run.stateOf(RailsProcess)),
  "eager_load=": (_, { run, args: [value] }) => {
    if (run.isDryRun) return value;
    const rails = run.stateOf(RailsProcess);
    rails.settings.set(
      "eager_load",
      run.isCertain && run.purpose === "entry" ? value : either([eagerLoadSetting(rails), value])
    );
    if (value === true) rails.eagerLoadLines.push({ file: run.fileLoad.file, line: run.fileLoad.line });
    return value;
  },
  eager_load_namespaces: (_, { run }) => run.stateOf(RailsProcess).eagerLoadNamespaces,
  load_defaults: (config, site) => {
    const rails = site.run.stateOf(RailsProcess);
    const [version] = site.args;
    rails.defaultsVersion = Math.max(rails.defaultsVersion, Number(textOf(version) ?? version) || 0);
    return callHook(site, config, site.name, [typeof version === "number" ? version.toFixed(1) : version]);
  },
  to_prepare: (_, site) => toPrepare(site),
  "before_configuration before_initialize before_eager_load after_initialize after_routes_loaded": (_, site) => onLoad(site, site.name, "yield"),
  "respond_to?": ({ of }, { run, args }) => {
    const name = textOf(args[0]);
    if (name === void 0) return void 0;
    if (run.stateOf(RailsProcess).settings.has(name) || of.ancestors().some(({ methods }) => methods.has(name)))
      return true;
    return of.isFromGem && run.gems.unread.every(({ hasEmptyFolder }) => hasEmptyFolder) ? false : void 0;
  },
  "*": sharedSetting
};
var CONFIGURATION = {
  ...Object.fromEntries(
    CLASSES.flatMap((name) => Object.entries(methodsOf2(`${name}#`, instanceOf(Configuration), METHODS)))
  ),
  "Rails::Railtie::Configuration.eager_load_namespaces": ({ run }) => run.stateOf(RailsProcess).eagerLoadNamespaces,
  "ActiveSupport::Reloader.to_prepare": toPrepare
};
function configOf(railtie, site) {
  if (railtie.config) return railtie.config;
  const config = new Configuration(railsClass(site.run, `${railtie.base.name}::Configuration`), railtie);
  if (site.run.isDryRun) return config;
  railtie.config = config;
  callHook(site, config, "initialize", railtie.paths ? [new Pathname(absolutePathOf(railtie.paths.root))] : []);
  return config;
}
function eagerLoadSetting({ settings }) {
  return settings.has("eager_load") ? settings.get("eager_load") : false;
}
function toPrepare(site) {
  const callback = callbackOf(site);
  if (callback) site.run.stateOf(RailsProcess).prepareBlocks.push(callback);
  return void 0;
}
function autoloadLib({ railtie }, { run, name, args }) {
  const { paths } = railtie;
  if (!paths || run.isDryRun) return void 0;
  const isOnce = name === "autoload_lib_once";
  for (const key of [isOnce ? "autoload_once_paths" : "autoload_paths", "eager_load_paths"])
    paths.get(key).add(["lib"]);
  const loader = loadersOf(railtie, run)[isOnce ? "once" : "main"];
  for (const ignored of textsOf([keywordIn(args, "ignore")]))
    loader.ignored.add(joinPath(paths.root, `lib/${ignored}`));
  return void 0;
}
function sharedSetting(_, { run, name, args }) {
  const { settings } = run.stateOf(RailsProcess);
  if (run.isDryRun) return void 0;
  if (name.endsWith("=")) {
    if (args[0] instanceof Options) args[0].name ??= name.slice(0, -1);
    run.assign(settings, name.slice(0, -1), args[0]);
    return args[0];
  }
  if (!settings.has(name) && /^(active|action)_[a-z]+$/.test(name)) settings.set(name, new Options(true, name));
  return args.length === 0 ? settings.get(name) : void 0;
}

// src/graph/frameworks/rails/autoloading.ts
var Autoloaders = class extends RubyObject {
  constructor(loaders) {
    super();
    this.loaders = loaders;
  }
  loaders;
  className = "Rails::Autoloaders";
};
var AUTOLOADING = {
  ...methodsOf2("Rails::Autoloaders#", instanceOf(Autoloaders), {
    main: ({ loaders }) => loaders.main,
    once: ({ loaders }) => loaders.once,
    each: ({ loaders }, site) => (yieldTo(site, [loaders.main]), yieldTo(site, [loaders.once])),
    "zeitwerk_enabled?": () => true
  }),
  "ActiveSupport::Dependencies.autoload_paths autoload_once_paths": ({ run, name }) => applicationOf(run)?.paths?.get(name),
  "Kernel#require_dependency": requireDependency
};
function loadersOf(railtie, run) {
  if (railtie.loaders) return railtie.loaders;
  const [main, once2] = [new Loader(run), new Loader(run)];
  main.inflector.camelize = (stem) => camelizeWithAcronyms(run, stem);
  once2.inflector = main.inflector;
  return railtie.loaders = { main, once: once2 };
}
function autoloadersOf(railtie, { run }) {
  return new Autoloaders(loadersOf(railtie, run));
}
function setUpAlone(engine, run) {
  if (!engine.paths) return;
  addToLoadPath2(engine, run);
  addRoots(engine, loadersOf(engine, run).main, run, "main").setUp();
}
function setUpAutoloader(application, run, which) {
  const loader = loadersOf(application, run)[which];
  for (const engine of run.stateOf(RailsProcess).railties.values()) {
    if (!engine.isBooted || engine.isApplication && engine !== application) continue;
    const own = engine === application ? void 0 : engine.loaders?.[which];
    addRoots(engine, own ?? loader, run, which);
    if (own) adopt(own, loader);
  }
  loader.isFullyKnown &&= usesZeitwerk(run);
  loader.setUp();
}
function adopt(own, { inflector, ignored, collapsed }) {
  own.inflector = inflector;
  for (const path of ignored) own.ignored.add(path);
  for (const path of collapsed) own.collapsed.add(path);
  own.setUp();
}
function usesZeitwerk(run) {
  const { defaultsVersion, settings } = run.stateOf(RailsProcess);
  const config = applicationOf(run)?.config;
  const choice = textOf(settings.get("autoloader") ?? config?.variables.get("@autoloader"));
  return railsVersionOf(run) >= 7 || defaultsVersion >= 6 && choice !== "classic";
}
function addToLoadPath2(engine, run) {
  const { tree } = run;
  const uses = ["load_path", "eager_load", "autoload", "autoload_once"];
  const folders = pathsOf(engine, run).flatMap((paths) => uses.flatMap((use) => paths.foldersFor(use, tree)));
  run.loadPath.after = [.../* @__PURE__ */ new Set([...run.loadPath.after, ...folders])];
}
function eagerLoadEverything(application, site) {
  const { run } = site;
  const rails = run.stateOf(RailsProcess);
  const isEager = truthOf(eagerLoadSetting(rails));
  if (isEager === false || run.purpose !== "entry") return;
  const eagerLoad2 = () => {
    runLoadHooks(run, "before_eager_load", application);
    const firstLink = run.log.links.length;
    for (const loader of run.stateOf(Loaders).all) loader.eagerLoad();
    for (const self of [railsClass(run, "Rails"), ...rails.eagerLoadNamespaces.items]) {
      const load2 = () => send({ ...site, self, name: "eager_load!", args: [], block: null });
      if (self instanceof RubyModule && self.constant?.state === "conditional") run.conditionally(load2);
      else load2();
    }
    markAsEagerLoads(run, firstLink);
    return void 0;
  };
  if (isEager) eagerLoad2();
  else run.conditionally(eagerLoad2);
}
function eagerLoadApplication(application, run) {
  const { main, once: once2 } = loadersOf(application, run);
  for (const loader of [main, once2]) loader.eagerLoad();
  return void 0;
}
function markAsEagerLoads(run, firstLink) {
  const lines = run.stateOf(RailsProcess).eagerLoadLines;
  const environments = lines.flatMap(({ file }) => run.loads.get(file)?.by?.environments ?? []);
  const declaredAt = lines.find(({ file }) => file.endsWith("/production.rb")) ?? lines.at(-1);
  for (const link2 of run.log.links.slice(firstLink)) {
    if (link2.from !== run.fileLoad.file) continue;
    Object.assign(link2, { convention: "eager-load", declaredAt }, environments.length > 0 && { environments });
  }
}
function pathsOf({ paths, isApplication }, run) {
  if (!paths) return [];
  const packs = isApplication ? packsOf(paths.root, run.project.revision.files.keys()) : [];
  return [paths, ...packs.map((root) => new Paths(root))];
}
function addRoots(engine, loader, run, which) {
  const { tree } = run;
  for (const paths of pathsOf(engine, run)) {
    loader.hasUnknownRoot ||= paths.hasUnknownFolder();
    const [once2, eager] = [paths.foldersFor("autoload_once", tree), paths.foldersFor("eager_load", tree)];
    const main = [...paths.foldersFor("autoload", tree), ...eager].filter((folder) => !once2.includes(folder));
    for (const folder of which === "once" ? once2 : main) {
      if (loader.roots.has(folder)) continue;
      loader.roots.set(folder, run.object);
      if (!eager.includes(folder)) loader.notEager.add(folder);
    }
  }
  return loader;
}
function requireDependency(site) {
  const { run, args } = site;
  const name = textOf(args[0])?.replace(/\.rb$/, "");
  const file = run.loadPath.after.map((folder) => joinPath(folder, `${name ?? ""}.rb`)).find((path) => run.tree.file(path) !== void 0);
  return requireFeature(site, "require", name === void 0 || file === void 0 ? args[0] : absolutePathOf(file));
}

// src/graph/frameworks/rails/initializers.ts
var Declared = class {
  byOwner = /* @__PURE__ */ new Map();
};
var INITIALIZERS = {
  "Rails::Initializable::ClassMethods#initializer": (site) => addInitializer(site.self, site)
};
function addInitializer(owner, site) {
  const callback = callbackOf(site);
  if (!callback || !(owner instanceof RubyModule)) return void 0;
  const { args, run } = site;
  const [name, before, after] = [args[0], keywordIn(args, "before"), keywordIn(args, "after")].map(nameOf2);
  const declared = initializersOf(run, owner);
  const again = declared.find((each) => each.callback?.closure.block === callback.closure.block && each.name === name);
  if (again) again.callback = callback;
  else declare(declared, { name, before, after, callback });
  return void 0;
}
function initializersOf(run, owner) {
  const { byOwner } = run.stateOf(Declared);
  const declared = byOwner.get(owner) ?? [];
  byOwner.set(owner, declared);
  return declared;
}
function declare(declared, initializer) {
  const goesFirst = initializer.before !== void 0 && declared.some(({ name }) => name === initializer.before);
  declared.push(goesFirst ? initializer : { ...initializer, after: initializer.after ?? declared.at(-1)?.name });
}
function inOrder(initializers) {
  const [byName, byBefore] = [groupBy(initializers, ({ name }) => name), groupBy(initializers, ({ before }) => before)];
  const positions = new Map(initializers.map((each, index2) => [each, index2]));
  const [seen, ordered] = [/* @__PURE__ */ new Set(), []];
  const visit = (each) => {
    if (seen.has(each)) return;
    seen.add(each);
    const earlier = [
      ...each.name !== void 0 && byBefore.get(each.name) || [],
      ...each.after !== void 0 && byName.get(each.after) || []
    ];
    earlier.sort((a, b) => (positions.get(a) ?? 0) - (positions.get(b) ?? 0)).forEach(visit);
    ordered.push(each);
  };
  initializers.forEach(visit);
  return ordered;
}
function nameOf2(value) {
  return value instanceof Sym ? `:${value.name}` : typeof value === "string" ? value : void 0;
}

// src/graph/frameworks/rails/conventions.ts
var CONVENTIONS = {
  "config/initializers": "initializer",
  "config/routes.rb": "routes",
  "lib/tasks": "task"
};
function loadByConvention(run, { paths }, key) {
  const { tree } = run;
  for (const path of paths?.get(key).existent(tree) ?? []) {
    const file = tree.file(path);
    if (file !== void 0) follow(run, Object.assign(link(run, "load", file, file), { convention: CONVENTIONS[key] }));
  }
}

// src/graph/frameworks/rails/routes.ts
var Drawn = class {
  railties = /* @__PURE__ */ new Set();
};
var NESTING = "namespace scope resources resource member collection nested shallow constraints defaults controller concern with_options authenticate authenticated unauthenticated devise_scope";
var ROUTES = {
  "ActionDispatch::Routing::RouteSet#draw": ({ run, block }) => block instanceof Closure ? runBlock(run, block, [], { self: newMapper(run) }) : void 0,
  "ActionDispatch::Routing::RouteSet#append prepend": addRoutes,
  [`ActionDispatch::Routing::Mapper#${NESTING}`]: (site) => yieldTo(site, [site.self]),
  // A route names its controller in a string, and loads nothing.
  "ActionDispatch::Routing::Mapper#get post put patch delete match root mount": () => void 0,
  "ActionDispatch::Routing::Mapper#draw": drawFile
};
function routesOf(railtie, site) {
  addRoutes(site);
  if (site.run.isDryRun) return railtie.routes;
  if (!railtie.routes) {
    const routes = new Instance(railsClass(site.run, "ActionDispatch::Routing::RouteSet"));
    railtie.routes = routes;
    callHook(site, routes, "initialize", []);
  }
  return railtie.routes;
}
function loadRoutes({ run }) {
  const { railties, routeBlocks } = run.stateOf(RailsProcess);
  const drawn = run.stateOf(Drawn).railties;
  for (const railtie of run.isDryRun ? [] : [...railties.values()].reverse()) {
    if (drawn.has(railtie) || !railtie.isBooted) continue;
    if (run.isCertain) drawn.add(railtie);
    if (railtie.isCertain) loadByConvention(run, railtie, "config/routes.rb");
    else run.conditionally(() => (loadByConvention(run, railtie, "config/routes.rb"), void 0));
  }
  for (const block of routeBlocks) runCallback(run, block, [], { receiver: { self: newMapper(run) } });
  return void 0;
}
function addRoutes(site) {
  const callback = callbackOf(site);
  if (callback) site.run.stateOf(RailsProcess).routeBlocks.push(callback);
  return void 0;
}
function newMapper(run) {
  return new Instance(railsClass(run, "ActionDispatch::Routing::Mapper"));
}
function drawFile({ run, self, args }) {
  const path = joinPath(applicationOf(run)?.paths?.root ?? "", `config/routes/${textOf(args[0]) ?? ""}.rb`);
  const file = run.tree.file(path);
  if (file !== void 0) follow(run, link(run, "eval", file, file), { self });
  return void 0;
}

// src/graph/frameworks/rails/boot.ts
var BOOTSTRAP = {
  ":load_environment_hook": {},
  ":setup_once_autoloader": {},
  ":bootstrap_hook": {
    run: (application, { run }) => {
      setUpAutoloader(application, run, "once");
      if (railsVersionOf(run) < 7) setUpAutoloader(application, run, "main");
      runLoadHooks(run, "before_initialize", application);
    }
  }
};
var ENGINE = {
  ":load_environment_config": { before: ":load_environment_hook", run: loadEnvironment },
  ":set_load_path": { before: ":bootstrap_hook", run: (engine, { run }) => addToLoadPath2(engine, run) },
  ":set_autoload_paths": { before: ":bootstrap_hook" },
  ":add_routing_paths": {},
  ":load_config_initializers": {
    run: (engine, { run }) => {
      run.stateOf(RailsProcess).phase = "initializers";
      loadByConvention(run, engine, "config/initializers");
    }
  },
  ":engines_blank_point": {}
};
var FINISHER = {
  ":add_generator_templates": {
    keepsBlock: true,
    run: (application, { run }) => {
      const rails = run.stateOf(RailsProcess);
      rails.phase = "ready";
      run.log.earlyLoads = rails.earlyLoads;
      setUpAutoloader(application, run, "main");
    }
  },
  ":setup_main_autoloader": {},
  ":let_zeitwerk_take_over": {},
  ":build_middleware_stack": { keepsBlock: true },
  ":run_prepare_callbacks": {
    run: (application, { run }) => {
      for (const block of run.stateOf(RailsProcess).prepareBlocks.splice(0)) runCallback(run, block, [application]);
    }
  },
  ":eager_load!": { run: eagerLoadEverything },
  ":finisher_hook": { run: (application, { run }) => runLoadHooks(run, "after_initialize", application) },
  ":set_routes_reloader_hook": { keepsBlock: true, run: drawRoutes }
};
function boot(application, site) {
  const { run } = site;
  if (run.isDryRun || application.isBooted) return void 0;
  const rails = run.stateOf(RailsProcess);
  const railties = [...rails.railties.values()].filter(({ isApplication, isBooted }) => !isApplication && !isBooted);
  const bind2 = (railtie, owner, steps) => withSteps(initializersOf(run, owner), steps).map((each) => ({ ...each, railtie, step: steps[each.name ?? ""] }));
  const ofRailtie = (railtie) => {
    railtie.isBooted = true;
    const classes = railtie.of.ancestors().filter((each) => rails.railties.has(each));
    return [
      ...railtie.paths ? bind2(railtie, railsClass(run, "Rails::Engine"), ENGINE) : [],
      ...classes.reverse().flatMap((each) => bind2(railtie, each, {}))
    ];
  };
  const initializers = [
    ...bind2(application, railsClass(run, "Rails::Application::Bootstrap"), BOOTSTRAP),
    ...[...railties, application].flatMap(ofRailtie),
    ...bind2(application, railsClass(run, "Rails::Application::Finisher"), FINISHER)
  ];
  for (const { railtie, callback, step } of inOrder(initializers)) {
    const initialize = () => {
      if (callback && (!step || step.keepsBlock))
        runCallback(run, callback, [application], { receiver: { self: railtie } });
      step?.run?.(railtie, site, application);
      return void 0;
    };
    if (railtie.isCertain) initialize();
    else run.conditionally(initialize);
  }
  run.assign(application.variables, "@initialized", true);
  return application;
}
function withSteps(declared, steps) {
  if (declared.length > 0) return declared;
  const initializers = [];
  for (const [name, { before }] of Object.entries(steps)) declare(initializers, { name, before });
  return initializers;
}
function loadEnvironment({ paths }, { run }) {
  const environments = environmentsOf(run);
  for (const environment of environments) {
    const file = run.tree.file(joinPath(paths?.root ?? "", `config/environments/${environment}.rb`));
    if (file === void 0) continue;
    const load2 = () => {
      const by = link(run, "require", file, file);
      by.convention = "environment";
      if (environments.length > 1) by.environments = [environment];
      follow(run, by, environments.length > 1 && run.purpose === "entry" ? { isConditional: true } : void 0);
      return void 0;
    };
    if (environments.length > 1) run.conditionally(load2);
    else load2();
  }
}
function drawRoutes(application, site) {
  const { run } = site;
  const isEager = truthOf(eagerLoadSetting(run.stateOf(RailsProcess)));
  if (railsVersionOf(run) < 8 || isEager === true || run.purpose !== "entry") loadRoutes(site);
  else if (run.railsEnv === void 0 || !LOCAL_ENVIRONMENTS.includes(run.railsEnv))
    run.conditionally(() => loadRoutes(site));
  runLoadHooks(run, "after_routes_loaded", application);
}

// src/graph/frameworks/rails/tasks.ts
var TASKS = {
  // Rake runs a namespace's block as the file loads, and a task's block only when the task is invoked.
  "Kernel#namespace": (site) => site.run.purpose === "entry" && /(\.rake|Rakefile)$/.test(site.frame.file) ? yieldTo(site, [void 0]) : void 0
};
function loadTasks(application, { run }) {
  if (run.purpose !== "entry") return void 0;
  for (const railtie of run.stateOf(RailsProcess).railties.values()) {
    if (!railtie.isCertain) continue;
    for (const block of railtie.taskBlocks.filter(({ closure: closure2 }) => !isInGem(closure2.frame.file)))
      runCallback(run, block, [application], { receiver: { self: railtie } });
    if (!isInGem(railtie.paths?.root ?? "")) loadByConvention(run, railtie, "lib/tasks");
  }
  return application;
}

// src/graph/frameworks/rails/railties.ts
var BASES = ["Rails::Application", "Rails::Engine", "Rails::Railtie"];
var METHODS2 = {
  instance: (railtie) => railtie,
  config: configOf,
  paths: ({ paths }) => paths,
  root: ({ paths }) => paths && new Pathname(absolutePathOf(paths.root)),
  configure: (railtie, { run, block }) => block instanceof Closure ? runBlock(run, block, [railtie], { self: railtie }) : void 0,
  initializer: ({ of }, site) => addInitializer(of, site),
  rake_tasks: ({ taskBlocks }, site) => {
    const callback = callbackOf(site);
    if (callback) taskBlocks.push(callback);
    return void 0;
  },
  routes: routesOf,
  reloader: (_, { run }) => railsClass(run, "ActiveSupport::Reloader"),
  autoloaders: autoloadersOf,
  "initialize!": boot,
  "eager_load!": (railtie, { run }) => railtie.isApplication ? eagerLoadApplication(railtie, run) : void 0,
  "reload_routes! reload_routes_unless_loaded": (_, site) => loadRoutes(site),
  load_tasks: loadTasks
};
var RAILTIES = {
  "Rails.root": ({ run }) => {
    const root = applicationRootOf(run) ?? applicationOf(run)?.paths?.root;
    return root === void 0 ? void 0 : new Pathname(absolutePathOf(root));
  },
  "Rails.application": (site) => constructed(applicationOf(site.run), site),
  "Rails.configuration": (site) => {
    const application = applicationOf(site.run);
    return application && configOf(application, site);
  },
  "Rails.autoloaders": (site) => {
    const application = applicationOf(site.run);
    return application && autoloadersOf(application, site);
  },
  ...Object.fromEntries(
    BASES.flatMap((base) => [
      ...Object.entries(methodsOf2(`${base}#`, instanceOf(Railtie), METHODS2)),
      ...Object.entries(METHODS2).map(([names, method]) => [`${base}.${names}`, onClass(method)])
    ])
  )
};
function noteRailtie(site, subclass) {
  const { run, frame } = site;
  const base = subclass.superclass?.ancestors().find(({ name }) => BASES.includes(name));
  if (!base || BASES.includes(subclass.name)) return;
  const marker = base.name === "Rails::Application" ? "config/application.rb" : "lib";
  const root = base.name === "Rails::Railtie" ? void 0 : rootAbove(run, frame.file, marker);
  const railtie = new Railtie(subclass, base, root);
  run.stateOf(RailsProcess).railties.set(subclass, railtie);
  if (!railtie.isApplication && applicationRootOf(run) === void 0) setUpAlone(railtie, run);
  if (railtie.isApplication) constructed(railtie, site);
  if (railtie.isApplication && base.kind === "unknown") runLoadHooks(run, "before_configuration", subclass);
}
function constructed(railtie, site) {
  if (!railtie || railtie.isConstructed || site.run.isDryRun) return railtie;
  railtie.isConstructed = true;
  callHook(site, railtie, "initialize", []);
  return railtie;
}
function onClass(method) {
  return (site) => {
    const railtie = constructed(site.run.stateOf(RailsProcess).railties.get(site.self), site);
    if (railtie) return method(railtie, site);
    return site.name === "initializer" ? addInitializer(site.self, site) : void 0;
  };
}
function rootAbove(run, file, marker) {
  const { tree } = run;
  for (let folder = folderOf(file); ; folder = folderOf(folder)) {
    const path = joinPath(folder, marker);
    if (tree.isFolder(path) || tree.file(path) !== void 0) return folder;
    if (folder === "") return void 0;
  }
}

// src/graph/frameworks/rails/index.ts
var RAILS = {
  ...ENVIRONMENT,
  ...RAILTIES,
  ...CONFIGURATION,
  ...OPTIONS,
  ...PATHS,
  ...INITIALIZERS,
  ...AUTOLOADING,
  ...ROUTES,
  ...TASKS
};

// src/graph/idioms/collections.ts
var COLLECTIONS = {
  "Kernel#Array": ({ args: [value] }) => value instanceof List ? value : new List(value === null || value === void 0 ? [] : [value], value === void 0),
  ...methodsOf2("Array#", instanceOf(List), {
    "each each_entry": (list, site) => withBlock(site, list, () => (iterate(site, list), list)),
    reverse_each: (list, site) => withBlock(site, reversed(list), () => iterate(site, reversed(list))),
    each_with_index: (list, site) => withBlock(site, void 0, () => iterate(site, list, (item, index2) => [item, index2])),
    each_with_object: (list, site) => (iterate(site, list, (item) => [item, site.args[0]]), site.args[0]),
    "map collect": (list, site) => withBlock(site, void 0, () => iterate(site, list)),
    "map! collect!": (list, site) => replace(list, iterate(site, list)),
    filter_map: (list, site) => {
      const results = iterate(site, list);
      return keepWhere(results, results.items, true);
    },
    flat_map: (list, site) => flattened(iterate(site, list)),
    "select filter find_all reject": (list, site) => keepWhere(list, iterate(site, list).items, site.name !== "reject"),
    "select! reject! delete_if": (list, site) => replace(list, keepWhere(list, iterate(site, list).items, site.name === "select!")),
    "grep grep_v": grep,
    "sort sort_by": (list, site) => sorted(list, site),
    "sort! sort_by!": (list, site) => replace(list, sorted(list, site)),
    reverse: reversed,
    "flatten flatten!": (list, { name }) => name === "flatten" ? flattened(list) : replace(list, flattened(list)),
    compact: ({ items, isOpen }) => new List(
      items.filter((item) => item !== null),
      isOpen
    ),
    "to_a to_ary to_set uniq dup clone entries": ({ items, isOpen }) => new List([...items], isOpen),
    "+ |": (list, { args: [other] }) => other instanceof List ? new List([...list.items, ...other.items], list.isOpen || other.isOpen) : new List([...list.items], true),
    "-": (list, { args: [other] }) => keepWhere(
      list,
      list.items.map((item) => includes(other, item)),
      false
    ),
    "include? member?": (list, { args }) => includes(list, args[0]),
    "<< push append": (list, site) => add(list, site, new List(site.args), "back"),
    "unshift prepend": (list, site) => add(list, site, new List(site.args), "front"),
    concat: (list, site) => add(list, site, flattened(new List(site.args)), "back"),
    "[] at": (list, { args }) => args.length === 1 ? itemAt(list, args[0]) : void 0,
    "first last": (list, { name, args }) => args.length === 0 ? itemAt(list, name === "first" ? 0 : -1) : void 0,
    "empty?": ({ items, isOpen }) => items.length > 0 ? false : isOpen ? void 0 : true,
    join: (list, { args }) => concatenate(flatten([list]).flatMap((item, index2) => index2 > 0 ? [...args, item] : [item])),
    "*": (list, site) => {
      if (/!$|^(pop|shift|clear|replace|insert|delete.*|keep_if|fill|\[\]=)$/.test(site.name))
        replace(list, new List([], true));
      return send({ ...site, self: void 0 });
    }
  }),
  ...methodsOf2("Hash#", instanceOf(Table), {
    "each each_pair": (table, site) => (iterate(site, pairsOf(table)), table),
    each_key: (table, site) => iterate(site, columnOf(table, 0)),
    each_value: (table, site) => iterate(site, columnOf(table, 1)),
    map: (table, site) => iterate(site, pairsOf(table)),
    keys: (table) => columnOf(table, 0),
    values: (table) => columnOf(table, 1),
    "[] fetch": (table, { args }) => table.get(args[0]),
    "key? has_key? include?": (table, { args }) => table.has(args[0]) || void 0,
    "[]=": (table, { run, args }) => {
      if (!run.isDryRun) table.set(args[0], run.fileLoad.unknownConditions > 0 ? void 0 : args[1]);
      return args[1];
    },
    "*": (table, site) => {
      if (/!$|^(delete.*|clear|replace|update|store)$/.test(site.name)) table.forget();
      return send({ ...site, self: void 0 });
    }
  })
};
function withBlock({ block }, otherwise, action) {
  return block === null ? otherwise : action();
}
function replace(list, { items, isOpen }) {
  return Object.assign(list, { items, isOpen });
}
function reversed({ items, isOpen }) {
  return new List(items.toReversed(), isOpen);
}
function flattened(list) {
  const items = flatten([list]);
  return new List(
    items.filter((item) => item !== void 0),
    items.includes(void 0)
  );
}
function keepWhere(list, verdicts, wanted) {
  const truths = list.items.map((_, index2) => truthOf(verdicts[index2]));
  return new List(
    list.items.filter((_, index2) => truths[index2] === wanted),
    list.isOpen || truths.includes(void 0)
  );
}
function grep(list, site) {
  const verdicts = list.items.map(
    (item) => send({ ...site, self: site.args[0], name: "===", args: [item], block: null })
  );
  const kept = keepWhere(list, verdicts, site.name === "grep");
  return withBlock(site, kept, () => iterate(site, kept));
}
function sorted(list, site) {
  const keys = (site.name.startsWith("sort_by") ? iterate(site, list) : list).items.map(textOf);
  const order = [...list.items.keys()];
  if (!keys.includes(void 0))
    order.sort((a, b) => Number((keys[a] ?? "") > (keys[b] ?? "")) - Number((keys[a] ?? "") < (keys[b] ?? "")));
  return new List(
    order.map((index2) => list.items[index2]),
    list.isOpen
  );
}
function includes(list, wanted) {
  if (!(list instanceof List)) return void 0;
  const answers = list.items.map((item) => areEqual(item, wanted));
  return answers.includes(true) || (list.isOpen || answers.includes(void 0) ? void 0 : false);
}
function add(list, { run }, added, where) {
  if (run.isDryRun) return list;
  if (run.fileLoad.unknownConditions === 0) list.add(added.items, where);
  list.isOpen ||= added.isOpen || run.fileLoad.unknownConditions > 0;
  return list;
}
function itemAt({ items, isOpen }, index2) {
  return typeof index2 === "number" && !isOpen ? items.at(index2) : void 0;
}
function pairsOf({ pairs, isOpen }) {
  return new List(
    pairs.map((pair) => new List([...pair])),
    isOpen
  );
}
function columnOf({ pairs, isOpen }, column) {
  return new List(
    pairs.map((pair) => pair[column]),
    isOpen
  );
}

// src/graph/replay/defined.ts
function isDefined(code, frame, run) {
  if (code.is === "sequence" && code.steps.length === 1 && code.steps[0]) return isDefined(code.steps[0], frame, run);
  if (code.is === "constant") return isPathDefined(code, frame, run);
  if (code.is !== "variable" || code.name.startsWith("$") || run.isDryRun) return void 0;
  const variables = variablesHolding(code.name, frame, run);
  if (!variables?.has(code.name)) return variables && false;
  return variables.get(code.name) === void 0 ? void 0 : true;
}
function isPathDefined(constant, frame, run) {
  const { root, path } = constant;
  if (typeof root === "object") return void 0;
  let places = root ? run.object.lineage : lexicalPath(frame.scope, run.object);
  for (const [index2, name] of path.entries()) {
    const isThere = isConstantDefined(run, places, name);
    if (isThere !== true || index2 === path.length - 1) return isThere;
    const owner = readConstant(constant, frame, run, index2 + 1);
    if (!(owner instanceof RubyModule)) return void 0;
    places = owner.ancestors();
  }
  return void 0;
}
function isConstantDefined(run, places, name) {
  const { names } = run;
  const fullNames = places.map((place) => place.nameOf(name));
  if (fullNames.some((fullName) => names.isCore(fullName) === "always")) return true;
  if (places.includes(run.object) && isOfAnotherEngine(name) && names.definersOfAny(name).length === 0) return false;
  if (run.purpose !== "entry") return void 0;
  for (const binding of places.flatMap((place) => place.constants.get(name) ?? [])) {
    if (binding.state !== "unset") return binding.state === "set" || void 0;
    if (binding.autoload && !run.loading.has(binding.autoload.target ?? "")) return true;
  }
  if (fullNames.some((fullName) => isFromLoadedLibrary(run, fullName))) return true;
  const own = fullNames.filter((fullName) => names.definersOf(fullName).length > 0);
  const isTopLevelLibrary = places.includes(run.object) && names.isForeign(name);
  const isOwnAlone = own.length > 0 && !isTopLevelLibrary && !own.some(names.isForeign);
  return isOwnAlone && !run.hasLoadedUnseen ? false : void 0;
}
function isFromLoadedLibrary(run, fullName) {
  const isLoaded = (id) => run.loads.get(id)?.certain === true;
  if (run.names.librariesOf(fullName).some(({ id }) => isLoaded(id))) return true;
  const wanted = /^Rails(::(Railtie|Engine|Application))?$/.test(fullName) ? "rails" : normalizeName(fullName);
  const gives = (feature) => normalizeName(feature) === wanted || feature === "rails/all" && !fullName.includes("::") && isRailsFramework(wanted);
  return [...run.libraries].some((id) => id.startsWith("gem:") && gives(featureOf(id)) && isLoaded(id));
}

// src/graph/idioms/modules.ts
var HOOKS = { include: "included", prepend: "prepended", extend: "extended" };
var MODULES = {
  "Module.new": (site) => create(site, "module"),
  "Class.new": (site) => create(site, "class", site.args[0]),
  "Struct.new": (site) => create(site, "class"),
  "Data.define": (site) => create(site, "class"),
  "Kernel#include": (site) => site.self === site.run.main ? mixIn(site.run.object, site) : void 0,
  ...methodsOf2("Module#", instanceOf(RubyModule), {
    "include prepend extend": mixIn,
    "name to_s": ({ name, kind }) => name === "" || kind === "unknown" ? void 0 : name,
    singleton_class: ({ singleton }) => singleton,
    "class_eval module_eval class_exec module_exec": (module, site) => {
      const { run, name, args, block } = site;
      if (!(block instanceof Closure)) return evaluateText(site, args[0], module);
      return runBlock(run, block, name.endsWith("eval") ? [module] : args, { self: module, definee: module });
    },
    const_get: (module, { run, args }) => textOf(args[0])?.split("::").reduce(
      (owner, name) => owner instanceof RubyModule && name ? constantIn(run, owner, name) : owner,
      module
    ),
    const_set: (module, { run, args: [name, value] }) => {
      const constant = textOf(name);
      if (constant !== void 0) defineConstant(run, module, constant, value);
      return value;
    },
    "const_defined?": (module, { run, args }) => {
      const name = textOf(args[0]);
      const places = args[1] === false ? [module] : [...module.ancestors(), run.object];
      return name === void 0 || name.includes(":") ? void 0 : isConstantDefined(run, places, name);
    },
    "attr attr_reader attr_writer attr_accessor": defineAttributes,
    "define_method define_singleton_method": (module, { run, name, args, block }) => {
      const owner = name === "define_method" ? module : module.singleton;
      for (const method of textsOf(args.slice(0, 1))) {
        defineMethod(run, owner, method, block instanceof Closure ? { closure: block } : void 0);
      }
      return void 0;
    },
    alias_method: (module, { run, args }) => {
      const [name, original = ""] = textsOf(args);
      const owner = module.ancestors().find(({ methods }) => methods.has(original));
      if (name !== void 0) defineMethod(run, module, name, owner?.methods.get(original)?.body);
      return void 0;
    },
    // An approximation: all of the module's methods become callable on the module itself.
    module_function: (module) => (module.singleton.mixIn(module, "include"), void 0),
    "private public protected private_constant private_class_method": () => void 0,
    new: (module, site) => {
      if (module.isForeign && !module.isFromGem || module.kind !== "class") return void 0;
      const instance = new Instance(module);
      callHook(site, instance, "initialize", site.args, site.block);
      return instance;
    }
  })
};
function mixIn(module, site) {
  const { run, name, args } = site;
  if (run.isDryRun) return module;
  for (const mixin of args.toReversed()) {
    if (!(mixin instanceof RubyModule)) continue;
    const target = name === "extend" ? module.singleton : module;
    const isNew = !target.ancestors().includes(mixin);
    target.mixIn(mixin, name === "prepend" ? "prepend" : "include");
    if (isNew && module.isForeign && run.names.isCore(module.name) === "always")
      run.coreMixins.push({ file: run.fileLoad.file, owner: target, mixin });
    if (isNew && name !== "extend") run.context.onMixIn(site, module, mixin);
    run.loadEvents += 1;
    callHook(site, mixin, HOOKS[name] ?? "", [module]);
  }
  return module;
}
function create(site, kind, superclass) {
  const { run, block } = site;
  const module = newModule(run, "", kind);
  if (superclass instanceof RubyModule && superclass !== run.object) {
    module.inherit(superclass);
    callHook(site, superclass, "inherited", [module]);
  }
  if (block instanceof Closure) runBlock(run, block, [module], { self: module, definee: module });
  return module;
}
function defineAttributes(module, { run, name, args }) {
  for (const attribute of textsOf(args)) {
    const body = { attribute: `@${attribute}` };
    if (name !== "attr_writer") defineMethod(run, module, attribute, body);
    if (name === "attr_writer" || name === "attr_accessor") defineMethod(run, module, `${attribute}=`, body);
  }
  return void 0;
}

// src/graph/idioms/objects.ts
var Version = class extends RubyObject {
  constructor(text) {
    super();
    this.text = text;
  }
  text;
  className = "Gem::Version";
};
var ORDERINGS = { "<": [-1], "<=": [-1, 0], ">": [1], ">=": [0, 1] };
var OBJECTS = {
  "Object#freeze itself": ({ self }) => self,
  "Object#tap": (site) => (yieldTo(site, [site.self]), site.self),
  "Object#then yield_self": (site) => yieldTo(site, [site.self]),
  "Object#!": ({ self }) => negate(truthOf(self)),
  "Object#nil?": ({ self }) => self === void 0 ? void 0 : self === null,
  "Object#== eql? equal?": ({ self, args }) => equals(self, args[0]),
  "Object#===": ({ self, args }) => self instanceof RubyModule ? isA(args[0], self) : equals(self, args[0]),
  "Object#!=": ({ self, args }) => negate(equals(self, args[0])),
  "Object#< <= > >=": ({ self, name, args }) => {
    const order = compare(self, args[0]);
    return order === void 0 ? void 0 : ORDERINGS[name]?.includes(order);
  },
  "Object#is_a? kind_of? instance_of?": ({ self, args }) => isA(self, args[0]),
  "Object#class": ({ self }) => self instanceof Instance ? self.of : void 0,
  "Object#respond_to?": ({ self, args }) => ancestorsOf(self).some(({ methods }) => methods.has(textOf(args[0]) ?? "")) || void 0,
  "Object#send __send__ public_send": (site) => {
    const name = textOf(site.args[0]);
    return name === void 0 || /send/.test(name) ? void 0 : send({ ...site, name, args: site.args.slice(1) }, true);
  },
  "Object#instance_eval instance_exec": evaluateInInstance,
  "Object#instance_variable_set": ({ run, self, args: [name, value] }) => {
    if (self instanceof RubyModule || self instanceof Instance) run.assign(self.variables, textOf(name) ?? "", value);
    return value;
  },
  "Object#method": ({ self, args: [name] }) => name instanceof Sym ? new BoundMethod(self, name.name) : void 0,
  "Kernel#lambda proc": ({ block }) => block,
  "Proc.new": ({ block }) => block,
  "Proc#call [] yield": ({ run, self, args }) => self instanceof Closure ? runBlock(run, self, args) : void 0,
  "Kernel#block_given?": ({ frame }) => truthOf(frame.invocation?.block),
  "Kernel#eval": (site) => evaluateText(site, site.args[0], site.frame.scope.parent && site.frame.scope.module),
  "Gem::Version.new create": ({ args: [text] }) => typeof text === "string" ? new Version(text) : void 0
};
function evaluateInInstance(site) {
  const { run, self, name, args, block } = site;
  if (block instanceof Closure) return runBlock(run, block, name === "instance_eval" ? [self] : args, { self });
  return evaluateText(site, args[0], new RubyModule("", "class"));
}
function equals(left, right) {
  if (left instanceof Version) return right instanceof Version ? compare(left, right) === 0 : void 0;
  const isStandIn = (value) => value instanceof RubyModule && value.kind === "unknown";
  return isStandIn(left) || isStandIn(right) ? void 0 : areEqual(left, right);
}
function compare(left, right) {
  if (left instanceof Version && right instanceof Version) return compareVersions(left.text, right.text);
  if (typeof left === "number" && typeof right === "number") return Math.sign(left - right);
  if (typeof left === "string" && typeof right === "string") return Number(left > right) - Number(left < right);
  return void 0;
}
function isA(value, type) {
  const name = typeof value === "string" ? "String" : value instanceof RubyObject ? value.className : void 0;
  const isPlain = (className) => /^(String|Symbol|Array|Hash)$/.test(className ?? "");
  if (!(type instanceof RubyModule)) return void 0;
  if (isPlain(name) && isPlain(type.name)) return name === type.name;
  return ancestorsOf(value).includes(type) || void 0;
}

// src/graph/replay/calls.ts
function runCall(call, frame, run) {
  const self = call.on ? run.evaluate(call.on, frame) : frame.self;
  const args = evaluateAll(call.args, frame, run);
  const closure2 = call.block && new Closure(call.block, frame);
  const block = closure2 ?? run.evaluate(call.pass, frame);
  if (run.jump) return void 0;
  run.noteLine(call.line, frame);
  noteUse(run, frame, call.name, call.line);
  takeStep(run);
  const site = { run, frame, call, name: call.name, self, args, block };
  const value = call.name === "super" && !call.on ? sendSuper(site) : send(site, !call.on || call.on.is === "self");
  if (!closure2) return value;
  if (!closure2.hasRun && closure2.block.loads) run.postpone("block", closure2);
  return endBreak(run, frame) ? void 0 : value;
}
function evaluateAll(codes, frame, run) {
  const values = [];
  for (const code of codes) {
    const value = run.evaluate(code.is === "splat" ? code.of : code, frame);
    if (code.is !== "splat" || !(value instanceof List)) values.push(value);
    else for (const item of value.isOpen ? [...value.items, void 0] : value.items) values.push(item);
  }
  return values;
}
function endBreak(run, frame) {
  const ends = run.jump?.kind === "break" && run.jump.target.outer === frame;
  if (ends) run.jump = void 0;
  return ends;
}

// src/graph/replay/evaluate.ts
function evaluate(code, frame, run) {
  if (code.is === "literal") return code.value;
  if (run.depth >= MAX_DEPTH) {
    run.gap("limit", "its load-time code is nested too deeply to follow");
    run.hasLoadedUnseen = true;
    return void 0;
  }
  run.depth += 1;
  const value = valueOf(code, frame, run);
  run.depth -= 1;
  return value;
}
function runStatement(code, frame, run) {
  if (code.is === "call" && (code.name === "require" || code.name === "require_relative") && !code.on) {
    const feature = literalText(code.args[0]);
    if (feature !== void 0 && frame.self === run.main && !run.fileLoad.wrapper) {
      const site = { run, frame, call: code, name: code.name, self: frame.self, args: [feature], block: null };
      const link2 = request(site, code.name, feature);
      return link2 && beginLoad(run, link2);
    }
  }
  evaluate(code, frame, run);
  return void 0;
}
function valueOf(code, frame, run) {
  switch (code.is) {
    case "def":
      return runDef(code, frame, run);
    case "call":
      return runCall(code, frame, run);
    case "sequence":
      return runSequence(code.steps, frame, run);
    case "symbol":
      return new Sym(code.name);
    case "constant":
      return readConstant(code, frame, run);
    case "variable":
      return readVariable(code.name, frame, run);
    case "assign":
      return writeVariable(code.name, evaluate(code.value, frame, run), frame, run);
    case "open":
      return runOpen(code, frame, run);
    case "singleton":
      return runSingleton(code, frame, run);
    case "define":
      return runDefine(code, frame, run);
    case "if":
      return runIf(code, frame, run);
    case "and":
    case "or":
      return runLogical(code, frame, run);
    case "try":
      return runTry(code, frame, run);
    case "defined":
      return isDefined(code.of, frame, run);
    case "text":
      return textOf2(code, frame, run);
    case "regexp":
      return new Pattern(code.source, code.flags);
    case "array":
      return listOf(code.items, frame, run);
    case "splat":
      return listOf([code], frame, run);
    case "hash":
      return tableOf2(code.pairs, frame, run);
    case "self":
      return frame.self;
    case "file":
      return absolutePathOf(frame.file);
    case "lambda": {
      const closure2 = new Closure(code.block, frame, true);
      if (code.block.loads) run.postpone("block", closure2);
      return closure2;
    }
    case "yield": {
      const [args, block] = [evaluateAll(code.args, frame, run), frame.invocation?.block];
      return block instanceof Closure ? runBlock(run, block, args) : void 0;
    }
    case "return":
    case "next":
    case "break": {
      const value = run.evaluate(code.value, frame);
      run.jump ??= { kind: code.is, target: code.is === "return" ? homeOf(frame) : frame, value };
      return value;
    }
    case "unknown":
      for (const part of code.parts ?? []) evaluate(part, frame, run);
      return void 0;
  }
}
function textOf2({ parts, symbol }, frame, run) {
  const values = evaluateAll(parts, frame, run);
  const text = concatenate(values.map((value) => value instanceof RubyModule ? nameOf3(value) : value));
  if (!symbol) return text;
  return typeof text === "string" ? new Sym(text) : void 0;
}
function nameOf3({ name, kind }) {
  return kind === "unknown" || name === "" ? void 0 : name;
}
function listOf(items, frame, run) {
  const values = evaluateAll(items, frame, run);
  return new List(values, values.includes(void 0) && items.some(({ is }) => is === "splat"));
}
function tableOf2(pairs, frame, run) {
  const table = new Table();
  for (const [key, value] of pairs) table.set(evaluate(key, frame, run), evaluate(value, frame, run));
  return table;
}

// src/graph/resolver.ts
var NATIVE = /\.(so|bundle|dll|o|jar)$/;
var UNSEEN = { is: "unseen" };
var Resolver = class {
  constructor(project) {
    this.project = project;
  }
  project;
  cacheOf = memoize(() => /* @__PURE__ */ new Map());
  byAbsolutePath = { exact: /* @__PURE__ */ new Map(), plain: /* @__PURE__ */ new Map() };
  resolve(request2) {
    const { feature, isExact, from, before, after } = request2;
    if (feature.startsWith("/")) return this.atAbsolutePath(request2);
    if (/^\.\.?\//.test(feature)) return this.inWorkingFolder(request2) ?? UNSEEN;
    if (isInGem(from)) return this.fromGem(request2);
    const found = this.configured(feature) ?? this.inFolders(before.filter(isInRepository), request2);
    if (found) return found;
    const usual = this.onLoadPath(request2);
    if (usual.is === "file" || usual.is === "outside" && usual.id.startsWith("stdlib:")) return usual;
    const isTest = this.project.roleOf(from) === "test";
    const fallback = this.inFolders(
      [...after.filter(isInRepository), ...isTest ? this.testFolders(from) : []],
      request2
    );
    return fallback ?? (isExact ? this.inWorkingFolder(request2) : void 0) ?? usual;
  }
  /** Whether the repository has a file of its own by this name, on any package's load path. */
  isOwn(feature) {
    return this.onLoadPath({ feature, isExact: false, from: "", before: [], after: [] }).is === "file";
  }
  /**
   * A require in a gem resolves directly to another gem's file. One in the repository resolves to a `gem:` node
   * instead.
   */
  fromGem(request2) {
    const { feature, isExact, from, before, after, gems } = request2;
    const own = this.inFolders([...before, ...this.project.packageOf(from).loadPaths], request2);
    if (own) return own;
    const file = isExact ? void 0 : gems?.fileOf(feature.replace(/\.rb$/, ""));
    if (file !== void 0) return { is: "file", id: file };
    return this.inFolders([...this.project.loadPaths, ...after], request2) ?? this.outside([], request2);
  }
  onLoadPath(request2) {
    const owner = this.project.packageOf(request2.from);
    const cache = this.cacheOf(owner);
    const key = request2.isExact ? `${request2.feature}\0` : request2.feature;
    let resolution = cache.get(key);
    if (!resolution) {
      const folders = this.project.searchOrderFor(owner);
      cache.set(key, resolution = this.inFolders(folders, request2) ?? this.outside(folders, request2));
    }
    return resolution;
  }
  outside(folders, request2) {
    const { catalog, tree } = this.project.layout;
    const name = request2.feature.replace(/\.rb$/, "").replace(NATIVE, "");
    if (catalog.isStandard(name) || catalog.feature(name)?.id.startsWith("stdlib:")) {
      return { is: "outside", id: `stdlib:${name}` };
    }
    const mayBeGem = !name.includes("/") && this.project.declaresGem(name);
    for (const path of mayBeGem ? [] : folders.map((folder) => joinPath(folder, fileNameOf(request2)))) {
      const actual = tree.fileInAnyCase(path);
      if (actual !== void 0 && actual !== path && actual !== request2.from) return { is: "absent", path, actual };
    }
    return { is: "outside", id: `gem:${name}` };
  }
  atAbsolutePath(request2) {
    const cache = this.byAbsolutePath[request2.isExact ? "exact" : "plain"];
    let resolution = cache.get(request2.feature);
    if (!resolution) cache.set(request2.feature, resolution = this.atPath(pathInRepository(request2.feature), request2));
    return resolution;
  }
  atPath(folderless, request2) {
    if (folderless === void 0) return UNSEEN;
    const { tree, isGitIgnored } = this.project.layout;
    const path = fileNameOf({ ...request2, feature: folderless });
    const found = this.file(path);
    if (found) return found;
    const actual = tree.fileInAnyCase(path);
    if (actual !== void 0 && actual !== path) return { is: "absent", path, actual };
    const isBuilt = isGitIgnored(path) || !request2.feature.endsWith(".rb") && this.mayBeNative(folderless);
    return isBuilt || tree.isHidden(path) || this.hasBuildSource(path) ? UNSEEN : { is: "absent", path };
  }
  mayBeNative(path) {
    const { tree } = this.project;
    if (NATIVE.test(path) || ["so", "bundle", "jar", "c"].some((type) => tree.file(`${path}.${type}`))) return true;
    if (isInGem(path)) return this.project.gems.locate(path)?.gem.hasExtensions ?? false;
    return this.project.buildsNativeCode(this.project.packageOf(path));
  }
  /** A grammar or a template next to the missing file, such as `parser.y`, shows that a build creates it. */
  hasBuildSource(path) {
    const stem = path.replace(/\.rb$/, "");
    const recipes = ["y", "ry", "rl", "rex", "kpeg", "treetop", "rb.erb", "rb.in", "rb.example", "rb.sample"];
    return recipes.some((type) => this.project.tree.file(`${stem}.${type}`) !== void 0);
  }
  /** The working folder is unknown, but it is usually the project's root or the script's folder. */
  inWorkingFolder(request2) {
    const { from } = request2;
    return this.inFolders([this.project.packageOf(from).root, folderOf(from), ""], request2);
  }
  configured(feature) {
    const { resolve: resolve2, directory } = this.project.layout.config;
    const path = Object.hasOwn(resolve2, feature) ? resolve2[feature] : void 0;
    return path === void 0 ? void 0 : this.file(joinPath(directory, path));
  }
  testFolders(test) {
    const folder = /^(.*?\/)??(tests?|specs?)(?=\/)/.exec(test)?.[0];
    return folder === void 0 ? [] : [folder];
  }
  inFolders(folders, request2) {
    if (folders.length === 0 || NATIVE.test(request2.feature)) return void 0;
    const name = fileNameOf(request2);
    for (const folder of folders) {
      const found = this.file(joinPath(folder, name));
      if (found) return found;
    }
    return void 0;
  }
  file(path) {
    const id = this.project.tree.file(path);
    if (id === void 0) return void 0;
    return id === path ? { is: "file", id } : { is: "file", id, alias: path };
  }
};
function isInRepository(folder) {
  return !isInGem(folder);
}
function fileNameOf({ feature, isExact }) {
  return isExact || feature.endsWith(".rb") ? feature : `${feature}.rb`;
}

// src/graph/replay-context.ts
var RUBY = [LOADING, WRAPPED_LOADS, FILES, STRINGS, COLLECTIONS, BLOCKS_THAT_RUN_AT_ONCE, OBJECTS, MODULES];
var FRAMEWORKS2 = [ACTIVE_SUPPORT, ACCESSORS, CORE_EXTENSIONS, INFLECTIONS, LOAD_HOOKS, ZEITWERK, BUNDLER, RAILS];
var IDIOMS = indexIdioms([...RUBY, ...FRAMEWORKS2]);
function replayContextFor(project) {
  const resolver = new Resolver(project);
  const loaders = new Map(
    Object.entries(project.layout.config.loaders).map(([name, kind]) => [name, declaredLoader(kind)])
  );
  return {
    project,
    resolver,
    names: new Names(
      project,
      resolver,
      project.layout.ownFiles.filter((file) => project.isSource(file))
    ),
    idioms: IDIOMS,
    evaluate,
    runStatement,
    loaderFor: (name) => loaders.get(name),
    onInherit: noteRailtie,
    onMixIn: applyConcern,
    onForeignClass: noteHookedClass
  };
}

// src/graph/analyze.ts
async function analyze(revision, config, store, options = {}) {
  return analyzeProject(await openProject(revision, config, store, options.gems), options);
}
async function openProject(revision, config, store, gems) {
  const detected = await detectProject(revision, config, store);
  const bundles = await readBundles(detected.layout, () => replayContextFor(detected));
  const project = bundles.size === 0 ? detected : await withBundles(detected.layout, bundles);
  if (gems) project.addGems(await findGems(project, gems));
  return project;
}
async function analyzeProject(project, { read: read2 = () => false, skim = () => false }, similar) {
  const { sources, roles } = project.layout;
  const tests = [...roles].filter(([file, role]) => role === "test" && project.isReported(file)).map(([file]) => file);
  await sources.fetch(tests.filter(read2));
  await sources.fetch(tests.filter(skim), "loads");
  const vendored = [...roles].filter(([, role]) => role === "vendored").map(([file]) => file);
  await sources.prefetch(vendored.filter((file) => project.featureOf(file) !== void 0));
  const parsedTests = tests.filter((file) => sources.get(file));
  return new Analysis(replayContextFor(project), parsedTests, similar);
}

export {
  RUBIES,
  libraryOf,
  catalogFor,
  readSmallText,
  isRailsFramework,
  isLoadedByConvention,
  keywordOf,
  compareVersions,
  GemSet,
  folderOfGem,
  isGemLink,
  runsAtLoad,
  isRequire,
  bodyFrame,
  RubyModule,
  Run,
  newFileLoad,
  start,
  explainLocalGem,
  fromLocalGem,
  testsEnvironment,
  linesGuardedBy,
  isForProduction,
  lastName,
  isNamesake,
  familyOf,
  definersOf,
  needFor,
  wordOf,
  isAmong,
  setConstant,
  standIn,
  spellingsOf,
  absolutePathOf,
  camelize,
  underscore,
  stemOf,
  Loaders,
  HOOKED_CLASSES,
  Railtie,
  RailsProcess,
  railsClass,
  boot,
  analyze,
  openProject,
  analyzeProject
};
