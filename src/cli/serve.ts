import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import sirv from 'sirv';
import { InputError } from '../scenario/input-error.ts';
import { builtPage } from './built-page.ts';
import { print } from './output.ts';

const LOOPBACK = '127.0.0.1';

export async function serve(port: number): Promise<void> {
  // In `dev` it looks for each file afresh, so a rebuild cannot leave it with a list of files that are gone.
  const files = sirv(builtPage(), { dev: true, etag: true });
  const server = createServer((request, response) => {
    // A sandboxed frame has no origin, and so may load the page's files only if anyone may.
    response.setHeader('Access-Control-Allow-Origin', '*');
    // A file can still go between being found and being read.
    response.on('pipe', (source) => source.on('error', () => response.destroy()));
    try {
      files(request, response);
    } catch {
      response.destroy();
    }
  });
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
