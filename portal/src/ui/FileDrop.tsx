import { Button } from "antd";
import { type ReactNode, useRef } from "react";

interface Props {
  /** The words on the button, which name the region too. */
  label: string;
  /** What the files should be. */
  about: ReactNode;
  busy: boolean;
  /** The next step is among the children, so the button stands back. */
  chosen?: boolean;
  onFiles: (files: File[]) => void;
  children: ReactNode;
}

/** Takes files from a chooser, or dropped anywhere on it, the preview below included. */
export function FileDrop({ label, about, busy, chosen, onFiles, children }: Props) {
  const chooser = useRef<HTMLInputElement>(null);
  const take = (files: FileList | null) => {
    if (files?.length) onFiles([...files]);
  };
  return (
    <section
      className="stack"
      aria-label={label}
      onDragOver={(event) => event.preventDefault()}
      onDrop={(event) => {
        event.preventDefault();
        take(event.dataTransfer.files);
      }}
    >
      <div className="drop">
        <input
          ref={chooser}
          type="file"
          multiple
          hidden
          onChange={({ target }) => {
            take(target.files);
            target.value = "";
          }}
        />
        <Button type={chosen ? "default" : "primary"} loading={busy} onClick={() => chooser.current?.click()}>
          {label}
        </Button>
        {about}
      </div>
      {children}
    </section>
  );
}
