import { useMutation } from "@tanstack/react-query";
import { Alert, Button, Select, Tag } from "antd";
import { useState } from "react";
import { Link } from "react-router";
import { useCatalogue } from "../api/catalogue";
import type { Holding, Person } from "../api/contracts";
import { call, path } from "../api/http";
import { refresh } from "../api/queries";
import { type Translate, useText } from "../language/language";
import { useProject } from "../projects/project";
import { Failure } from "../ui/Failure";
import { moment } from "../ui/format";
import { useNotice } from "../ui/notice";
import { span } from "./standing";

export function names(people: Person[], t: Translate, most = people.length): string {
  if (people.length > most)
    return names(people.slice(0, most), t) + t(`等 ${people.length} 人`, ` and ${people.length - most} more`);
  return people.length === 0 ? t("无人可办", "nobody") : people.map(({ name }) => name).join(t("、", ", "));
}

/** A deadline, or how long ago it passed. The server says which. */
export function Due({ at, overdue }: { at: string | null | undefined; overdue: boolean | undefined }) {
  const t = useText();
  if (!overdue) return at ? <span className="quiet">{t(`期限 ${moment(at)}`, `due ${moment(at)}`)}</span> : null;
  const late = at ? t(span(Date.now() - Date.parse(at))) : "";
  return (
    <Tag className="bad" title={at ? moment(at) : undefined}>
      {t(`逾期 ${late}`, `Overdue ${late}`)}
    </Tag>
  );
}

interface Props {
  task: string;
  role: string;
  since: string;
  holding: Holding;
}

/** Who has an open task, since when and until when. A lead can give it to someone else. */
export function Holder({ task, role, since, holding }: Props) {
  const t = useText();
  const { id } = useProject();
  const needed = useCatalogue().word("Role", role);
  if (holding.holders.length === 0) {
    return (
      <Alert
        type="warning"
        showIcon
        title={t(
          `此任务无人能办理：需要一名有“${needed}”角色、且未在前面签署过的成员。`,
          `Nobody can take this task: it needs a member with the role ${needed} who has not signed before.`,
        )}
        action={<Link to={`/projects/${id}/members`}>{t("调整成员", "Change the members")}</Link>}
      />
    );
  }
  const who = names(holding.holders, t);
  return (
    <div className="row">
      {t(`自 ${moment(since)} 起等待：${who}`, `Waiting since ${moment(since)} for ${who}`)}
      {holding.assignee && <Tag className="chosen">{t("已指派", "Assigned")}</Tag>}
      <Due at={holding.dueAt} overdue={holding.overdue} />
      <Link to={`/projects/${id}/tasks/${task}`}>{t("打开任务", "Open the task")} →</Link>
      {holding.candidates.length > 0 && <Reassign key={task} task={task} holding={holding} />}
    </div>
  );
}

function Reassign({ task, holding }: { task: string; holding: Holding }) {
  const t = useText();
  const notice = useNotice();
  const { id } = useProject();
  const present = holding.assignee?.id ?? "";
  const [chosen, choose] = useState<string | null>(null);
  const giving = useMutation({
    mutationFn: () => call("PUT", path`/tasks/${task}/assignee`, { assignee: chosen || null }),
    onSuccess: async () => {
      await refresh(id);
      choose(null);
      notice(t("已改派", "Reassigned"));
    },
  });
  return (
    <div className="row push">
      <Select
        size="small"
        aria-label={t("办理人", "Assignee")}
        popupMatchSelectWidth={false}
        value={chosen ?? present}
        options={[
          { value: "", label: t("该角色的任何成员", "Any member with the role") },
          ...holding.candidates.map((person) => ({ value: person.id, label: person.name })),
        ]}
        onChange={choose}
      />
      <Button
        size="small"
        disabled={(chosen ?? present) === present}
        loading={giving.isPending}
        onClick={() => giving.mutate()}
      >
        {t("改派", "Reassign")}
      </Button>
      <Failure error={giving.error} />
    </div>
  );
}
