import { useMutation } from "@tanstack/react-query";
import { Button } from "antd";
import type { ReactNode } from "react";
import { call } from "../api/http";
import { refresh } from "../api/queries";
import { useText } from "../language/language";
import { useProject } from "../projects/project";
import { useKept } from "../session/useKept";
import { Failure, isConflict } from "../ui/Failure";
import { Loaded } from "../ui/Loaded";
import { useArrangement, useBase } from "./control";

interface Props<Value> {
  part: string;
  children: (value: Value, change: (changed: Partial<Value>) => void) => ReactNode;
}

/** Loads, edits and saves a versioned arrangement. Unsaved changes outlive the page. */
export function Arrangement<Value extends { version: number }>({ part, children }: Props<Value>) {
  const t = useText();
  const { id } = useProject();
  const base = useBase();
  const [draft, keep] = useKept<Value>(`packages.${id}.${part}`);
  const saving = useMutation({
    mutationFn: (value: Value) => call("PUT", `${base}/${part}`, value),
    onSuccess: async () => {
      await refresh(id);
      keep(null);
    },
    onError: (error) => (isConflict(error) ? refresh(id) : undefined),
  });
  const discard = () => {
    keep(null);
    saving.reset();
  };
  return (
    <Loaded query={useArrangement<Value>(part)}>
      {(saved) => (
        <div className="stack">
          {children(draft ?? saved, (changed) => keep({ ...(draft ?? saved), ...changed }))}
          <Failure error={saving.error} />
          <div className="row">
            <Button
              type="primary"
              disabled={!draft}
              loading={saving.isPending}
              onClick={() => draft && saving.mutate(draft)}
            >
              {t("保存", "Save")}
            </Button>
            <Button disabled={!draft} onClick={discard}>
              {t("放弃修改", "Discard changes")}
            </Button>
            <span role="status">{saving.isSuccess && !draft && t("已保存", "Saved")}</span>
          </div>
        </div>
      )}
    </Loaded>
  );
}
