import type { UseQueryResult } from "@tanstack/react-query";
import { Button, Empty, Skeleton } from "antd";
import type { ReactNode } from "react";
import { useText } from "../language/language";
import { Failure } from "./Failure";

/** The loading and error states of a view. When a later reading fails, what was read before stays under the error. */
export function Loaded<Data>({
  query,
  children,
}: {
  query: UseQueryResult<Data>;
  children: (data: Data) => ReactNode;
}) {
  const t = useText();
  const retry = (
    <Button size="small" onClick={() => query.refetch()}>
      {t("重试", "Try again")}
    </Button>
  );
  return (
    <>
      <Failure error={query.error} action={retry} />
      {query.isPending && (
        <div className="loading" role="status" aria-label={t("正在载入", "Loading")}>
          <Skeleton active title={false} />
        </div>
      )}
      {query.data !== undefined && children(query.data)}
    </>
  );
}

/** The empty state of a view: what is absent, and the way on. */
export function Nothing({ what, children }: { what: string; children?: ReactNode }) {
  return (
    <div className="panel">
      <Empty image={Empty.PRESENTED_IMAGE_SIMPLE} description={what}>
        {children}
      </Empty>
    </div>
  );
}
