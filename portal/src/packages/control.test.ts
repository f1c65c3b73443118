import { expect, test } from "vitest";
import { moved } from "./control";

const volumes = [
  { title: "", contents: ["a", "b"] },
  { title: "", contents: ["c"] },
];
const after = (id: string, by: 1 | -1) => moved(volumes, id, by).map(({ contents }) => contents.join(""));

test("a sheet moves within its volume, passes into the next, and stops at the ends", () => {
  expect(after("a", 1)).toEqual(["ba", "c"]);
  expect(after("b", 1)).toEqual(["a", "bc"]);
  expect(after("c", -1)).toEqual(["abc", ""]);
  expect(after("a", -1)).toEqual(["ab", "c"]);
  expect(after("c", 1)).toEqual(["ab", "c"]);
});
