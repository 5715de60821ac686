import "./design/base.css";
import { QueryClientProvider } from "@tanstack/react-query";
import { StrictMode } from "react";
import { I18nProvider, RouterProvider } from "react-aria-components";
import { createRoot } from "react-dom/client";
import { navigate } from "wouter/use-browser-location";
import { onSignInEnded, sessionPath } from "./api/http";
import { queries, refresh } from "./api/queries";
import { App } from "./app/App";
import { CrashGuard } from "./app/CrashGuard";
import { restoreTheme } from "./design/theme";
import { locale } from "./i18n";

restoreTheme();
onSignInEnded(() => void refresh(sessionPath));

createRoot(document.getElementById("root") as HTMLElement).render(
  <StrictMode>
    <QueryClientProvider client={queries}>
      <I18nProvider locale={locale}>
        <RouterProvider navigate={(path) => navigate(path)}>
          <CrashGuard>
            <App />
          </CrashGuard>
        </RouterProvider>
      </I18nProvider>
    </QueryClientProvider>
  </StrictMode>,
);
