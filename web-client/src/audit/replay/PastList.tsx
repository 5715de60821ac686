import type { Incident } from "../../api/incident";
import type { ListAddress } from "../../api/paths";
import { Problem } from "../../api/problem";
import { LinkButton } from "../../design/Button";
import { EmptyState, Loading, ProblemNotice } from "../../design/Notice";
import { t } from "../../i18n";
import { WriterPanel } from "../writers/WriterPanel";
import { Forms, writtenBy } from "./Forms";
import { replayPath, type Moment } from "./moment";
import { ReceivedPanel } from "./ReceivedPanel";
import { SignedPanel } from "./SignedPanel";
import { StepPanel } from "./StepPanel";
import { useMarkInView, usePastList } from "./usePastList";

interface Props {
  incident: Incident;
  moment: Moment;
}

/** One list as it stood, with who had written, signed and got it by then. */
export function PastList({ incident, moment, address }: Props & { address: ListAddress }) {
  const { position: at, step, asked } = moment;
  const { data, error, isPlaceholderData } = usePastList({ address, at, inForce: asked.inForce, step });
  const frame = useMarkInView(asked.at === undefined ? undefined : data);
  return (
    <>
      <div ref={frame} className="desk-main past" aria-busy={isPlaceholderData}>
        {data ? (
          <Forms {...data} inForce={asked.inForce} />
        ) : (
          <Absent incident={incident} moment={moment} problem={error} />
        )}
      </div>
      <div className="desk-aside">
        <StepPanel incident={incident} moment={moment} />
        {data && <SignedPanel list={data.list} zone={incident.timeZone} />}
        {data && data.list.revision > 0 && <ReceivedPanel list={data.list} zone={incident.timeZone} />}
        {data && (
          <WriterPanel
            incident={incident}
            address={address}
            content={data.content}
            at={writtenBy(data, asked.inForce)}
            startOpen
          />
        )}
      </div>
    </>
  );
}

/** Why there was nothing to see at that moment, and where there is something. */
export function Absent({ incident, moment, problem }: Props & { problem: unknown }) {
  if (problem === null) return <Loading />;
  if (!(problem instanceof Problem) || problem.status !== 404) return <ProblemNotice problem={problem} />;
  const { asked, period, next } = moment;
  const unapproved = problem.code === "no-such-revision";
  const action = (
    <>
      {unapproved && (
        <LinkButton href={replayPath(incident.incident, { ...asked, period, inForce: false })}>
          {t("replay.showDraft")}
        </LinkButton>
      )}
      {next !== null && (
        <LinkButton href={replayPath(incident.incident, { ...asked, period, at: next })}>
          {t("replay.skipAhead")}
        </LinkButton>
      )}
    </>
  );
  return (
    <EmptyState title={t(unapproved ? "replay.notApproved" : "replay.notYet")} action={action}>
      {t("replay.absentText")}
    </EmptyState>
  );
}
