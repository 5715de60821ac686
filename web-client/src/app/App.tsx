import { lazy, Suspense } from "react";
import { Route } from "wouter";
import { SignedIn } from "../accounts/session";
import type { Session } from "../api/accounts";
import { useGet } from "../api/queries";
import { Loading } from "../design/Notice";

const ListPage = lazy(() => import("../editor/ListPage"));

export function App() {
  const account = useGet<Session>("/api/session").data?.account;
  if (!account) return <Loading />;
  return (
    <SignedIn value={account}>
      <Suspense fallback={<Loading />}>
        <Route path="/incidents/:incident/periods/:period/lists/:list/*?">
          {({ incident, period, list }) => (
            <ListPage key={`${incident}/${period}/${list}`} incident={incident} period={period} list={list} />
          )}
        </Route>
      </Suspense>
    </SignedIn>
  );
}
