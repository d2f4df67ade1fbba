import { info } from "@actions/core";
import { chooseCacheFolder } from "../compare/cache-folder.ts";
import type { Report } from "../compare/report.ts";
import type { Review } from "../compare/review.ts";
import { withTraces } from "../trace/with-traces.ts";
import type { Repository } from "../git/repository.ts";
import { defaultSetup } from "../trace/run/runner.ts";
import type { Step } from "./step.ts";

/** The variables that find and configure Ruby on the runner. Bundler's others are left out, as they may hold credentials. */
const RUBY_SETTINGS =
  /^(?:PATH|PATHEXT|HOME|LANG|LC_ALL|TMPDIR|TEMP|SYSTEMROOT|COMSPEC|RUBYLIB|RUBYOPT|GEM_HOME|GEM_PATH|BUNDLE_(?:PATH|GEMFILE|APP_CONFIG|WITHOUT))$/i;

/** The report, with the traces that the step's inputs ask for. */
export async function traceStep(
  repository: Repository,
  review: Review,
  { inputs }: Step,
  cacheFolder: string | false,
): Promise<Report> {
  const { trace = [], engine, image, setup, stub, traceCopy, traceEnv, traceNetwork, traceTimeout } = inputs;
  const { cacheDir } = await chooseCacheFolder(repository, [review.base.revision, review.head.revision], cacheFolder);
  return withTraces(repository, review, trace, {
    optionNames: { copy: "trace-copy", env: "trace-env", network: "trace-network", setup: "setup", image: "image" },
    container: engine === "host" ? undefined : { engine, image, network: traceNetwork, cacheDir },
    // The CLI installs nothing on a developer's machine unless asked, but a runner starts with no gems.
    setup: setup ?? (engine === "host" ? defaultSetup(review.head) : undefined),
    stub,
    copy: traceCopy,
    env: traceEnv,
    timeout: traceTimeout,
    hostEnv: Object.fromEntries(Object.entries(process.env).filter(([name]) => RUBY_SETTINGS.test(name))),
    isShare: inputs.share !== undefined,
    progress: info,
  });
}
