import type { RefObject, VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { LIMITS } from '../../scenario/limits.ts';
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

/** A ref for a field that reports on Enter or on leaving. What is being typed survives the renders in between. */
function useTyping<Field extends HTMLInputElement | HTMLTextAreaElement>(
  value: string,
  onChange: (text: string) => void,
): RefObject<Field | null> {
  const ref = useRef<Field>(null);
  useLayoutEffect(() => {
    if (ref.current) ref.current.value = value;
  }, [value]);
  // Not `onChange`, which preact/compat turns into a report at every key.
  useLayoutEffect(() => {
    const field = ref.current;
    if (!field) return;
    field.onchange = () => {
      const typed = field.value;
      // If the change is refused, the field goes back to the value that stands.
      field.value = value;
      onChange(typed);
    };
  });
  return ref;
}

export function TextField({ label, bare, value, onChange, inputMode, placeholder }: InputProps): VNode {
  const ref = useTyping<HTMLInputElement>(value, onChange);
  return (
    <label class="field">
      {!bare && <span>{label}</span>}
      <input ref={ref} type="text" inputMode={inputMode} aria-label={label} placeholder={placeholder} />
    </label>
  );
}

export function NoteField({ label, value, onChange, placeholder }: InputProps): VNode {
  const ref = useTyping<HTMLTextAreaElement>(value, onChange);
  return (
    <textarea
      ref={ref}
      class="note-field"
      rows={1}
      maxLength={LIMITS.noteLength}
      aria-label={label}
      placeholder={placeholder}
    />
  );
}

export function NumberField({ value, onChange, ...rest }: FieldProps<number>): VNode {
  const accept = (text: string): void => {
    const typed = readTypedNumber(rest.label, text);
    if (typed !== null) onChange(typed);
  };
  return <TextField {...rest} inputMode="decimal" value={String(value)} onChange={accept} />;
}
