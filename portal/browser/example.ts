import { readFileSync } from "node:fs";

const FOLDER = new URL("../../examples/zhejiang-expressway/", import.meta.url);

function lines(name: string): string[] {
  return readFileSync(new URL(name, FOLDER), "utf8").trimEnd().split(/\r?\n/);
}

export function csv(name: string, rows: string[]) {
  return { name, mimeType: "text/csv", buffer: Buffer.from(rows.join("\n")) };
}

/** The heading, and the rows that lie around the first bridge. A short route keeps the test quick. */
function aroundTheBridge(name: string): string[] {
  return lines(name).filter((row) =>
    [...row.matchAll(/K\d\+\d{3}/g)].every(([chainage]) => chainage >= "K1+700" && chainage <= "K2+300"),
  );
}

export const files = [
  ...["holes.csv", "strata.csv", "lab.csv", "vane.csv", "spt.csv"].map((name) => csv(name, lines(name))),
  ...["route.csv", "structures.csv"].map((name) => csv(name, aroundTheBridge(name))),
];

/** What the example's engineer enters, by the label of its field, in which layer ②1 is 2-1. */
export const entries = new Map(
  lines("entries/parameters.csv").map((row) => {
    const [circled = "", parameter, value = ""] = row.split(",");
    const layer = [...circled.normalize("NFKC")].join("-");
    return [`${layer} ${parameter}`, value];
  }),
);
