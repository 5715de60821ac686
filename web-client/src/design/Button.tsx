import { Button as AriaButton, Link, type ButtonProps, type LinkProps } from "react-aria-components";
import "./button.css";

interface Look {
  variant?: "plain" | "primary" | "quiet" | "danger";
  className?: string;
}

/** A button that holds only an icon needs an `aria-label`. */
export function Button({
  variant = "plain",
  className = "",
  isPending,
  onPress,
  ...props
}: Omit<ButtonProps, "className"> & Look) {
  // React Aria's own pending state announces the button by reference, which dangles once its dialog has closed.
  return (
    <AriaButton
      {...props}
      aria-disabled={isPending || undefined}
      onPress={isPending ? undefined : onPress}
      className={`button ${variant} ${className}`}
    />
  );
}

/** A link that looks like a button. Give a `target` to one that leaves the client, such as a PDF. */
export function LinkButton({ variant = "plain", className = "", ...props }: Omit<LinkProps, "className"> & Look) {
  return <Link {...props} className={`button ${variant} ${className}`} />;
}
