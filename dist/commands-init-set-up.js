import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  analyze
} from "./shared-graph-analyze.js";
import "./shared-project-detect.js";
import "./shared-graph-usage-needs.js";
import "./shared-project-sources.js";
import "./shared-config-path-matcher.js";
import {
  CONFIG_NAMES
} from "./shared-config-config.js";
import "./shared-project-file-roles.js";
import "./shared-git-revision.js";
import "./shared-project-paths.js";
import {
  UserError
} from "./shared-user-error.js";
import "./shared-parse-guards.js";
import "./shared-parse-walk.js";
import "./shared-parse-limits.js";
import "./shared-assets.js";
import "./shared-collections.js";
import {
  printable
} from "./shared-render-escape.js";
import "./shared-graph-require-graph.js";
import "./shared-runtime.js";

// src/commands/init/set-up.ts
import fs from "node:fs";
import path from "node:path";

// src/commands/init/templates.ts
var MAX_LISTED = 30;
function workflowTemplate(directory) {
  const inputs = `        with:
          working-directory: ${scalar(directory)}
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
${directory === "" ? "" : inputs}`;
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
  say("Next, run require-diff check to see what is wrong today. Pull requests hear only of what they change.");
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
