import { useState } from "react";
import { sendCommand, type Command } from "../../api/commands";
import type { Overview } from "../../api/list";
import { isRefusal, type Refusal } from "../../api/problem";
import { t } from "../../i18n";
import { listName } from "../../i18n/names";
import type { Card } from "./cards";
import { commandFor, needsAsking, type Placing } from "./placing";

/** A placing that waits for an answer. `taken` is the server's word that a colleague got there first. */
export interface Question {
  readonly placing: Placing;
  readonly taken?: Refusal;
}

const subject = (cards: readonly Card[]) => ({ count: cards.length, name: cards[0]?.identifier ?? "" });

/** Sends the board's commands, and keeps what came of the last. */
export function usePlacing({ incident, period, lists }: Overview, onDone: () => Promise<void>) {
  const [question, setQuestion] = useState<Question | null>(null);
  const [outcome, setOutcome] = useState<{ news?: string; problem?: unknown }>({});

  async function send(command: Command, news: string) {
    setOutcome({});
    try {
      await sendCommand(incident, command);
    } catch (problem) {
      // What was asked for is so already.
      if (!isRefusal(problem) || problem.code !== "unchanged") throw problem;
    }
    await onDone();
    setOutcome({ news });
  }

  async function carryOut(placing: Placing) {
    const { cards, to } = placing;
    const news = to
      ? t("board.done.placed", { ...subject(cards), list: listName(to) })
      : t("board.done.released", subject(cards));
    setQuestion(null);
    try {
      await send(commandFor(placing, period, lists), news);
    } catch (problem) {
      if (isRefusal(problem) && problem.code === "resource-taken") setQuestion({ placing, taken: problem });
      else setOutcome({ problem });
    }
  }

  return {
    ...outcome,
    question,
    place: (placing: Placing | null) => {
      if (placing === null) return;
      if (needsAsking(placing, lists)) setQuestion({ placing });
      else void carryOut(placing);
    },
    answer: (placing: Placing | null) => {
      if (placing === null) setQuestion(null);
      else void carryOut(placing);
    },
    setStatus: (cards: readonly Card[], status: "ordered" | "available" | "outOfService" | "released") => {
      const news = t("board.done.status", { ...subject(cards), status: t(`roster.status.${status}`) });
      const resources = cards.map((card) => card.resource);
      send({ type: "SetResourceStatus", resources, status }, news).catch((problem: unknown) => setOutcome({ problem }));
    },
  };
}
