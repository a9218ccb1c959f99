import type { VNode } from 'preact';
import { Button } from './button.tsx';

interface TabsProps<Id extends string> {
  readonly tabs: Readonly<Record<Id, { readonly label: string }>>;
  readonly open: Id | null;
  readonly onChange: (id: Id | null) => void;
}

/** Pressing the open tab again folds its panel away. */
export function Tabs<Id extends string>({ tabs, open, onChange }: TabsProps<Id>): VNode {
  return (
    <div class="tabs">
      {(Object.keys(tabs) as Id[]).map((id) => (
        <Button pressed={id === open} onClick={() => onChange(id === open ? null : id)}>
          {tabs[id].label}
        </Button>
      ))}
    </div>
  );
}
