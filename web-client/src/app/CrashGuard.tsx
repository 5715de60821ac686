import { Component, type ReactNode } from "react";
import { Entrance } from "../accounts/Entrance";
import { Button } from "../design/Button";
import { t } from "../i18n";

/** Offers a reload instead of a blank page, as when a screen's code cannot be fetched after an upgrade. */
export class CrashGuard extends Component<{ children: ReactNode }, { crashed: boolean }> {
  override state = { crashed: false };

  static getDerivedStateFromError() {
    return { crashed: true };
  }

  /** Back leads out of it too, since with no network a reload may not be possible. */
  override componentDidMount() {
    addEventListener("popstate", this.#recover);
  }

  override componentWillUnmount() {
    removeEventListener("popstate", this.#recover);
  }

  readonly #recover = () => this.setState({ crashed: false });

  override render() {
    if (!this.state.crashed) return this.props.children;
    return (
      <Entrance title={t("common.crashed")} text={t("common.crashedText")}>
        <Button variant="primary" onPress={() => location.reload()}>
          {t("common.reload")}
        </Button>
      </Entrance>
    );
  }
}
