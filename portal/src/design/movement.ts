import type { Text } from "../api/model";

/** What the two settlements of a performance are called: the loess methods report collapse in their place. */
export function movement(designs: { method: string | null }[]): { total: Text; left: Text } {
  return designs.some(({ method }) => method?.includes("loess"))
    ? {
        total: { zh: "总湿陷量 (mm)", en: "Total collapse (mm)" },
        left: { zh: "剩余湿陷量 (mm)", en: "Residual collapse (mm)" },
      }
    : {
        total: { zh: "总沉降 (mm)", en: "Total settlement (mm)" },
        left: { zh: "工后沉降 (mm)", en: "Post-construction (mm)" },
      };
}
