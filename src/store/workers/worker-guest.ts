import { expose } from 'comlink';

/** Takes a lock and holds it for life, so that the host can tell when this worker is gone. */
function announce(name: string): Promise<void> {
  return new Promise((held, refused) => {
    navigator.locks.request(name, () => new Promise(() => held())).catch(refused);
  });
}

const served = { announce };
expose(served);

/** Adds to what this worker can be asked. */
export function serve(api: object): void {
  Object.assign(served, api);
}
