import { Ellipsis } from 'lucide';
import type { VNode } from 'preact';
import { useStore } from 'zustand';
import { chooseTool, toolStore } from '../../store/page/tool-store.ts';
import { TOOLS } from '../../view/systems.ts';
import type { Tool } from '../../view/tool.ts';
import { useScene } from '../hooks.ts';
import { Button } from '../parts/button.tsx';
import { Menu } from '../parts/menu.tsx';

const USUAL_TOOLS = ['addPlayer', 'structure', 'calendar'];

/** The scene's tools, and the rest on request. */
export function ToolRail(): VNode {
  const inHand = useStore(toolStore, ({ tool }) => tool);
  const ofScene = useScene()?.tools ?? USUAL_TOOLS;
  const isInView = ([id]: [string, Tool]): boolean => ofScene.includes(id) || id === inHand;
  return (
    <div class="tool-rail" role="group" aria-label="Tools">
      {[...TOOLS].filter(isInView).map(([id, { icon, label, hint }]) => (
        <Button
          key={id}
          icon={icon}
          label={label}
          tip={`${label}\n${hint}`}
          pressed={id === inHand}
          onClick={() => chooseTool(id === inHand ? null : id)}
        />
      ))}
      <Menu icon={Ellipsis} label="More tools" side="right" closesOnClick>
        <div class="choices">
          {[...TOOLS]
            .filter((entry) => !isInView(entry))
            .map(([id, { icon, label }]) => (
              <Button icon={icon} onClick={() => chooseTool(id)}>
                {label}
              </Button>
            ))}
        </div>
      </Menu>
    </div>
  );
}
