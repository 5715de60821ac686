import { useQuery } from "@tanstack/react-query";
import type { Session } from "../api/accounts";
import { sessionPath } from "../api/http";
import { useGet } from "../api/queries";
import { Form } from "../design/Form";
import { Loading, ProblemNotice } from "../design/Notice";
import { useFields } from "../design/useFields";
import { t } from "../i18n";
import { Entrance } from "./Entrance";
import { PasswordField } from "./PasswordField";
import { enter, useLinkSecret } from "./session";
import { UsernameField } from "./UsernameField";

export function SignInPage() {
  const link = useLinkSecret();
  const session = useGet<Session>(sessionPath);
  const [credentials, bind] = useFields({ username: "", password: "" });
  // A query rather than an effect, so that a link is spent once however often this renders.
  const byLink = useQuery({
    queryKey: ["sign-in link", link],
    queryFn: () => enter(sessionPath, { link }).then(() => true),
    enabled: link !== "" && session.isFetched,
    refetchOnWindowFocus: false,
    staleTime: Infinity,
  });

  if (!session.isFetched || (link && !byLink.error)) return <Loading />;
  if (session.data?.setupNeeded)
    return <Entrance title={t("accounts.setup.title")} text={t("accounts.setup.needsLink")} />;
  return (
    <Entrance title={t("accounts.signIn")}>
      <ProblemNotice problem={byLink.error} />
      <Form submitLabel={t("accounts.signIn")} onSubmit={() => enter(sessionPath, credentials)}>
        <UsernameField {...bind("username")} autoComplete="username" autoFocus />
        <PasswordField {...bind("password")} label={t("accounts.password")} />
      </Form>
      <p className="muted small">{t("accounts.forgotten")}</p>
    </Entrance>
  );
}
