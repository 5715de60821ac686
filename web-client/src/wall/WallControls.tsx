import { ChevronRight, Maximize, Pause, Play, X } from "lucide-react";
import type { Overview } from "../api/list";
import { pagePath } from "../api/paths";
import { Button, LinkButton } from "../design/Button";
import { t } from "../i18n";
import type { Paging } from "./usePaging";

function toggleFullScreen() {
  void (document.fullscreenElement ? document.exitFullscreen() : document.documentElement.requestFullscreen());
}

export function WallControls({ paging, overview }: { paging: Paging; overview: Overview }) {
  const { page, pages, paused } = paging;
  return (
    <div className="wall-controls">
      {pages > 1 && (
        <>
          <p>{t("wall.page", { page: page + 1, pages })}</p>
          <Button variant="quiet" aria-label={t(paused ? "wall.resume" : "wall.pause")} onPress={paging.togglePause}>
            {paused ? <Play /> : <Pause />}
          </Button>
          <Button variant="quiet" aria-label={t("wall.turn")} onPress={paging.turn}>
            <ChevronRight />
          </Button>
        </>
      )}
      {document.fullscreenEnabled && (
        <Button variant="quiet" aria-label={t("wall.fullScreen")} onPress={toggleFullScreen}>
          <Maximize />
        </Button>
      )}
      <LinkButton variant="quiet" aria-label={t("wall.leave")} href={pagePath(overview.incident, overview.period)}>
        <X />
      </LinkButton>
    </div>
  );
}
