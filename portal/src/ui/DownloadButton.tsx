import { useMutation } from "@tanstack/react-query";
import { Button } from "antd";
import { download } from "../api/http";
import { Failure } from "./Failure";

/** Saves the file at an API path. Without a label it is a link that bears the file's name. */
export function DownloadButton({ from, name, label }: { from: string; name: string; label?: string }) {
  const saving = useMutation({ mutationFn: () => download(from, name.replaceAll("/", "-")) });
  return (
    <>
      <Button
        type={label ? "primary" : "link"}
        size={label ? undefined : "small"}
        loading={saving.isPending}
        onClick={() => saving.mutate()}
      >
        {label ?? name}
      </Button>
      <Failure error={saving.error} />
    </>
  );
}
