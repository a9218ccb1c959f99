import { Trash2 } from 'lucide';
import type { VNode } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { deleteStoredPicture, listStoredPictures } from '../../store/pictures.ts';
import { showError } from '../../store/status-store.ts';
import { figure } from '../../view/words.ts';
import { Button } from '../parts/button.tsx';

function Thumbnail({ bytes }: { bytes: Uint8Array }): VNode {
  const address = useMemo(() => URL.createObjectURL(new Blob([bytes.slice()])), [bytes]);
  useEffect(() => () => URL.revokeObjectURL(address), [address]);
  return <img src={address} alt="" height={32} />;
}

export function StoredPictures(): VNode | null {
  const [pictures, setPictures] = useState<readonly [string, Uint8Array][]>([]);
  const reload = async (): Promise<void> => setPictures(await listStoredPictures());
  useEffect(() => void reload(), []);
  if (pictures.length === 0) return null;
  const remove = (digest: string): Promise<void> =>
    deleteStoredPicture(digest).then(reload, (error) => showError('That picture was not deleted', error));
  return (
    <>
      <h3>Pictures in this browser</h3>
      <p class="quiet">Once a picture is deleted, effects that use it show the penguin.</p>
      <ul class="list">
        {pictures.map(([digest, bytes], index) => (
          <li class="row spread" key={digest}>
            <span class="row quiet">
              <Thumbnail bytes={bytes} /> {figure(bytes.length / 1000, 1)} kB
            </span>
            <Button icon={Trash2} label={`Delete picture ${index + 1}`} onClick={() => void remove(digest)} />
          </li>
        ))}
      </ul>
    </>
  );
}
