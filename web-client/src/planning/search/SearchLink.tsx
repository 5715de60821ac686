import { Search } from "lucide-react";
import { useEffect } from "react";
import { useRoute } from "wouter";
import { navigate } from "wouter/use-browser-location";
import { pagePath } from "../../api/paths";
import { LinkButton } from "../../design/Button";
import { t } from "../../i18n";
import { useView } from "../../live";

export const SEARCH_BOX = "search-box";

/** The way to the search, for the top bar of any of an incident's screens. */
export function SearchLink() {
  const [, ids] = useRoute("/incidents/:incident/*?");
  return ids && <InIncident incident={ids.incident} />;
}

function InIncident({ incident }: { incident: string }) {
  const allowed = useView(incident).view?.may.includes("read") ?? false;
  const href = `${pagePath(incident)}/search`;
  useEffect(() => {
    if (!allowed) return;
    const open = (event: KeyboardEvent) => {
      if (!/^k$/i.test(event.key) || !(event.ctrlKey || event.metaKey) || event.altKey || event.shiftKey) return;
      // On a Mac, Ctrl+K in a text cuts to the end of its line. Leaving a dialog would lose what was typed in it.
      if (event.defaultPrevented || document.querySelector("[role=dialog]")) return;
      event.preventDefault();
      const box = document.getElementById(SEARCH_BOX);
      if (box instanceof HTMLInputElement) {
        box.focus();
        box.select();
      } else {
        // A cell saves what was typed in it as it loses the focus.
        if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
        navigate(href);
      }
    };
    addEventListener("keydown", open);
    return () => removeEventListener("keydown", open);
  }, [allowed, href]);
  return (
    allowed && (
      <LinkButton variant="quiet" href={href} aria-label={t("search.link")}>
        <Search />
      </LinkButton>
    )
  );
}
