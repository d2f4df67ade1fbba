import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  CONFIG_NAMES
} from "./config-load-config.shared.js";
import {
  analyze
} from "./graph-replay.shared.js";
import "./project-file-roles.shared.js";
import "./project-symlinks.shared.js";
import "./picomatch.shared.js";
import {
  UserError
} from "./user-error.shared.js";
import "./parse-guards.shared.js";
import "./parse-walk.shared.js";
import "./assets.shared.js";
import "./gems-lockfile.shared.js";
import "./git-revision.shared.js";
import "./gems-versions.shared.js";
import "./parse-limits.shared.js";
import "./graph-require-graph.shared.js";
import "./graph-ruby-values.shared.js";
import {
  printable
} from "./render-escape.shared.js";
import "./project-paths.shared.js";
import "./collections.shared.js";
import "./esbuild-helpers.shared.js";

// src/commands/init/set-up.ts
import fs from "node:fs";
import path from "node:path";

// src/commands/init/templates.ts
var MAX_LISTED = 30;
function workflowTemplate(directory) {
  const workingDirectory = directory === "" ? "" : `          working-directory: ${scalar(directory)}
`;
  return `name: ${scalar(`require-diff ${directory}`.trim())}
on: pull_request
permissions:
  contents: read
  pull-requests: write
jobs:
  require-diff:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - uses: OWNER/require-diff@v1
        with:
          read-gems: download
${workingDirectory}`;
}
function configTemplate({ entries, loadPaths }) {
  const isApplication = entries.includes("config/environment.rb");
  const from = isApplication ? "app/models/**" : `${loadPaths[0] ?? "."}/**`.replace(/^\.\//, "");
  return `# Settings for require-diff. Every key is optional.

# These were detected, and are detected anew on each run. Uncomment a list to replace it.
${commentedList("entries", entries)}
${commentedList("load_paths", loadPaths)}

# Errors fail a pull request. Broken rules are errors, and most other findings are warnings.
# severity:
#   circular-require: error

# rules:
#   - name: no-debuggers
#     from: ${scalar(from)}
#     forbid: [debug, pry, byebug]
#     reason: They are not installed in production.
`;
}
function commentedList(key, items) {
  if (items.length === 0) return `# (no ${key})`;
  const lines = [`${key}:`, ...items.slice(0, MAX_LISTED).map((item) => `  - ${scalar(item)}`)];
  if (items.length > MAX_LISTED) lines.push(`  # and ${items.length - MAX_LISTED} more`);
  return lines.map((line) => `# ${line}`).join("\n");
}
function scalar(text) {
  return /^[a-z][\w./* -]*$/i.test(text) ? text : JSON.stringify(text);
}

// src/commands/init/set-up.ts
async function setUp({ repository, revision, config, store }) {
  const { root, prefix, isBare } = repository;
  if (isBare) throw new UserError(`${root} has no working tree to write to. Run init in a clone.`);
  const graph = await analyze(revision, config, store);
  const inFolder = (name) => path.posix.relative(`/${prefix}`, `/${name}`) || ".";
  const detected = {
    entries: graph.entries.map(({ entry }) => inFolder(entry)),
    loadPaths: graph.loadPaths.map(inFolder)
  };
  const workflow = `.github/workflows/${["require-diff", ...prefix.match(/[\w.-]+/g) ?? []].join("-")}.yml`;
  if (create(root, workflow, workflowTemplate(prefix)))
    say("  In it, replace OWNER with the account that hosts the action.");
  create(root, config.file ?? path.posix.join(prefix, CONFIG_NAMES[0]), configTemplate(detected));
  say("Next, run require-diff check to see what is wrong today. On a pull request, only what it changes is reported.");
}
function create(root, file, content) {
  const location = path.join(root, file);
  for (let folder = path.dirname(location); folder !== root; folder = path.dirname(folder)) {
    if (!fs.lstatSync(folder, { throwIfNoEntry: false })?.isSymbolicLink()) continue;
    throw new UserError(`${folder} is a symbolic link, so ${file} was not written. Make it a folder.`);
  }
  if (fs.lstatSync(location, { throwIfNoEntry: false })) {
    say(`Kept ${file}, which exists.`);
    return false;
  }
  fs.mkdirSync(path.dirname(location), { recursive: true });
  fs.writeFileSync(location, content, { flag: "wx" });
  say(`Wrote ${file}`);
  return true;
}
function say(line) {
  process.stdout.write(`${printable(line)}
`);
}
export {
  setUp
};
