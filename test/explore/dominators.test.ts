import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { lossesByEdge } from "../../src/explore/dominators.ts";

type Arrow = [from: number, to: number];

function reached(arrows: Arrow[]) {
  const seen = new Set([0]);
  for (const node of seen) for (const [from, to] of arrows) if (from === node) seen.add(to);
  return seen;
}

test("counts what deleting each edge would really lose", () => {
  const node = fc.nat(9);
  fc.assert(
    fc.property(fc.array(fc.tuple(node, node), { maxLength: 25, size: "max" }), (arrows) => {
      const all = reached(arrows).size;
      const losses = arrows.map(([, to], at) => [to, all - reached(arrows.toSpliced(at, 1)).size] as const);
      const successorsOf = (id: number) => arrows.filter(([from]) => from === id).map(([, to]) => to);
      expect(lossesByEdge(0, successorsOf)).toEqual(new Map(losses.filter(([, loss]) => loss > 0)));
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test("takes a chain far deeper than the call stack", () => {
  expect(lossesByEdge(0, (id) => (id < 100_000 ? [id + 1] : [])).get(1)).toBe(100_000);
});
