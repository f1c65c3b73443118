import { Alert } from "antd";
import type { ReactNode } from "react";
import { Refusal } from "../api/http";
import { useText } from "../language/language";
import { Problems } from "./Problems";

export function isConflict(error: Error | null): boolean {
  return error instanceof Refusal && error.problem.code === "conflict";
}

/** Why a request did not go through, in the server's words. Nothing, without an error. */
export function Failure({ error, action }: { error: Error | null; action?: ReactNode }) {
  const t = useText();
  if (!error) return null;
  const problem = error instanceof Refusal ? error.problem : null;
  const message = problem ? t(problem.message) : error.message;
  if (problem?.status === 409) {
    const title = isConflict(error)
      ? t("冲突：他人已先行更改，本次操作未生效", "Conflict: someone changed this first, and nothing was saved")
      : t("冲突：当前状态不允许此操作", "Conflict: this cannot be done as things stand");
    return <Alert type="warning" showIcon title={title} description={message} action={action} />;
  }
  return (
    <div className="stack">
      <Alert type="error" showIcon title={message} action={action} />
      {problem && problem.problems.length > 0 && <Problems problems={problem.problems} />}
    </div>
  );
}
