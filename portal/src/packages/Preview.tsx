import { useQuery } from "@tanstack/react-query";
import { Button, Modal } from "antd";
import { useState } from "react";
import { text } from "../api/http";
import { useText } from "../language/language";
import { Loaded } from "../ui/Loaded";

interface Props {
  title: string;
  /** The address and hash of each page's SVG. */
  pages: { address: string; sha256: string }[];
}

/** Shows a drawing's pages as images, in which nothing can run. */
export function Preview({ title, pages }: Props) {
  const t = useText();
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button type="link" size="small" aria-label={`${t("预览", "Preview")} ${title}`} onClick={() => setOpen(true)}>
        {t("预览", "Preview")}
      </Button>
      <Modal title={title} open={open} onCancel={() => setOpen(false)} footer={null} width="92vw" destroyOnHidden>
        {pages.map((page) => (
          <Page key={page.address} title={title} {...page} />
        ))}
      </Modal>
    </>
  );
}

function Page({ title, address, sha256 }: { title: string; address: string; sha256: string }) {
  const svg = useQuery({ queryKey: [sha256], queryFn: () => text(address), staleTime: Number.POSITIVE_INFINITY });
  return (
    <Loaded query={svg}>
      {(source) => <img src={`data:image/svg+xml,${encodeURIComponent(source)}`} alt={title} width="100%" />}
    </Loaded>
  );
}
