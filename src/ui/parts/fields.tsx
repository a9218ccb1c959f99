import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { readTypedNumber } from './typed-number.ts';

interface FieldProps<T> {
  readonly label: string;
  /** Whether the label is for screen readers alone. */
  readonly bare?: boolean;
  readonly value: T;
  readonly onChange: (value: T) => void;
}

export interface Choice<T> {
  readonly value: T;
  readonly label: string;
  readonly group?: string;
}

export function Select<T>({
  label,
  bare,
  value,
  choices,
  onChange,
}: FieldProps<T> & { choices: readonly Choice<T>[] }): VNode {
  const optionsIn = (group?: string): VNode[] =>
    choices.flatMap((choice, i) => (choice.group === group ? <option value={i}>{choice.label}</option> : []));
  const groups = [...new Set(choices.flatMap(({ group }) => group ?? []))];
  return (
    <label class="field">
      {!bare && <span>{label}</span>}
      <select
        aria-label={label}
        value={choices.findIndex((choice) => choice.value === value)}
        onChange={({ currentTarget }) => onChange(choices[Number(currentTarget.value)].value)}
      >
        {optionsIn()}
        {groups.map((group) => (
          <optgroup label={group}>{optionsIn(group)}</optgroup>
        ))}
      </select>
    </label>
  );
}

interface InputProps extends FieldProps<string> {
  readonly inputMode?: 'decimal';
  readonly placeholder?: string;
}

/** It reports on Enter or on leaving, and what is being typed survives the renders in between. */
export function TextField({ label, bare, value, onChange, inputMode, placeholder }: InputProps): VNode {
  const input = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => {
    if (input.current) input.current.value = value;
  }, [value]);
  return (
    <label class="field">
      {!bare && <span>{label}</span>}
      <input
        ref={input}
        type="text"
        inputMode={inputMode}
        aria-label={label}
        placeholder={placeholder}
        onChange={({ currentTarget }) => {
          const typed = currentTarget.value;
          // If the change is refused, the field goes back to the value that stands.
          currentTarget.value = value;
          onChange(typed);
        }}
      />
    </label>
  );
}

export function NumberField({ value, onChange, ...rest }: FieldProps<number>): VNode {
  const accept = (text: string): void => {
    const typed = readTypedNumber(rest.label, text);
    if (typed !== null) onChange(typed);
  };
  return <TextField {...rest} inputMode="decimal" value={String(value)} onChange={accept} />;
}
