export interface Detected {
  entries: readonly string[];
  loadPaths: readonly string[];
}

const MAX_LISTED = 30;

export function workflowTemplate(directory: string): string {
  const workingDirectory = directory === "" ? "" : `          working-directory: ${scalar(directory)}\n`;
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

/** The detected values are written as comments. As real settings they would go stale, and hide any new entry. */
export function configTemplate({ entries, loadPaths }: Detected): string {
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

function commentedList(key: string, items: readonly string[]): string {
  if (items.length === 0) return `# (no ${key})`;
  const lines = [`${key}:`, ...items.slice(0, MAX_LISTED).map((item) => `  - ${scalar(item)}`)];
  if (items.length > MAX_LISTED) lines.push(`  # and ${items.length - MAX_LISTED} more`);
  return lines.map((line) => `# ${line}`).join("\n");
}

/** A JSON string is also a valid YAML string, and never contains a line break. */
function scalar(text: string): string {
  return /^[a-z][\w./* -]*$/i.test(text) ? text : JSON.stringify(text);
}
