import { expect, test } from "vitest";
import { chainage } from "./chainage";
import { correlate, layerOutlines, levelsAt } from "./strata";

const log = (...strata: [string, number][]) => strata.map(([layer, bottomDepth]) => ({ layer, bottomDepth }));
const points = [
  { station: 0, groundLevel: 2, designLevel: 5 },
  { station: 100, groundLevel: 4, designLevel: 5 },
];

test("a layer that one hole lacks thins out towards it", () => {
  expect(correlate(log(["1", 2], ["3", 10]), log(["1", 1], ["2", 7], ["3", 12]))).toEqual([
    { layer: "1", left: [0, 2], right: [0, 1] },
    { layer: "2", left: [2, 2], right: [1, 7] },
    { layer: "3", left: [2, 10], right: [7, 12] },
  ]);
});

test("any two logs are filled without gap or overlap, each stratum with its own layer", () => {
  const logs = Array.from({ length: 27 }, (_, n) =>
    log(...[...n.toString(3)].map((layer, i): [string, number] => [layer, 2 * i + 1 + n / 27])),
  );
  for (const left of logs) {
    for (const right of logs) {
      const wedges = correlate(left, right);
      for (const [side, strata] of [
        ["left", left],
        ["right", right],
      ] as const) {
        const solid = wedges.filter((wedge) => wedge[side][1] > wedge[side][0]);
        expect(solid.map((wedge) => [wedge.layer, ...wedge[side]])).toEqual(
          strata.map(({ layer, bottomDepth }, i) => [layer, strata[i - 1]?.bottomDepth ?? 0, bottomDepth]),
        );
      }
    }
  }
});

test("levels are linear between points and flat beyond the ends", () => {
  expect([-10, 0, 25, 100, 130].map((station) => levelsAt(points, station).ground)).toEqual([2, 2, 2.5, 4, 4]);
});

test("a lone hole stands for the whole route, hung from the ground line", () => {
  const hole = { id: "ZK1", station: 50, offset: 0, waterDepth: null, strata: log(["1", 3]) };
  expect(layerOutlines([hole], points).map(({ outline }) => outline.join(" "))).toEqual([
    "0,2 50,3 50,0 0,-1",
    "50,3 100,4 100,1 50,0",
  ]);
});

test("chainage follows a broken chain", () => {
  const stationing = { prefix: "ZK", breaks: [{ arriving: 1200, onward: 1250 }] };
  expect([-20, 5, 1200, 1210].map((station) => chainage(stationing, station))).toEqual([
    "-ZK0+020",
    "ZK0+005",
    "ZK1+200",
    "ZK1+260",
  ]);
});
