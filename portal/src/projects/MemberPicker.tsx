import { Checkbox, Input } from "antd";
import { useState } from "react";
import { useCatalogue } from "../api/catalogue";
import type { User } from "../api/contracts";
import { useText } from "../language/language";
import { type Column, Grid } from "../ui/Grid";

const NEEDED = ["DESIGNER", "CHECKER", "REVIEWER", "APPROVER", "DOCUMENT_CONTROLLER", "MONITOR"];

interface Props {
  users: User[];
  chosen: string[];
  /** Absent for a reader who may not change the members. */
  onChange?: (chosen: string[]) => void;
  /** A member who cannot be left out. */
  fixed?: string;
}

export function MemberPicker({ users, chosen, onChange, fixed }: Props) {
  const t = useText();
  const { word } = useCatalogue();
  const [sought, setSought] = useState("");
  // Those who were members at the start come first, so that no row moves when it is ticked.
  const [first] = useState(new Set([fixed, ...chosen]));
  const name: Column<User>["cell"] = (user) =>
    onChange ? (
      <Checkbox
        checked={user.id === fixed || chosen.includes(user.id)}
        disabled={user.id === fixed}
        onChange={({ target }) =>
          onChange(target.checked ? [...chosen, user.id] : chosen.filter((id) => id !== user.id))
        }
      >
        {user.name}
      </Checkbox>
    ) : (
      user.name
    );
  const members = users.filter(({ id }) => !onChange || id === fixed || chosen.includes(id));
  const lacking = NEEDED.filter((role) => !members.some(({ roles }) => roles.includes(role)));
  const list = (roles: string[]) => roles.map((role) => word("Role", role)).join(t("、", ", "));
  const found = users
    .filter((user) =>
      `${user.name} ${user.username} ${list(user.roles)}`.toLowerCase().includes(sought.trim().toLowerCase()),
    )
    .toSorted((a, b) => Number(first.has(b.id)) - Number(first.has(a.id)));
  return (
    <>
      {onChange && (
        <div className="row">
          <Input
            className="find"
            type="search"
            aria-label={t("查找用户", "Find a user")}
            placeholder={t("姓名、账号或角色", "Name, account or role")}
            onChange={({ target }) => setSought(target.value)}
            onPressEnter={(event) => event.preventDefault()}
          />
          <span>{t("已选：", "Chosen: ") + members.map((user) => user.name).join(t("、", ", "))}</span>
        </div>
      )}
      <Grid
        rows={found}
        pageSize={15}
        empty={t("没有符合条件的用户", "No user matches")}
        identity={(user) => user.id}
        columns={[
          { title: t("姓名", "Name"), cell: name },
          { title: t("账号", "Account"), cell: (user) => user.username },
          {
            title: t("角色", "Roles"),
            prose: true,
            cell: (user) => list(user.roles) || t("无角色或已停用", "None, or disabled"),
          },
        ]}
      />
      <p className="quiet" role="status">
        {lacking.length > 0 && t(`成员中尚缺：${list(lacking)}`, `No member has these roles yet: ${list(lacking)}`)}
      </p>
    </>
  );
}
