import { expect, it } from "@jest/globals";
import { timeBeyondNoise } from "../../src/trace/noise.ts";

it.each([
  ["a clear slowdown", [1000, 1010, 1020], [1190, 1180, 1200], 180],
  ["a clear gain", [1190, 1180, 1200], [1000, 1010, 1020], -180],
  ["boots that vary as much", [1000, 1100, 1020], [1190, 1180, 1200], undefined],
  ["a few milliseconds", [20, 20, 20], [24, 24, 24], undefined],
  ["too few boots to tell", [1000], [2000], undefined],
])("judges %s", (_, before, after, expected) => {
  expect(timeBeyondNoise(before, after)).toBe(expected);
});
