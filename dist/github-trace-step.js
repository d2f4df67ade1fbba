import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);
import {
  withTraces
} from "./shared-compare-with-traces.js";
import "./shared-trace-with-runner.js";
import {
  chooseCacheFolder
} from "./shared-parse-fact-store.js";
import "./shared-parse-facts.js";
import "./shared-config-dependency-rule.js";
import "./shared-config-target-matcher.js";
import "./shared-project-sources.js";
import "./shared-config-path-matcher.js";
import "./shared-parse-walk.js";
import "./shared-git-revision.js";
import "./shared-parse-limits.js";
import {
  info
} from "./shared-actions-io.js";
import "./shared-trace-runner.js";
import "./shared-user-error.js";
import "./shared-trace-amounts.js";
import "./shared-config-finding-kinds.js";
import "./shared-assets.js";
import "./shared-graph-require-graph.js";
import "./shared-runtime.js";

// src/github/trace-step.ts
var RUBY_SETTINGS = /^(?:PATH|PATHEXT|HOME|LANG|LC_ALL|TMPDIR|TEMP|SYSTEMROOT|COMSPEC|RUBYLIB|RUBYOPT|GEM_HOME|GEM_PATH|BUNDLE_(?:PATH|GEMFILE|APP_CONFIG|WITHOUT))$/i;
async function traceStep(repository, review, { inputs }, cacheFolder) {
  const { trace = [], engine, image, setup, stub, traceEnv, traceNetwork, traceTimeout } = inputs;
  const { cacheDir } = await chooseCacheFolder(repository, [review.base.revision, review.head.revision], cacheFolder);
  return withTraces(review, trace, {
    container: engine === "host" ? void 0 : { engine, image, network: traceNetwork, cacheDir },
    setup,
    stub,
    env: traceEnv,
    timeout: traceTimeout,
    hostEnv: Object.fromEntries(Object.entries(process.env).filter(([name]) => RUBY_SETTINGS.test(name))),
    isShare: inputs.share !== void 0,
    progress: info
  });
}
export {
  traceStep
};
