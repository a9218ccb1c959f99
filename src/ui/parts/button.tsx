import type { IconNode } from 'lucide';
import { h, type ComponentChildren, type VNode } from 'preact';

function Icon({ shape }: { shape: IconNode }): VNode {
  return (
    <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
      {shape.map(([tag, attributes]) => h(tag, attributes))}
    </svg>
  );
}

interface ButtonProps {
  readonly icon?: IconNode;
  /** The name of a button that shows only its icon. */
  readonly label?: string;
  readonly tip?: string;
  readonly pressed?: boolean;
  readonly expanded?: boolean;
  readonly disabled?: boolean;
  readonly primary?: boolean;
  readonly onClick: () => void;
  readonly children?: ComponentChildren;
}

export function Button({
  icon,
  label,
  tip,
  pressed,
  expanded,
  disabled,
  primary,
  onClick,
  children,
}: ButtonProps): VNode {
  return (
    <button
      type="button"
      class={primary ? 'button primary' : 'button'}
      aria-label={label}
      aria-pressed={pressed}
      aria-expanded={expanded}
      data-tip={tip ?? label}
      disabled={disabled}
      onClick={() => onClick()}
    >
      {icon && <Icon shape={icon} />}
      {children !== undefined && <span>{children}</span>}
    </button>
  );
}
