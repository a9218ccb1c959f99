import { Trash2 } from 'lucide';
import type { VNode } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import { deleteStoredPicture, listStoredPictures } from '../../store/storage/pictures.ts';
import { numberText } from '../../view/words.ts';
import { Button } from '../parts/button.tsx';
import { useStored } from './use-stored.ts';

function Thumbnail({ bytes }: { bytes: Uint8Array }): VNode {
  const address = useMemo(() => URL.createObjectURL(new Blob([bytes.slice()])), [bytes]);
  useEffect(() => () => URL.revokeObjectURL(address), [address]);
  return <img src={address} alt="" height={32} />;
}

export function StoredPictures(): VNode | null {
  const [pictures, remove] = useStored('picture', listStoredPictures, ([digest]) => deleteStoredPicture(digest));
  if (pictures.length === 0) return null;
  return (
    <>
      <h3>Pictures in this browser</h3>
      <p class="quiet">Once a picture is deleted, effects that use it show the penguin.</p>
      <ul class="list">
        {pictures.map(([digest, bytes], index) => (
          <li class="row spread" key={digest}>
            <span class="row quiet">
              <Thumbnail bytes={bytes} /> {numberText(bytes.length / 1000, 1)} kB
            </span>
            <Button icon={Trash2} label={`Delete picture ${index + 1}`} onClick={() => remove([digest, bytes])} />
          </li>
        ))}
      </ul>
    </>
  );
}
