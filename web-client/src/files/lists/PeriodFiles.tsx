import { useState } from "react";
import type { Incident } from "../../api/incident";
import { apiPath } from "../../api/paths";
import { Notice } from "../../design/Notice";
import { t } from "../../i18n";
import { ExportMenu } from "../ExportMenu";
import { Import } from "../imports/Import";
import { listImporter } from "./listImporter";

/** A period's lists, in from files and out as a spreadsheet. */
export function PeriodFiles({ incident: { incident, may }, period }: { incident: Incident; period: string }) {
  const [news, setNews] = useState("");
  return (
    <section className="stack" aria-labelledby="period-files">
      <h2 id="period-files">{t("listFiles.title")}</h2>
      {may.includes("edit") && <p className="muted">{t("listFiles.hint")}</p>}
      <div className="cluster">
        {may.includes("edit") && <Import importer={listImporter(incident, period)} onDone={setNews} />}
        <ExportMenu path={`${apiPath(incident, period)}/export`} />
      </div>
      {news && <Notice tone="good">{news}</Notice>}
    </section>
  );
}
