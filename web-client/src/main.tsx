import "./design/base.css";
import { QueryClientProvider } from "@tanstack/react-query";
import { StrictMode } from "react";
import { RouterProvider } from "react-aria-components";
import { createRoot } from "react-dom/client";
import { navigate } from "wouter/use-browser-location";
import { onSignInEnded, sessionPath } from "./api/http";
import { queries, refresh } from "./api/queries";
import { App } from "./app/App";
import { CrashGuard } from "./app/CrashGuard";
import { restoreTheme } from "./design/theme";
import { restoreLanguage } from "./i18n/choice";
import { Spoken } from "./i18n/Spoken";

restoreTheme();
onSignInEnded(() => void refresh(sessionPath));

const page = (
  <StrictMode>
    <QueryClientProvider client={queries}>
      <Spoken>
        <RouterProvider navigate={(path) => navigate(path)}>
          <CrashGuard>
            <App />
          </CrashGuard>
        </RouterProvider>
      </Spoken>
    </QueryClientProvider>
  </StrictMode>
);

void restoreLanguage().then(() => createRoot(document.getElementById("root") as HTMLElement).render(page));
