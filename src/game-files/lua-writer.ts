import type { TunableValue } from '../sim/engine/tunables.ts';

/** A literal that holds exactly this value. Anything but plain ASCII is escaped, so text can never become code. */
export function luaLiteral(value: TunableValue): string {
  if (typeof value !== 'string') return String(value);
  const escape = (byte: number): string => {
    const character = String.fromCharCode(byte);
    return byte >= 32 && byte < 127 && !'"\\'.includes(character) ? character : `\\${String(byte).padStart(3, '0')}`;
  };
  return `"${Array.from(new TextEncoder().encode(value), escape).join('')}"`;
}
