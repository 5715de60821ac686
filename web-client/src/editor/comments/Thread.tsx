import { useMutation } from "@tanstack/react-query";
import { Check, Reply, RotateCcw } from "lucide-react";
import { useEffect, useRef, useState } from "react";
import { sendCommand } from "../../api/commands";
import type { Comment, CommentCommand } from "../../api/comments";
import { Button } from "../../design/Button";
import { ProblemNotice } from "../../design/Notice";
import { t } from "../../i18n";
import { formatDayAndTime } from "../../time/format";
import { RemarkForm } from "./RemarkForm";
import type { Comments } from "./useComments";

interface Props {
  thread: Comment;
  comments: Comments;
  zone: string;
  /** Whether resolved comments are on show. */
  withResolved: boolean;
  onResolved: () => void;
}

/** One comment and its answers. It stays in sight while it is being answered, even if a colleague resolves it. */
export function Thread({
  thread: { comment, block, remarks, resolved },
  comments,
  zone,
  withResolved,
  onResolved,
}: Props) {
  const { incident, period, list } = comments.address;
  const [answering, setAnswering] = useState(false);
  const element = useRef<HTMLDivElement>(null);
  const linked = comments.linked === comment;
  useEffect(() => {
    if (linked) element.current?.focus();
  }, [linked]);
  const send = (command: CommentCommand, id?: string) => sendCommand(incident, { period, list, ...command }, id);
  const turn = useMutation({
    mutationFn: (type: "ResolveComment" | "ReopenComment") => send({ type, comment }),
    onSuccess: (_, type) => type === "ResolveComment" && onResolved(),
  });
  function stopAnswering() {
    setAnswering(false);
    element.current?.focus();
  }

  if (resolved && !withResolved && !answering && !linked) return null;
  const name = t(`comments.block.${block}`);
  const when = (time: string) => formatDayAndTime(time, zone);
  return (
    <div
      ref={element}
      className="thread"
      role="group"
      aria-label={t("comments.on", { block: name })}
      tabIndex={-1}
      data-on={block}
      data-resolved={resolved ? "" : undefined}
    >
      <h3>{name}</h3>
      {remarks.map(({ by, time, text }, index) => (
        <div key={index}>
          <p className="small">
            <strong>{by.name}</strong> <span className="muted">{when(time)}</span>
          </p>
          <p className="reason">{text}</p>
        </div>
      ))}
      {resolved && (
        <p className="small muted">{t("comments.resolvedBy", { name: resolved.by.name, time: when(resolved.time) })}</p>
      )}
      <ProblemNotice problem={turn.error} />
      {answering && (
        <RemarkForm
          label={t("comments.answerText")}
          submitLabel={t("comments.send")}
          onSend={(text, id) => send({ type: "AnswerComment", comment, text }, id)}
          onDone={stopAnswering}
        />
      )}
      {comments.writes && !answering && (
        <div className="cluster">
          <Button variant="quiet" onPress={() => setAnswering(true)}>
            <Reply />
            {t("comments.answer")}
          </Button>
          <Button
            variant="quiet"
            isPending={turn.isPending}
            onPress={() => turn.mutate(resolved ? "ReopenComment" : "ResolveComment")}
          >
            {resolved ? <RotateCcw /> : <Check />}
            {t(resolved ? "comments.reopen" : "comments.resolve")}
          </Button>
        </div>
      )}
    </div>
  );
}
