import { Input, Tag } from "antd";
import { Link, Outlet, useParams, useSearchParams } from "react-router";
import { useCatalogue } from "../api/catalogue";
import { useText } from "../language/language";
import { Grid } from "../ui/Grid";
import { Loaded } from "../ui/Loaded";
import { Panel } from "../ui/Panel";
import { type Account, useAccounts } from "./accounts";

/** The institute's users, beside the form of the one that the address names. */
export function UsersPage() {
  const t = useText();
  const { word } = useCatalogue();
  const { account: open } = useParams();
  const [query, setQuery] = useSearchParams();
  const roles = (account: Account) => account.roles.map((role) => word("Role", role)).join(t("、", ", "));
  const sought = (query.get("find") ?? "").trim().toLowerCase();
  const standing = ({ enabled, passwordTemporary }: Account) => {
    if (!enabled) return <Tag className="unknown">{t("已停用", "Disabled")}</Tag>;
    return passwordTemporary ? (
      <Tag className="caution">{t("临时密码", "Temporary password")}</Tag>
    ) : (
      t("正常", "Active")
    );
  };
  return (
    <div className="beside">
      <Outlet />
      <Panel
        title={t("用户", "Users")}
        actions={
          <>
            <Input
              className="find"
              type="search"
              aria-label={t("查找用户", "Find a user")}
              placeholder={t("姓名、账号或角色", "Name, account or role")}
              defaultValue={query.get("find") ?? ""}
              onChange={({ target }) => setQuery(target.value ? { find: target.value } : {}, { replace: true })}
            />
            <Link className="call" to="new">
              {t("新增用户", "Add a user")}
            </Link>
          </>
        }
      >
        <Loaded query={useAccounts()}>
          {(accounts) => (
            <Grid
              rows={accounts.filter((a) => `${a.name} ${a.username} ${roles(a)}`.toLowerCase().includes(sought))}
              identity={(account) => account.id}
              marked={(account) => account.id === open}
              empty={t("没有符合条件的用户", "No user matches")}
              pageSize={50}
              columns={[
                { title: t("姓名", "Name"), cell: (a) => <Link to={`${a.id}?${query}`}>{a.name}</Link> },
                { title: t("角色", "Roles"), cell: roles, prose: true },
                { title: t("状态", "State"), cell: standing },
                { title: t("账号", "Account"), cell: (account) => account.username },
              ]}
            />
          )}
        </Loaded>
      </Panel>
    </div>
  );
}
