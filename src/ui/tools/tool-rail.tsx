import {
  Bird,
  CloudSnow,
  Crown,
  Dna,
  Droplets,
  Egg,
  Feather,
  Move,
  MousePointer2,
  Paintbrush,
  Route,
  Send,
  Skull,
  Tent,
  Tornado,
  TreePine,
  UserMinus,
  UserPlus,
  Zap,
  type IconNode,
} from 'lucide';
import type { VNode } from 'preact';
import { panelStore } from '../../store/page/panel-store.ts';
import { toolStore, type ToolId } from '../../store/page/tool-store.ts';
import { chooseTool, TOOLS } from '../../store/page/tools.ts';
import { Button } from '../parts/button.tsx';
import { useStore } from '../use-store.ts';

const TOOL_GROUPS: Record<string, Partial<Record<ToolId, IconNode>>> = {
  Tools: { select: MousePointer2, calendar: CloudSnow },
  Players: { addPlayer: UserPlus, removePlayer: UserMinus, movePlayer: Move, route: Route },
  Flocks: { releaseFlock: Bird, sendFlock: Send },
  Place: { colony: Egg, structure: Tent, queen: Crown, honey: Droplets, shadow: Feather, prop: TreePine },
  Storm: { paintStorm: Paintbrush, growStorm: Tornado },
  Strike: { lightning: Zap, mutate: Dna, kill: Skull },
};

export function ToolRail(): VNode | null {
  const chosen = useStore(toolStore, ({ tool }) => tool);
  const isOpen = useStore(panelStore, ({ toolsOpen }) => toolsOpen);
  if (!isOpen) return null;
  return (
    <div class="tool-rail">
      {Object.entries(TOOL_GROUPS).map(([title, tools]) => (
        <div role="group" aria-label={title}>
          <span class="quiet">{title}</span>
          {(Object.keys(tools) as ToolId[]).map((id) => (
            <Button
              icon={tools[id]}
              label={TOOLS[id].label}
              tip={`${TOOLS[id].label}\n${TOOLS[id].hint}`}
              pressed={id === chosen}
              onClick={() => chooseTool(id)}
            />
          ))}
        </div>
      ))}
    </div>
  );
}
