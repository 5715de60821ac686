import { Component, type ReactNode } from "react";
import { t } from "../../i18n";
import "./pairing.css";

const RETRY_MS = 10_000;

async function reloadIfServed(): Promise<void> {
  const answer = await fetch("/api/health").catch(() => null);
  if (answer?.ok) location.reload();
}

/** Nobody is there to press Reload. It waits for the server first, since the browser's own error page would stay for good. */
export class SelfMending extends Component<{ children: ReactNode }, { crashed: boolean }> {
  override state = { crashed: false };
  #timer: ReturnType<typeof setInterval> | undefined;

  static getDerivedStateFromError() {
    return { crashed: true };
  }

  override componentDidCatch() {
    this.#timer ??= setInterval(() => void reloadIfServed(), RETRY_MS);
  }

  override componentWillUnmount() {
    clearInterval(this.#timer);
  }

  override render() {
    return this.state.crashed ? <Waiting /> : this.props.children;
  }
}

export function Waiting() {
  return (
    <main className="wall-notice">
      <h1>{t("wall.waiting")}</h1>
    </main>
  );
}
