import { Link } from "wouter";

interface Tab {
  label: string;
  href: string;
  current: boolean;
}

/** Sibling pages in one line, which on a phone slides sideways. */
export function Tabs({ label, tabs }: { label: string; tabs: Tab[] }) {
  return (
    <nav className="tabs" aria-label={label} ref={centreOnCurrent}>
      {tabs.map((tab) => (
        <Link key={tab.href} href={tab.href} aria-current={tab.current ? "page" : undefined}>
          {tab.label}
        </Link>
      ))}
    </nav>
  );
}

/** Not `scrollIntoView`, which would also move the page. */
function centreOnCurrent(line: HTMLElement | null): void {
  const tab = line?.querySelector<HTMLElement>("[aria-current]");
  if (line && tab) line.scrollLeft = tab.offsetLeft - (line.clientWidth - tab.offsetWidth) / 2;
}
