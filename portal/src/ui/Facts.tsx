import type { ReactNode } from "react";

/** Headline values under their names. */
export function Facts({ items }: { items: ([name: string, value: ReactNode] | false)[] }) {
  return (
    <dl className="facts">
      {items
        .filter((item) => item !== false)
        .map(([name, value]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
    </dl>
  );
}
