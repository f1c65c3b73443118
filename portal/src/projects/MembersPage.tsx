import { useMutation } from "@tanstack/react-query";
import { Button } from "antd";
import { useNavigate } from "react-router";
import { call, path } from "../api/http";
import { refresh, useUsers } from "../api/queries";
import { useText } from "../language/language";
import { userId } from "../session/session";
import { useKept } from "../session/useKept";
import { Failure, isConflict } from "../ui/Failure";
import { Loaded } from "../ui/Loaded";
import { Panel } from "../ui/Panel";
import { MemberPicker } from "./MemberPicker";
import { useProject } from "./project";

/** What the user changed, apart from the list itself, so that after a conflict it applies to the newer list. */
interface Change {
  version: number;
  added: string[];
  removed: string[];
}

export function MembersPage() {
  const t = useText();
  const project = useProject();
  return (
    <Panel title={t("成员", "Members")} note={t("只有成员能看到本项目", "Only members can see this project")}>
      <div className="stack narrow">
        {project.actions.includes("EDIT_MEMBERS") ? (
          <MembersForm />
        ) : (
          <MemberPicker users={project.members} chosen={[]} />
        )}
      </div>
    </Panel>
  );
}

function MembersForm() {
  const t = useText();
  const navigate = useNavigate();
  const project = useProject();
  const [change, keep] = useKept<Change>(`members.${project.id}`);
  const present = project.members.map((member) => member.id);
  const members = [...new Set([...present, ...(change?.added ?? [])])].filter((id) => !change?.removed.includes(id));
  const choose = (chosen: string[]) =>
    keep({
      version: change?.version ?? project.version,
      added: chosen.filter((id) => !present.includes(id)),
      removed: present.filter((id) => !chosen.includes(id)),
    });
  const saving = useMutation({
    mutationFn: (version: number) => call("PUT", path`/projects/${project.id}/members`, { version, members }),
    onSuccess: async () => {
      await (members.includes(userId()) ? refresh(project.id) : navigate("/projects"));
      keep(null);
    },
    onError: (error) => (isConflict(error) ? refresh(project.id) : undefined),
  });
  const conflict = isConflict(saving.error);
  return (
    <>
      <Loaded query={useUsers()}>
        {(users) => (
          <MemberPicker
            users={[...users, ...project.members.filter((member) => !users.some((user) => user.id === member.id))]}
            chosen={members}
            onChange={choose}
          />
        )}
      </Loaded>
      <Failure error={saving.error} />
      {conflict && (
        <p>
          {t(
            "上表已是最新名单加上你的修改，核对后可再次保存。",
            "The list now shows the latest members with your changes. Check it and save again.",
          )}
        </p>
      )}
      <div className="row">
        <Button
          type="primary"
          disabled={!change}
          loading={saving.isPending}
          onClick={() => saving.mutate(change && !conflict ? change.version : project.version)}
        >
          {t("保存", "Save")}
        </Button>
        <span role="status">{saving.isSuccess && !change && t("已保存", "Saved")}</span>
      </div>
    </>
  );
}
