import { readFileSync } from "node:fs";
import path from "node:path";
import { assetPath } from "../../assets.ts";
import { pointingAtCopy } from "../copy/checkout-paths.ts";
import type { Copy } from "../copy/copy-revision.ts";
import { withScratchFolder } from "./cleanup.ts";
import { defaultImage } from "./default-image.ts";
import { Engine, type Container, type Mount } from "./engine.ts";
import { GemStore } from "./gem-store.ts";
import { ProbeFolder } from "./probe-folder.ts";
import { shellWord } from "./run-process.ts";
import { DEFAULT_TIMEOUT, defaultSetup, SETUP_SECONDS, SetupFailed, variableOf } from "./runner.ts";
import type { Boot, ContainerOptions, Runner, RunOptions } from "./runner.ts";

const ROOT = "/project";
const GEMS = "/require-diff/gems";
const PROBE = "/require-diff/probe";
const NO_NETWORK = "none";

const PRELUDE = [
  // New gems go to a mounted folder. The image's gems stay on GEM_PATH, and a final colon adds Ruby's own folders.
  'export GEM_PATH="${GEM_HOME:+$GEM_HOME:}${GEM_PATH:+$GEM_PATH:}' + `${GEMS}:"`,
  `export GEM_HOME=${GEMS} PATH="${GEMS}/bin:$PATH" HOME=/tmp DISABLE_SPRING=1`,
  // The official images set this variable, which makes Bundler ignore the project's .bundle/config.
  'image_settings="${BUNDLE_APP_CONFIG:-.bundle}"',
  'export BUNDLE_APP_CONFIG="$PWD/.bundle"',
];

/** What the containers of one revision have in common. */
type Shared = Pick<Container, "image" | "directory" | "env" | "mounts">;

/** Runs each setup and each boot in a new container, which sees one revision's copy and nothing else of the host. */
export async function containerRunner(scratch: string, options: RunOptions, own: ContainerOptions): Promise<Runner> {
  const engine = await Engine.find(own.engine);
  const store = new GemStore(scratch, own.cacheDir);
  const imageIds = new Map<string, string>();
  return async (copy) => {
    const image = own.image ?? (await defaultImage(copy));
    const imageId = imageIds.get(image) ?? (await engine.workingImage(image, own.network ?? NO_NETWORK));
    imageIds.set(image, imageId);

    const env = (options.env ?? []).map((setting) => settingFor(copy, setting));
    const mounts: Mount[] = [{ from: copy.folder, to: ROOT, writable: true }];
    const shared = { image, directory: path.posix.join(ROOT, copy.config.directory), env, mounts };
    const command = options.setup ?? defaultSetup(copy);
    if (command !== undefined) {
      const gems = await store.install(copy, {
        identity: JSON.stringify([imageId, command, env.map(variableOf)]),
        run: (folder) => setUp(engine, shared, command, folder, own.network),
      });
      mounts.push({ from: gems, to: GEMS });
    }
    return bootIn(engine, shared, options);
  };
}

/** A bare `NAME` stays bare unless its value has to change, so that a secret is not put on the engine's command line. */
function settingFor(copy: Copy, setting: string): string {
  const [name, value = ""] = variableOf(setting);
  const moved = pointingAtCopy(name, value, copy, ROOT);
  return moved === value ? setting : `${name}=${moved}`;
}

async function setUp(engine: Engine, shared: Shared, command: string, gems: string, network?: string): Promise<void> {
  const settings = shellWord(readFileSync(assetPath("trace/run/bundler_settings.rb"), "utf8"), "linux");
  const exit = await engine.run({
    ...shared,
    mounts: [...shared.mounts, { from: gems, to: GEMS, writable: true }],
    script: [...PRELUDE, `RUBYOPT= ruby -e ${settings} ${GEMS} "$image_settings" || exit`, command].join("\n"),
    // `none` is meant for the boot. The setup has gems to download.
    network: network === NO_NETWORK ? undefined : network,
    seconds: SETUP_SECONDS,
  });
  if (exit.status !== 0) throw new SetupFailed(command, exit);
}

function bootIn(engine: Engine, shared: Shared, { stub, timeout, container }: RunOptions): Boot {
  return (command) =>
    withScratchFolder(async (folder) => {
      const probe = new ProbeFolder(folder, { folder: PROBE, root: ROOT }, stub);
      const script = [
        ...PRELUDE,
        `export RUBYOPT="${probe.option}\${RUBYOPT:+ $RUBYOPT}"`,
        ...probe.libraries.map((library) => `export RUBYLIB="${library}\${RUBYLIB:+:$RUBYLIB}"`),
        probe.inject(command),
      ].join("\n");
      // The journal is a mount of its own, so the boot can write to it but cannot replace it with a link.
      const journal = { from: probe.journal, to: `${PROBE}/journal`, writable: true };
      const mounts = [...shared.mounts, { from: folder, to: PROBE }, journal];
      const limits = { network: container?.network ?? NO_NETWORK, seconds: timeout ?? DEFAULT_TIMEOUT };
      return probe.read(command, await engine.run({ ...shared, ...limits, mounts, script }));
    });
}
