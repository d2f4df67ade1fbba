import type { Copy } from "./copy/copy-revision.ts";
import { whatCopyLacks } from "./copy/missing-files.ts";
import type { OptionNames, RunOptions } from "./run/runner.ts";
import type { BootFailure } from "./trace.ts";

const NEEDS_SERVER = /ECONNREFUSED|ENETUNREACH|getaddrinfo|Connection(?:NotEstablished|Bad|Error)|connection refused/i;
const NEEDS_SYSTEM_PACKAGE = /native extension|error occurred while installing|cannot open shared object file/i;

/** What to try when a revision that should work does not boot in its copy. There is always at least one sentence. */
export async function adviceOn(
  { message }: BootFailure,
  copy: Copy,
  { container, optionNames: names }: RunOptions & { optionNames: OptionNames },
): Promise<string[]> {
  const advice = await whatCopyLacks(copy, names);
  if (container && container.network === undefined && NEEDS_SERVER.test(message)) {
    advice.unshift(`The boot has no network. To reach a database, set \`${names.network}\` to \`host\`.`);
  }
  if (container && NEEDS_SYSTEM_PACKAGE.test(message)) {
    advice.unshift(`If a gem needs a system package, set \`${names.image}\` to an image that has it.`);
  }
  if (advice.length > 0) return advice;
  return [
    `If it boots elsewhere, give it what it needs with \`${names.env}\`, \`${names.copy}\` or \`${names.setup}\`.`,
  ];
}
