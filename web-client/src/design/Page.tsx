import { ChevronRight } from "lucide-react";
import { createContext, memo, use, useEffect, useRef, type ReactNode } from "react";
import { Link } from "wouter";
import { t } from "../i18n";
import "./page.css";

export interface Crumb {
  label: string;
  href: string;
}

/** What the application puts at the right of every page's top bar. */
export const BarEnd = createContext<ReactNode>(null);

export interface PageProps {
  /** The last breadcrumb, and the tab's title. */
  title: string;
  /** The pages above this one, below the list of incidents. */
  crumbs?: Crumb[];
  /** Goes in the top bar, which stays in sight. */
  tools?: ReactNode;
  /** `full` has no margins: the page lays itself out. */
  width?: "narrow" | "normal" | "full";
  children?: ReactNode;
}

export function Page({ title, crumbs = [], tools, width = "normal", children }: PageProps) {
  useTitle(title);
  const content = useRef<HTMLElement>(null);
  useEffect(() => {
    // The link that led here is gone, and the focus with it.
    if (document.activeElement === document.body) content.current?.focus({ preventScroll: true });
  }, []);
  return (
    <>
      <header className="top-bar">
        <a className="skip-link" href="#content">
          {t("common.skip")}
        </a>
        <Breadcrumbs title={title} crumbs={crumbs} />
        {tools}
        {use(BarEnd)}
      </header>
      <main ref={content} id="content" tabIndex={-1} className={`page ${width}`}>
        {children}
      </main>
    </>
  );
}

const Breadcrumbs = memo(function Breadcrumbs({ title, crumbs }: { title: string; crumbs: Crumb[] }) {
  return (
    <nav aria-label={t("common.breadcrumbs")}>
      <Link href="/" className="brand">
        <img src="/favicon.svg" alt="" />
        <span>{t("common.product")}</span>
      </Link>
      {crumbs.map(({ label, href }) => (
        <span className="crumb" key={href}>
          <ChevronRight />
          <Link href={href}>{label}</Link>
        </span>
      ))}
      <span className="crumb">
        <ChevronRight />
        <span aria-current="page">{title}</span>
      </span>
    </nav>
  );
});

export function PageHeading({ title, detail, children }: { title: string; detail?: ReactNode; children?: ReactNode }) {
  return (
    <div className="page-heading">
      <div>
        <h1>{title}</h1>
        {detail && <p className="muted">{detail}</p>}
      </div>
      <div className="cluster">{children}</div>
    </div>
  );
}

export function useTitle(title: string): void {
  useEffect(() => {
    document.title = t("common.pageTitle", { title });
  }, [title]);
}
