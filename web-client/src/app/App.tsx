import { lazy, Suspense } from "react";
import { Route, Switch } from "wouter";
import { AccountMenu } from "../accounts/AccountMenu";
import { ResetPage } from "../accounts/ResetPage";
import { SessionGate } from "../accounts/SessionGate";
import { SetupPage } from "../accounts/SetupPage";
import { SignInPage } from "../accounts/SignInPage";
import { DeadEnd } from "../design/DeadEnd";
import { Loading } from "../design/Notice";
import { BarEnd } from "../design/Page";
import { t } from "../i18n";
import { BarSigns } from "../offline/BarSigns";
import { SearchLink } from "../planning/search/SearchLink";

const AccountPage = lazy(() => import("../accounts/AccountPage"));
const PeoplePage = lazy(() => import("../accounts/PeoplePage"));
const IncidentsPage = lazy(() => import("../incidents/IncidentsPage"));
const MembersPage = lazy(() => import("../incidents/MembersPage"));
const QueuePage = lazy(() => import("../approval/QueuePage"));
const PeriodsPage = lazy(() => import("../planning/periods/PeriodsPage"));
const PeriodPage = lazy(() => import("../planning/periods/PeriodPage"));
const BoardPage = lazy(() => import("../planning/board/BoardPage"));
const WorksheetPage = lazy(() => import("../planning/worksheet/WorksheetPage"));
const FactsPage = lazy(() => import("../planning/facts/FactsPage"));
const ReadinessPage = lazy(() => import("../planning/readiness/ReadinessPage"));
const RadioPage = lazy(() => import("../planning/radio/RadioPage"));
const RosterPage = lazy(() => import("../planning/roster/RosterPage"));
const SearchPage = lazy(() => import("../planning/search/SearchPage"));
const RecordPage = lazy(() => import("../audit/record/RecordPage"));
const ReplayPage = lazy(() => import("../audit/replay/ReplayPage"));
const HistoryPage = lazy(() => import("../audit/history/HistoryPage"));
const ComparePage = lazy(() => import("../audit/compare/ComparePage"));
const HoursPage = lazy(() => import("../audit/trail/HoursPage"));
const TrailPage = lazy(() => import("../audit/trail/TrailPage"));
const ReceiptsPage = lazy(() => import("../delivery/receipts/ReceiptsPage"));
const GrantsPage = lazy(() => import("../delivery/grants/GrantsPage"));
const WallPage = lazy(() => import("../delivery/wall/WallPage"));
const DisplayPage = lazy(() => import("../delivery/wall/DisplayPage"));
const ListPage = lazy(() => import("../editor/ListPage"));
const UnsentPage = lazy(async () => ({ default: (await import("../editor/ListPage")).UnsentPage }));

const barEnd = (
  <>
    <BarSigns />
    <SearchLink />
    <AccountMenu />
  </>
);

export function App() {
  return (
    <Switch>
      <Route path="/sign-in" component={SignInPage} />
      <Route path="/setup" component={SetupPage} />
      <Route path="/reset" component={ResetPage} />
      <Route path="/wall">
        <Suspense>
          <DisplayPage />
        </Suspense>
      </Route>
      <Route>
        <SessionGate>
          <BarEnd value={barEnd}>
            <Suspense fallback={<Loading />}>
              <Screens />
            </Suspense>
          </BarEnd>
        </SessionGate>
      </Route>
    </Switch>
  );
}

function Screens() {
  return (
    <Switch>
      <Route path="/" component={IncidentsPage} />
      <Route path="/account" component={AccountPage} />
      <Route path="/unsent" component={UnsentPage} />
      <Route path="/people" component={PeoplePage} />
      <Route path="/incidents/:incident">{(ids) => <PeriodsPage {...ids} />}</Route>
      <Route path="/incidents/:incident/roster">{(ids) => <RosterPage {...ids} />}</Route>
      <Route path="/incidents/:incident/search">{(ids) => <SearchPage {...ids} />}</Route>
      <Route path="/incidents/:incident/channels">{(ids) => <RadioPage {...ids} />}</Route>
      <Route path="/incidents/:incident/signing">{(ids) => <QueuePage {...ids} />}</Route>
      <Route path="/incidents/:incident/replay">{(ids) => <ReplayPage {...ids} />}</Route>
      <Route path="/incidents/:incident/history">{(ids) => <HistoryPage {...ids} />}</Route>
      <Route path="/incidents/:incident/compare">{(ids) => <ComparePage {...ids} />}</Route>
      <Route path="/incidents/:incident/hours">{(ids) => <HoursPage {...ids} />}</Route>
      <Route path="/incidents/:incident/trail">{(ids) => <TrailPage {...ids} />}</Route>
      <Route path="/incidents/:incident/links">{(ids) => <GrantsPage {...ids} />}</Route>
      <Route path="/incidents/:incident/people">{(ids) => <MembersPage {...ids} />}</Route>
      <Route path="/incidents/:incident/record">{(ids) => <RecordPage {...ids} />}</Route>
      <Route path="/incidents/:incident/periods/:period">{(ids) => <PeriodPage {...ids} />}</Route>
      <Route path="/incidents/:incident/periods/:period/board">{(ids) => <BoardPage {...ids} />}</Route>
      <Route path="/incidents/:incident/periods/:period/worksheet">{(ids) => <WorksheetPage {...ids} />}</Route>
      <Route path="/incidents/:incident/periods/:period/facts">{(ids) => <FactsPage {...ids} />}</Route>
      <Route path="/incidents/:incident/periods/:period/readiness">{(ids) => <ReadinessPage {...ids} />}</Route>
      <Route path="/incidents/:incident/periods/:period/receipts">{(ids) => <ReceiptsPage {...ids} />}</Route>
      <Route path="/incidents/:incident/periods/:period/wall">{(ids) => <WallPage {...ids} />}</Route>
      <Route path="/incidents/:incident/periods/:period/lists/:list/*?">
        {({ incident, period, list }) => (
          <ListPage key={`${incident}/${period}/${list}`} incident={incident} period={period} list={list} />
        )}
      </Route>
      <Route>
        <DeadEnd title={t("common.notFound")}>{t("common.notFoundText")}</DeadEnd>
      </Route>
    </Switch>
  );
}
