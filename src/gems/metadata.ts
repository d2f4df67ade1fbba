import { parse } from "yaml";
import * as z from "zod";
import { pathsInsideGem, type Release, type Specification } from "./release.ts";

const VERSION = z.object({ version: z.string() }).transform(({ version }) => version);
const REQUIREMENT = z
  .object({ requirements: z.array(z.tuple([z.string(), VERSION])) })
  .transform(({ requirements }) => requirements.map((pair) => pair.join(" ")));
const LIST = z.array(z.string()).catch([]);

const METADATA = z.object({
  name: z.string(),
  version: VERSION,
  platform: z.string().min(1).catch("ruby"),
  require_paths: z.array(z.string()).catch(["lib"]),
  executables: LIST,
  extensions: LIST,
  dependencies: z
    .array(
      z.object({
        name: z.string(),
        type: z.string().optional(),
        requirement: REQUIREMENT.optional().catch(undefined),
        // The name that RubyGems used before 1.3.6.
        version_requirements: REQUIREMENT.optional().catch(undefined),
      }),
    )
    .catch([]),
});

/** These lists are most of the text. They are skipped, because the archive itself shows which files it has. */
const FILE_LISTS = /^(?:files|test_files|extra_rdoc_files): *\n(?:- .*\n)+/gm;

/** Reads the YAML form of a `Gem::Specification`. Its Ruby tags are ignored, and every scalar is a string. */
export function readMetadata(yaml: string): Specification & Release {
  const options = { schema: "failsafe", logLevel: "error", uniqueKeys: false } as const;
  const metadata = METADATA.parse(parse(yaml.replace(FILE_LISTS, ""), options));
  return {
    name: metadata.name,
    version: metadata.version,
    platform: metadata.platform,
    requirePaths: pathsInsideGem(metadata.require_paths),
    executables: metadata.executables,
    hasExtensions: metadata.extensions.length > 0,
    requirements: metadata.dependencies
      .filter(({ type }) => type !== ":development")
      .map(({ name, requirement, version_requirements }) => ({
        name,
        constraints: requirement ?? version_requirements ?? [],
      })),
  };
}
