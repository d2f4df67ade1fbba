import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);

// src/commands/trace/progress.ts
var CLEAR_LINE = "\r\x1B[K";
var TICK_MILLISECONDS = 1e3;
async function withProgress(work) {
  const { stderr, env } = process;
  if (!stderr.isTTY || env.TERM === "dumb") return work(() => void 0);
  const started = Date.now();
  let current = "Starting";
  const draw = () => {
    stderr.write(`${CLEAR_LINE}${current}\u2026 ${Math.round((Date.now() - started) / 1e3)} s`);
  };
  const timer = setInterval(draw, TICK_MILLISECONDS);
  try {
    return await work((step) => {
      current = step;
      draw();
    });
  } finally {
    clearInterval(timer);
    stderr.write(CLEAR_LINE);
  }
}

export {
  withProgress
};
