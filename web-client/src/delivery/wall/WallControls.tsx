import { ChevronRight, LayoutGrid, Maximize, Pause, Play } from "lucide-react";
import type { ReactNode } from "react";
import { useSearchParams } from "wouter";
import type { ViewName } from "../../api/wall";
import { Button } from "../../design/Button";
import { Menu, MenuItem } from "../../design/Menu";
import { t } from "../../i18n";
import type { Turning } from "./useTurning";

function toggleFullScreen() {
  void (document.fullscreenElement ? document.exitFullscreen() : document.documentElement.requestFullscreen());
}

interface Props {
  turning: Turning;
  offered: readonly ViewName[];
  showing: readonly ViewName[];
  children: ReactNode;
}

export function WallControls({ turning, offered, showing, children }: Props) {
  const { page, pages, paused } = turning;
  const [, setSearch] = useSearchParams();
  const show = (names: readonly ViewName[]) =>
    setSearch((search) => new URLSearchParams({ ...Object.fromEntries(search), show: names.join(",") }));
  const [only] = showing.length === 1 ? showing : [];
  return (
    <div className="wall-controls">
      {pages > 1 && <p>{t("wall.page", { page: page + 1, pages })}</p>}
      {turning.turns && (
        <>
          <Button variant="quiet" aria-label={t(paused ? "wall.resume" : "wall.pause")} onPress={turning.togglePause}>
            {paused ? <Play /> : <Pause />}
          </Button>
          <Button variant="quiet" aria-label={t("wall.turn")} onPress={turning.turn}>
            <ChevronRight />
          </Button>
        </>
      )}
      {offered.length > 1 && (
        <Menu
          trigger={
            <Button variant="quiet">
              <LayoutGrid />
              {t(only ? `wall.view.${only}` : "wall.inTurn")}
            </Button>
          }
        >
          {offered.map((name) => (
            <MenuItem key={name} onAction={() => show([name])}>
              {t(`wall.view.${name}`)}
            </MenuItem>
          ))}
          <MenuItem onAction={() => show(offered)}>{t("wall.inTurn")}</MenuItem>
        </Menu>
      )}
      {document.fullscreenEnabled && (
        <Button variant="quiet" aria-label={t("wall.fullScreen")} onPress={toggleFullScreen}>
          <Maximize />
        </Button>
      )}
      {children}
    </div>
  );
}
