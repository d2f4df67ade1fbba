import { setTimeout as sleep } from "node:timers/promises";

/** Waits for something that another process brings about. */
export async function until(isSo: () => boolean) {
  for (let tries = 0; !isSo(); tries++) {
    if (tries === 600) throw new Error(`This never came true: ${isSo}`);
    await sleep(100);
  }
}
