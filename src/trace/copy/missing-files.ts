// A copy has only what is committed, which is the usual reason why it does not boot although the checkout does.
import { existsSync } from "node:fs";
import path from "node:path";
import { isWithin, joinPath, relativeTo } from "../../project/paths.ts";
import type { OptionNames } from "../run/runner.ts";
import type { Copy } from "./copy-revision.ts";

const OFTEN_IGNORED = ["config/database.yml", ".bundle/config", "Gemfile.lock", "gems.locked", "Gemfile.local", ".env"];
/** Matches the marker in `database.yml.example` and in `database.example.yml`. */
const TEMPLATE_MARKER = /\.(?:example|sample|dist|template)(?=(?:\.\w+)?$)/;
const MOST_NAMED = 5;

/**
 * Sentences that name what a copy lacks and how to provide it. What the `working` copy also lacks cannot be the cause,
 * and is left out.
 */
export async function whatCopyLacks(copy: Copy, names: OptionNames, working?: Copy): Promise<string[]> {
  const lacking = async (list: (copy: Copy) => readonly string[] | Promise<string[]>): Promise<string[]> => {
    const harmless = new Set(working && (await list(working)));
    return (await list(copy)).filter((file) => !harmless.has(file));
  };
  const ignored = await lacking(likelyIgnoredFiles);
  const submodules = await lacking(emptySubmodules);
  const pointers = await lacking(({ lfsPointers }) => lfsPointers);
  return [
    ignored.length > 0 &&
      `Git ignores ${listed(ignored)}, so the traced copy lacks ${ignored.length > 1 ? "them" : "it"}. ` +
        `Create what the boot needs in the checkout, and name it in \`${names.copy}\`.`,
    submodules.length > 0 &&
      `Submodules are empty in the traced copy. If the boot needs ${listed(submodules)}, name it in \`${names.copy}\`.`,
    pointers.length > 0 &&
      `Git LFS has not downloaded ${listed(pointers)}. Run \`git lfs fetch origin ${copy.revision.commit ?? "HEAD"}\` first.`,
  ].filter((sentence) => sentence !== false);
}

/** The usual ignored files that the checkout has, and the files for which a template is committed. */
async function likelyIgnoredFiles({ repository, revision, config: { directory } }: Copy): Promise<string[]> {
  const fromTemplates = [...revision.files.keys()]
    .filter((file) => isWithin(directory, file) && TEMPLATE_MARKER.test(file))
    .map((file) => file.replace(TEMPLATE_MARKER, ""));
  const usual = OFTEN_IGNORED.map((name) => joinPath(directory, name)).filter(
    (file) => fromTemplates.includes(file) || existsSync(path.join(repository.root, file)),
  );
  const absent = [...new Set([...usual, ...fromTemplates])].filter((file) => !revision.files.has(file));
  const input = absent.map((file) => `./${file}\0`).join("");
  const { stdout } = await repository.git.attempt(["check-ignore", "-z", "--stdin", "--no-index"], { input });
  const ignored = new Set(stdout.toString().split("\0"));
  return absent.filter((file) => ignored.has(`./${file}`)).map((file) => relativeTo(directory, file));
}

function emptySubmodules({ revision, config: { directory } }: Copy): string[] {
  const files = [...revision.files.keys()];
  return files
    .filter((name) => revision.files.get(name)?.type === "submodule")
    .filter((name) => !files.some((file) => file.startsWith(`${name}/`)))
    .map((name) => path.posix.relative(`/${directory}`, `/${name}`));
}

function listed(files: readonly string[]): string {
  const named = files.slice(0, MOST_NAMED).map((file) => `\`${file}\``);
  const rest = files.length > MOST_NAMED ? [`${files.length - MOST_NAMED} more`] : [];
  return new Intl.ListFormat("en-GB").format([...named, ...rest]);
}
