import { ClipboardList, Package } from 'lucide';
import type { VNode } from 'preact';
import { instructionsFor, writeMod, zipMod } from '../../game-files/mod/mod.ts';
import { Button } from '../parts/button.tsx';
import { copyText, deliver } from '../sharing.ts';
import { useScenario } from '../hooks.ts';

function Listing({ title, lines }: { title: string; lines: readonly string[] }): VNode | null {
  if (lines.length === 0) return null;
  return (
    <div>
      <p>{title}</p>
      <ul class="bullets quiet">
        {lines.map((line) => (
          <li>{line}</li>
        ))}
      </ul>
    </div>
  );
}

export function ModExport(): VNode {
  const mod = writeMod(useScenario());
  const copySheet = (): Promise<void> =>
    copyText(mod.files['CHANGES.md'], 'Change sheet', 'Change sheet copied, as Markdown.');
  return (
    <>
      {mod.carried.length === 0 && (
        <p class="quiet">You have changed nothing that a mod carries, so it would set nothing.</p>
      )}
      <Listing title="The mod sets:" lines={mod.carried} />
      <Listing title="Before you export, know that in the game:" lines={mod.warnings} />
      <Listing title="On the change sheet only:" lines={mod.leftOut} />
      <div class="row wraps">
        <Button icon={Package} onClick={() => deliver('-mod.zip', async () => zipMod(mod).slice())}>
          Export mod
        </Button>
        <Button
          icon={ClipboardList}
          tip="Every changed figure with its script and name, for a programmer"
          onClick={copySheet}
        >
          Copy change sheet
        </Button>
      </div>
      <details>
        <summary>How to switch the mod on</summary>
        <Listing title="Unpack the zip:" lines={instructionsFor(mod.folder)} />
      </details>
    </>
  );
}
