import { mkdtempSync } from "node:fs";
import path from "node:path";
import { withScratchFolder } from "./cleanup.ts";
import { defaultImage } from "./default-image.ts";
import { Engine, type Container, type Mount } from "./engine.ts";
import { exportRevision } from "./export-revision.ts";
import { GemStore } from "./gem-store.ts";
import { ProbeFolder } from "./probe-folder.ts";
import { DEFAULT_TIMEOUT, defaultSetup, SETUP_SECONDS, SetupFailed } from "./runner.ts";
import type { Boot, ContainerOptions, Prepare, RunOptions } from "./runner.ts";

const ROOT = "/project";
const GEMS = "/require-diff/gems";
const PROBE = "/require-diff/probe";
const NO_NETWORK = "none";

/** New gems go to a folder of ours. The image's stay in reach: a final colon in GEM_PATH adds Ruby's own folders. */
const PRELUDE = [
  'export GEM_PATH="${GEM_HOME:+$GEM_HOME:}${GEM_PATH:+$GEM_PATH:}' + `${GEMS}:"`,
  `export GEM_HOME=${GEMS} BUNDLE_APP_CONFIG=${GEMS}/.bundle PATH="${GEMS}/bin:$PATH" HOME=/tmp DISABLE_SPRING=1`,
];

type Place = Pick<Container, "image" | "directory" | "env" | "mounts">;

/** Runs each setup and each boot in a new container, which sees one revision's files and nothing else of the host. */
export async function containerRunner(scratch: string, options: RunOptions, own: ContainerOptions): Promise<Prepare> {
  const engine = await Engine.find(own.engine);
  const store = new GemStore(scratch, own.cacheDir);
  const imageIds = new Map<string, string>();
  return async (side) => {
    const { revision, config } = side;
    const image = own.image ?? (await defaultImage(side));
    const imageId = imageIds.get(image) ?? (await engine.workingImage(image, own.network ?? NO_NETWORK));
    imageIds.set(image, imageId);
    const tree = mkdtempSync(path.join(scratch, "tree-"));
    await exportRevision(revision, tree);

    const mounts: Mount[] = [{ from: tree, to: ROOT, writable: true }];
    const place = { image, directory: path.posix.join(ROOT, config.directory), env: options.env ?? [], mounts };
    const command = options.setup ?? defaultSetup(side);
    if (command !== undefined) {
      const run = (gems: string): Promise<void> => setUp(engine, place, command, gems);
      const gems = await store.install(side, {
        command,
        imageId,
        onlyInstalls: command === defaultSetup(side),
        run,
      });
      mounts.push({ from: gems, to: GEMS });
    }
    return bootIn(engine, place, options);
  };
}

async function setUp(engine: Engine, place: Place, command: string, gems: string): Promise<void> {
  const mounts = [...place.mounts, { from: gems, to: GEMS, writable: true }];
  const exit = await engine.run({ ...place, mounts, script: [...PRELUDE, command].join("\n"), seconds: SETUP_SECONDS });
  if (exit.status !== 0) throw new SetupFailed(command, exit);
}

function bootIn(engine: Engine, place: Place, { stub, timeout, container }: RunOptions): Boot {
  return (command) =>
    withScratchFolder(async (folder) => {
      const probe = new ProbeFolder(folder, { folder: PROBE, root: ROOT }, stub);
      const script = [
        ...PRELUDE,
        `export RUBYOPT="${probe.option}\${RUBYOPT:+ $RUBYOPT}"`,
        ...probe.libraries.map((library) => `export RUBYLIB="${library}\${RUBYLIB:+:$RUBYLIB}"`),
        probe.inject(command),
      ].join("\n");
      // The journal is a mount of its own, so the boot can write to it but cannot put a link in its place.
      const journal = { from: probe.journal, to: `${PROBE}/journal`, writable: true };
      const mounts = [...place.mounts, { from: folder, to: PROBE }, journal];
      const limits = { network: container?.network ?? NO_NETWORK, seconds: timeout ?? DEFAULT_TIMEOUT };
      return probe.read(command, await engine.run({ ...place, ...limits, mounts, script }));
    });
}
