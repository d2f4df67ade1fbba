const FEWEST_SAMPLES = 3;
/** A difference counts only if it is this many times the largest difference between two boots of the same revision. */
const MARGIN = 2;
const SMALLEST_MILLISECONDS = 5;

export function median(samples: readonly number[]): number {
  return samples.toSorted((a, b) => a - b)[(samples.length - 1) >> 1] ?? 0;
}

/** How many milliseconds `after` takes more than `before`, unless chance could explain it. */
export function timeBeyondNoise(before: readonly number[], after: readonly number[]): number | undefined {
  if (Math.min(before.length, after.length) < FEWEST_SAMPLES) return undefined;
  const difference = median(after) - median(before);
  const noise = MARGIN * Math.max(spread(before), spread(after));
  return Math.abs(difference) > Math.max(noise, SMALLEST_MILLISECONDS) ? Math.round(difference) : undefined;
}

function spread(samples: readonly number[]): number {
  return Math.max(...samples) - Math.min(...samples);
}
