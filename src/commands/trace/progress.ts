const CLEAR_LINE = "\r\x1b[K";
const TICK_MILLISECONDS = 1000;

/** Shows the step under way on one line of a terminal, and clears it afterwards. Elsewhere it shows nothing. */
export async function withProgress<T>(work: (progress: (step: string) => void) => Promise<T>): Promise<T> {
  const { stderr, env } = process;
  if (!stderr.isTTY || env.TERM === "dumb") return work(() => undefined);

  const started = Date.now();
  let current = "Starting";
  const draw = (): void => {
    stderr.write(`${CLEAR_LINE}${current}… ${Math.round((Date.now() - started) / 1000)} s`);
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
