import { type ReactNode, useId } from "react";

/** A control under its label. The control takes the id that it is given. */
export function Field({ name, children }: { name: string; children: (id: string) => ReactNode }) {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>{name}</label>
      {children(id)}
    </div>
  );
}
