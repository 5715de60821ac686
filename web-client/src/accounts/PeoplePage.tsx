import { Plus } from "lucide-react";
import { useState } from "react";
import type { Account } from "../api/accounts";
import { useGet } from "../api/queries";
import { Button } from "../design/Button";
import { FormDialog } from "../design/Dialog";
import { Checkbox, TextField } from "../design/fields";
import { Loaded } from "../design/Loaded";
import { Page, PageHeading } from "../design/Page";
import { Table } from "../design/Table";
import { useFields } from "../design/useFields";
import { t } from "../i18n";
import { NewPasswordField } from "./PasswordField";
import { PersonRow } from "./PersonRow";
import { useAccount } from "./session";
import { UsernameField } from "./UsernameField";
import { addUser, usersPath } from "./users";

export default function PeoplePage() {
  const query = useGet<{ users: Account[] }>(usersPath);
  const { administrator } = useAccount();
  const [adding, setAdding] = useState(false);
  const columns = [
    { label: t("accounts.name") },
    { label: t("accounts.username") },
    { label: t("accounts.access") },
    { label: t("common.actions"), className: "actions" },
  ];
  return (
    <Page title={t("accounts.people")}>
      <PageHeading title={t("accounts.people")} detail={t("accounts.peopleText")}>
        {administrator && (
          <Button variant="primary" onPress={() => setAdding(true)}>
            <Plus />
            {t("accounts.add.title")}
          </Button>
        )}
      </PageHeading>
      <Loaded query={query}>
        {({ users }) => (
          <Table label={t("accounts.people")} columns={columns}>
            {users.map((user) => (
              <PersonRow key={user.id} user={user} />
            ))}
          </Table>
        )}
      </Loaded>
      {adding && <AddPerson onClose={() => setAdding(false)} />}
    </Page>
  );
}

function AddPerson({ onClose }: { onClose: () => void }) {
  const [user, bind] = useFields({ name: "", username: "", password: "", administrator: false });
  return (
    <FormDialog
      title={t("accounts.add.title")}
      submitLabel={t("accounts.add.submit")}
      onSubmit={() => addUser(user)}
      onClose={onClose}
    >
      <TextField
        {...bind("name")}
        label={t("accounts.name")}
        description={t("accounts.nameHint")}
        isRequired
        autoFocus
      />
      <UsernameField {...bind("username")} />
      <NewPasswordField {...bind("password")} label={t("accounts.add.password")} />
      <Checkbox checked={user.administrator} onChange={bind("administrator").onChange}>
        {t("accounts.add.administrator")}
      </Checkbox>
    </FormDialog>
  );
}
