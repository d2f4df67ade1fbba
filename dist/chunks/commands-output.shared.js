import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  UserError
} from "./user-error.shared.js";
import {
  printable
} from "./render-escape.shared.js";

// src/commands/output.ts
import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
function writeOutput(content, { directory = ".", output }) {
  if (output === void 0 || output === "-") {
    process.stdout.write(content);
    return;
  }
  const file = path.resolve(directory, output);
  try {
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, content);
  } catch (error) {
    throw new UserError(`Could not write ${file} (${error.message}). Choose another --output.`);
  }
}
function toJson(value) {
  return `${JSON.stringify(value, null, 2)}
`;
}
function wantsColour({ output }) {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (output !== void 0 || NO_COLOR) return false;
  return FORCE_COLOR ? !["0", "false"].includes(FORCE_COLOR) : process.stdout.isTTY && TERM !== "dumb";
}
function warn(message) {
  process.stderr.write(`require-diff: ${printable(message)}
`);
}

export {
  writeOutput,
  toJson,
  wantsColour,
  warn
};
