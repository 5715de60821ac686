import { Plus } from "lucide-react";
import { memo, useRef, useState } from "react";
import { sendCommand } from "../../api/commands";
import { BLOCKS } from "../../api/comments";
import { Button } from "../../design/Button";
import { Checkbox, Select } from "../../design/fields";
import { ProblemNotice } from "../../design/Notice";
import { t } from "../../i18n";
import "./comments.css";
import { RemarkForm } from "./RemarkForm";
import { Thread } from "./Thread";
import type { Comments, Draft } from "./useComments";

/** A list's comments, in the order of its blocks. */
export const CommentsPanel = memo(function CommentsPanel({ comments, zone }: { comments: Comments; zone: string }) {
  const { all, writes, draft, setDraft } = comments;
  const [withResolved, setWithResolved] = useState(false);
  const panel = useRef<HTMLElement>(null);
  const resolved = all.filter((each) => each.resolved).length;
  if (!writes && all.length === 0) return null;
  return (
    <section ref={panel} className="panel comments" aria-label={t("comments.title")} tabIndex={-1}>
      <div className="cluster spread">
        <h2>{t("comments.title")}</h2>
        {writes && (
          <Button variant="quiet" onPress={({ target }) => setDraft({ block: "workAssignment", from: target })}>
            <Plus />
            {t("comments.new")}
          </Button>
        )}
      </div>
      {all.length === 0 && <p className="comments-hint muted small">{t("comments.none")}</p>}
      <ProblemNotice problem={comments.problem} />
      {draft && <NewComment comments={comments} draft={draft} />}
      {BLOCKS.flatMap((block) => all.filter((each) => each.block === block)).map((thread) => (
        <Thread
          key={thread.comment}
          thread={thread}
          comments={comments}
          zone={zone}
          withResolved={withResolved}
          onResolved={() => panel.current?.focus({ preventScroll: true })}
        />
      ))}
      {resolved > 0 && (
        <Checkbox checked={withResolved} onChange={setWithResolved}>
          {t("comments.showResolved", { count: resolved })}
        </Checkbox>
      )}
    </section>
  );
});

function NewComment({ comments: { address, setDraft }, draft }: { comments: Comments; draft: Draft }) {
  const { incident, period, list } = address;
  const { block, from } = draft;
  function done() {
    setDraft(null);
    if (from instanceof HTMLElement) from.focus();
  }
  return (
    <RemarkForm
      label={t("comments.text")}
      submitLabel={t("comments.send")}
      onSend={(text, id) => sendCommand(incident, { type: "AddComment", period, list, comment: id, block, text }, id)}
      onDone={done}
    >
      <Select
        label={t("comments.block")}
        value={block}
        options={BLOCKS.map((value) => ({ value, label: t(`comments.block.${value}`) }))}
        onChange={(chosen) => setDraft({ block: chosen, from })}
      />
    </RemarkForm>
  );
}
