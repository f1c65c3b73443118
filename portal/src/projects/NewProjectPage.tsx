import { useMutation } from "@tanstack/react-query";
import { Button, Input, Select } from "antd";
import { Link, useNavigate } from "react-router";
import { useCatalogue } from "../api/catalogue";
import type { NewProject, ProjectView } from "../api/contracts";
import { call } from "../api/http";
import { useMe, useUsers } from "../api/queries";
import { useText } from "../language/language";
import { useKept } from "../session/useKept";
import { Failure } from "../ui/Failure";
import { Field } from "../ui/Field";
import { Heading } from "../ui/Heading";
import { Loaded } from "../ui/Loaded";
import { MemberPicker } from "./MemberPicker";

export function NewProjectPage() {
  const t = useText();
  const navigate = useNavigate();
  const classes = useCatalogue().choices("RoadClass");
  const me = useMe().data;
  const [kept, keep] = useKept<NewProject>("new-project");
  const draft = kept ?? { name: "", roadClass: classes[0]?.value ?? "", members: [] };
  const creating = useMutation({
    mutationFn: () => call<ProjectView>("POST", "/projects", draft),
    onSuccess: (project) => {
      keep(null);
      return navigate(`/projects/${project.id}/files`);
    },
  });
  return (
    <>
      <Heading title={t("新建项目", "New project")} />
      <form
        className="panel stack narrow"
        onSubmit={(event) => {
          event.preventDefault();
          creating.mutate();
        }}
      >
        <Field name={t("项目名称", "Project name")}>
          {(id) => (
            <Input
              id={id}
              required
              value={draft.name}
              onChange={({ target }) => keep({ ...draft, name: target.value })}
            />
          )}
        </Field>
        <Field name={t("公路等级", "Road class")}>
          {(id) => (
            <Select
              id={id}
              options={classes}
              value={draft.roadClass}
              onChange={(roadClass) => keep({ ...draft, roadClass })}
            />
          )}
        </Field>
        <h2>{t("成员", "Members")}</h2>
        <p className="quiet">
          {t(
            "只有成员能看到本项目并签署。以后可以调整。",
            "Only members see the project and sign. They can be changed later.",
          )}
        </p>
        <Loaded query={useUsers()}>
          {(users) => (
            <MemberPicker
              users={users}
              chosen={draft.members}
              fixed={me?.id}
              onChange={(members) => keep({ ...draft, members })}
            />
          )}
        </Loaded>
        <Failure error={creating.error} />
        <div className="row">
          <Button type="primary" htmlType="submit" loading={creating.isPending}>
            {t("创建", "Create")}
          </Button>
          <Link to="/projects" onClick={() => keep(null)}>
            {t("取消", "Cancel")}
          </Link>
        </div>
      </form>
    </>
  );
}
