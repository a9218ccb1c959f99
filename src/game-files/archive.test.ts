import { readFileSync } from 'node:fs';
import { gunzipSync, gzipSync, strFromU8, strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { openArchive } from './archive.ts';

// Written by GNU tar in each of its formats, from one folder.
const LONG_PATH = `Cluster_1/${'long-name/'.repeat(11)}存档.lua`;
const tarIn = (format) => readFileSync(new URL(`samples/${format}.tar.gz`, import.meta.url));

test.each(['gnu', 'pax', 'ustar'])('a %s tar opens, packed or not, and one that is cut short says so', (format) => {
  const tar = gunzipSync(tarIn(format));
  for (const bytes of [tar, tarIn(format)]) {
    const { paths, read } = openArchive(bytes);
    expect([paths.toSorted(), strFromU8(read(LONG_PATH))]).toEqual([
      ['Cluster_1/cluster.ini', LONG_PATH],
      'return 1\n',
    ]);
  }
  expect(() => openArchive(tar.subarray(0, 700))).toThrow('tar archive is damaged or cut short');
  expect(() => openArchive(tarIn(format).subarray(0, 200))).toThrow('gzip archive is damaged or cut short');
});

test.each([
  ['7z\xbc\xaf\x27\x1c', '7-Zip archive'],
  ['Rar!\x1a\x07', 'RAR archive'],
  ['\xfd7zXZ\0', 'xz archive'],
  ['BZh91AY', 'bzip2 archive'],
  [strFromU8(gzipSync(strToU8('return {}')), true), 'one file packed with gzip'],
])('another archive is named for what it is (%#)', (start, name) => {
  expect(() => openArchive(strToU8(start, true))).toThrow(name);
});

test.each([
  ['GBK', '\xb4\xe6\xb5\xb5', '存档'],
  ['UTF-8', '\xe5\xad\x98\xe6\xa1\xa3', '存档'],
  ['Latin-1', 'caf\xe9', 'café'],
])('a zip’s name in %s, with no flag, is listed and found as it was written', (_, bytes, name) => {
  const standIn = 'Q'.repeat(bytes.length);
  const zip = strFromU8(zipSync({ [`${standIn}/save`]: strToU8('x') }), true).replaceAll(standIn, bytes);
  const { paths, read } = openArchive(strToU8(zip, true));
  expect([paths, strFromU8(read(paths[0]))]).toEqual([[`${name}/save`], 'x']);
});
