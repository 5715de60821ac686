import { expect, test } from "vitest";
import { destination } from "./session";

const after = (next: string) => destination(`http://post:8204/sign-in?${new URLSearchParams({ next })}`);

test("signing_in_returns_to_the_address_asked_for", () => {
  expect(after("/incidents/cedar/roster?q=1")).toBe("http://post:8204/incidents/cedar/roster?q=1");
  expect(destination("http://post:8204/sign-in#secret")).toBe("http://post:8204/");
});

test.each(["//example.org", "https://example.org", "/\\example.org", "@example.org", "javascript:0"])(
  "signing_in_never_leads_to_another_site: %s",
  (next) => expect(new URL(after(next)).origin).toBe("http://post:8204"),
);
