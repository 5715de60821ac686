import { useEffect, useState, type ReactNode } from "react";
import { Redirect } from "wouter";
import type { Account, Session } from "../api/accounts";
import { request, sessionPath } from "../api/http";
import { queries, refresh, useGet } from "../api/queries";
import { Button } from "../design/Button";
import { Dialog } from "../design/Dialog";
import { Form } from "../design/Form";
import { Loading, ProblemNotice } from "../design/Notice";
import { t } from "../i18n";
import { connection, useConnection } from "../live";
import { useOwner } from "../offline/useOwner";
import { Entrance } from "./Entrance";
import { PasswordField } from "./PasswordField";
import { SignedIn } from "./session";

/** Shows `children` to someone who is signed in. If their sign-in ends, the page stays, with any unsent edits. */
export function SessionGate({ children }: { children: ReactNode }) {
  const { data: session, error, failureCount, refetch } = useGet<Session>(sessionPath);
  const owner = useOwner(session, failureCount > 0);
  const current = session?.account ?? null;
  useRecheckWhileCutOff();

  if (owner) {
    return (
      <SignedIn value={owner}>
        {children}
        {session && current?.id !== owner.id && <SignInAgain account={owner} successor={current} />}
      </SignedIn>
    );
  }
  if (session && !current) {
    const next = location.pathname + location.search;
    return <Redirect replace to={next === "/" ? "/sign-in" : `/sign-in?${new URLSearchParams({ next }).toString()}`} />;
  }
  if (!error) return <Loading />;
  return (
    <Entrance title={t("accounts.unreachable")}>
      <ProblemNotice problem={error} />
      <Button onPress={() => void refetch()}>{t("common.retry")}</Button>
    </Entrance>
  );
}

/** A browser does not say why a socket was turned away, nor whose a new one is, so ask over HTTP. */
function useRecheckWhileCutOff() {
  const status = useConnection();
  useEffect(() => {
    if (status === "online" || status === "connecting") return;
    const recheck = () => void refresh(sessionPath);
    recheck();
    const timer = setInterval(recheck, 5_000);
    return () => {
      clearInterval(timer);
      recheck();
    };
  }, [status]);
}

/** `successor` is whoever has since signed in from another tab of this browser. */
function SignInAgain({ account, successor }: { account: Account; successor: Account | null }) {
  const [password, setPassword] = useState("");
  // Whichever tab the owner signs in from, this one's socket may still be the successor's.
  useEffect(() => () => connection.restart(), []);
  async function signIn() {
    await request("POST", sessionPath, { username: account.username, password });
    await queries.invalidateQueries();
  }
  return (
    <Dialog title={t("accounts.ended.title")}>
      <p className="muted">{t("accounts.ended.text", { name: account.name })}</p>
      <Form submitLabel={t("accounts.signIn")} onSubmit={signIn}>
        <PasswordField label={t("accounts.password")} value={password} onChange={setPassword} autoFocus />
      </Form>
      {successor ? (
        <Button onPress={() => location.reload()}>{t("accounts.ended.switch", { name: successor.name })}</Button>
      ) : (
        <a href="/sign-in">{t("accounts.ended.other")}</a>
      )}
    </Dialog>
  );
}
