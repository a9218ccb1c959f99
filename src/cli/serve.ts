import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';
import { InputError } from '../scenario/input-error.ts';
import { print } from './output.ts';

const LOOPBACK = '127.0.0.1';

export async function serve(port: number): Promise<void> {
  const page = fileURLToPath(new URL(/* @vite-ignore */ '../page', import.meta.url));
  if (!existsSync(page)) throw new InputError('The page has not been built. Run "npm run build" first.');
  // sirv lists the built files once, and answers from that list alone.
  const server = createServer(sirv(page, { etag: true }));
  try {
    await once(server.listen(port, LOOPBACK), 'listening');
  } catch (error) {
    const inUse = (error as NodeJS.ErrnoException).code === 'EADDRINUSE';
    throw new InputError(
      `Port ${port} ${inUse ? 'is already in use' : 'cannot be used'}. Choose another with --port.`,
      { cause: error },
    );
  }
  print([`Rookery is at http://${LOOPBACK}:${(server.address() as AddressInfo).port}/ (Ctrl+C stops it)`]);
}
