import { execFile } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { expect } from "@jest/globals";
import { scratchFolder } from "../../support/repository.ts";
import { TOKEN, type GitHubServer } from "./github-server.ts";
import { METADATA } from "./metadata.ts";

const PAYLOADS = JSON.parse(
  fs.readFileSync("node_modules/@octokit/webhooks-examples/api.github.com/index.json", "utf8"),
);

/** A payload that GitHub really sent. */
export function payloadOf(eventName: string, action?: string) {
  const { examples } = PAYLOADS.find((webhook) => webhook.name === eventName);
  return structuredClone(examples.find((payload) => payload.action === action));
}

export interface Job {
  eventName: string;
  payload: object;
  sha: string;
  workspace: string;
  inputs?: Record<string, string>;
  env?: Record<string, string>;
  node?: string;
}

/** Runs the built action as the runner does. The build is in a folder with no `node_modules` above it. */
export async function runAction(github: GitHubServer, job: Job) {
  const temp = scratchFolder();
  const file = (name: string, content = "") => {
    fs.writeFileSync(path.join(temp, name), content);
    return path.join(temp, name);
  };
  expect(Object.keys(METADATA.inputs)).toEqual(expect.arrayContaining(Object.keys(job.inputs ?? {})));
  const inputs = Object.entries<{ default?: string }>(METADATA.inputs).map(([name, input]) => [
    `INPUT_${name.toUpperCase()}`,
    job.inputs?.[name] ?? (input.default ?? "").replace("${{ github.token }}", TOKEN),
  ]);
  const env = {
    PATH: process.env.PATH,
    HOME: temp,
    RUNNER_TEMP: temp,
    GITHUB_ACTIONS: "true",
    GITHUB_SERVER_URL: github.url,
    GITHUB_API_URL: `${github.url}/api/v3`,
    GITHUB_GRAPHQL_URL: `${github.url}/api/graphql`,
    GITHUB_REPOSITORY: "acme/shop",
    GITHUB_RUN_ID: "42",
    GITHUB_SHA: job.sha,
    GITHUB_WORKSPACE: job.workspace,
    GITHUB_EVENT_NAME: job.eventName,
    GITHUB_EVENT_PATH: file("event.json", JSON.stringify(job.payload)),
    GITHUB_OUTPUT: file("output"),
    GITHUB_STEP_SUMMARY: file("summary"),
    ...Object.fromEntries(inputs),
    ...job.env,
  };
  const script = path.join(process.env.TEST_DIST!, path.relative("dist", METADATA.runs.main));
  const { status, log } = await new Promise<{ status: unknown; log: string }>((resolve) => {
    const options = { cwd: job.workspace, env, maxBuffer: Infinity };
    execFile(job.node ?? process.execPath, [script], options, (error, stdout, stderr) => {
      resolve({ status: error ? error.code : 0, log: stdout + stderr });
    });
  });
  expect(github.violations).toEqual([]);

  const written = fs.readFileSync(env.GITHUB_OUTPUT, "utf8").matchAll(/^(.+)<<(.+)\n([^]*?)\n\2$/gm);
  const outputs = Object.fromEntries([...written].map(([, name, , value]) => [name!, value!]));
  const commands = commandsIn(log);
  return {
    status,
    log,
    outputs,
    commands,
    annotations: commands.filter((command) => command.file !== undefined),
    errors: commands.filter(({ command, file }) => command === "error" && !file).map(({ message }) => message),
    summary: fs.readFileSync(env.GITHUB_STEP_SUMMARY, "utf8"),
    report: outputs.report && JSON.parse(fs.readFileSync(outputs.report, "utf8")),
  };
}

/** The lines of a log that the runner would obey, in either of its two syntaxes. */
function commandsIn(log: string): Record<string, string>[] {
  const decode = (text: string) => text.replace(/%(25|0D|0A|3A|2C)/g, decodeURIComponent);
  return log.split(/[\r\n]/).flatMap((line) => {
    const [, command, properties = "", message = ""] =
      /^\s*::([\w-]+)(?: (.*?))?::(.*)/.exec(line) ?? /##\[([\w-]+)(.*?)\](.*)/.exec(line) ?? [];
    if (command === undefined || command === "debug") return [];
    const pairs = [...properties.matchAll(/(\w+)=([^,]*)/g)].map(([, key, value]) => [key, decode(value!)]);
    return [{ command, ...Object.fromEntries(pairs), message: decode(message) }];
  });
}
