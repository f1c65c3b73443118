import { Tag } from "antd";
import { Link } from "react-router";
import { useCatalogue } from "../api/catalogue";
import type { TaskView } from "../api/contracts";
import { useTasks } from "../api/queries";
import { useText } from "../language/language";
import { eventOf } from "../process/events";
import { Due, names } from "../process/Holder";
import { processAddress, useNotices } from "../process/records";
import { Failure } from "../ui/Failure";
import { moment } from "../ui/format";
import { Heading } from "../ui/Heading";
import { Loaded, Nothing } from "../ui/Loaded";
import { Panel } from "../ui/Panel";

/** A stop of filling comes first, then what is overdue, and otherwise what has waited longest. */
const urgency = ({ site, holding }: TaskView) => (site?.kind === "STOP_FILLING" ? 2 : 0) + Number(holding.overdue);

export function InboxPage() {
  const t = useText();
  return (
    <>
      <Heading title={t("待办", "Inbox")} />
      <Loaded query={useTasks()}>
        {(tasks) =>
          tasks.length === 0 ? (
            <Nothing what={t("没有等待你处理的任务。", "No task is waiting for you.")} />
          ) : (
            <ul className="panel plain ruled inbox">
              {tasks
                .toSorted((a, b) => urgency(b) - urgency(a))
                .map((task) => (
                  <Task key={task.id} task={task} />
                ))}
            </ul>
          )
        }
      </Loaded>
      <Reminders />
    </>
  );
}

function Task({ task }: { task: TaskView }) {
  const t = useText();
  const { word } = useCatalogue();
  const { designRevision, openComments, site, holding } = task;
  return (
    <li>
      <div className="row">
        <Link to={`/projects/${task.project}/tasks/${task.id}`}>
          <b>{word("Activity", task.activity)}</b> · {task.projectName}
        </Link>
        {site?.kind === "STOP_FILLING" && <Tag className="bad">{t("报警", "Alarm")}</Tag>}
        {task.returned && <Tag className="caution">{t("曾被退回", "Was returned")}</Tag>}
        {holding.assignee && <Tag className="chosen">{t("指派给你", "Assigned to you")}</Tag>}
        <span className="push">
          <Due at={holding.dueAt} overdue={holding.overdue} />
        </span>
      </div>
      <p className="quiet">
        {[
          t(task.title),
          site && t(site.summary),
          designRevision && t(`设计第 ${designRevision} 版`, `revision ${designRevision}`),
          openComments && t(`${openComments} 条意见待答复`, `${openComments} unanswered`),
          moment(task.createdAt),
        ]
          .filter(Boolean)
          .join(" · ")}
      </p>
    </li>
  );
}

function Reminders() {
  const t = useText();
  const { word } = useCatalogue();
  const { data: notices = [], error } = useNotices();
  if (notices.length === 0) return <Failure error={error} />;
  return (
    <Panel
      title={t("提醒", "Reminders")}
      note={t("办完或调整期限后消失", "Each goes when its step is done or its deadline is moved")}
    >
      <ul className="plain ruled">
        {notices.map((notice) => (
          <li key={notice.id} className="row">
            <Tag className={notice.kind === "REMINDED" ? "caution" : "bad"}>{t(eventOf(notice.kind))}</Tag>
            <Link to={processAddress(notice.project, notice.process)}>
              {notice.projectName} · {t(notice.title)} · {word("Activity", notice.activity)}
            </Link>
            {notice.task && names(notice.holders, t, 3)}
            <span className="push">
              <Due at={notice.due} overdue={false} />
            </span>
          </li>
        ))}
      </ul>
    </Panel>
  );
}
