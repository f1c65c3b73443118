import { useText } from "../language/language";
import type { Catalogue } from "./contracts";
import { useCatalogueQuery } from "./queries";

/** The server's names, units, ranges and defaults. The shell shows no page before they have come. */
export function useCatalogue() {
  const t = useText();
  const catalogue = useCatalogueQuery().data as Catalogue;
  const choices = (type: string) =>
    (catalogue.labels[type] ?? []).map(({ id, label }) => ({ value: id, label: t(label) }));
  return {
    ...catalogue,
    /** The constants of an enum, for a select. */
    choices,
    /** A constant of an enum, in words. */
    word: (type: string, id: string) => choices(type).find(({ value }) => value === id)?.label ?? id,
  };
}
