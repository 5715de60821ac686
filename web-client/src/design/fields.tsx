import { useId, type ReactNode } from "react";
import {
  FieldError,
  Input,
  Label,
  Text,
  TextArea,
  TextField as AriaTextField,
  type TextFieldProps,
  type ValidationResult,
} from "react-aria-components";
import { t } from "../i18n";
import "./fields.css";

interface Labelled {
  label: string;
  description?: string;
}

export function TextField({
  label,
  description,
  placeholder,
  multiline,
  ...props
}: TextFieldProps & Labelled & { placeholder?: string; multiline?: boolean }) {
  return (
    <AriaTextField autoComplete="off" {...props} className="field">
      <Label>{label}</Label>
      {multiline ? (
        <TextArea className="input" rows={3} placeholder={placeholder} />
      ) : (
        <Input className="input" placeholder={placeholder} />
      )}
      {description && <Text slot="description">{description}</Text>}
      <FieldError>{complaint}</FieldError>
    </AriaTextField>
  );
}

/** The browser's own sentences would be in the browser's language. */
function complaint({ validationDetails, validationErrors }: ValidationResult): string {
  if (validationDetails.valueMissing) return t("common.required");
  return validationDetails.tooShort ? t("common.tooShort") : validationErrors.join(" ");
}

interface SelectProps<Value> extends Labelled {
  value: Value;
  options: readonly { value: Value; label: string }[];
  onChange: (value: Value) => void;
  required?: boolean;
  autoFocus?: boolean;
}

/** The browser's own select: it types ahead through hundreds of options, and suits a phone. */
export function Select<Value extends string>({
  label,
  description,
  value,
  options,
  onChange,
  ...props
}: SelectProps<Value>) {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <select
        {...props}
        id={id}
        className="input"
        value={value}
        aria-describedby={description && `${id}-hint`}
        onChange={(event) => onChange(event.target.value as Value)}
      >
        {options.map((option) => (
          <option key={option.value} value={option.value}>
            {option.label}
          </option>
        ))}
      </select>
      {description && (
        <span id={`${id}-hint`} slot="description">
          {description}
        </span>
      )}
    </div>
  );
}

export function Checkbox({
  checked,
  onChange,
  children,
  ...props
}: {
  checked: boolean;
  disabled?: boolean;
  required?: boolean;
  onChange: (checked: boolean) => void;
  children: ReactNode;
}) {
  return (
    <label className="checkbox">
      <input {...props} type="checkbox" checked={checked} onChange={(event) => onChange(event.target.checked)} />
      <span>{children}</span>
    </label>
  );
}

/** Fields side by side, where there is room. */
export function FieldRow({ children }: { children: ReactNode }) {
  return <div className="field-row">{children}</div>;
}
