function decodedAs(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** A name that does not say its encoding. Most are UTF-8. Chinese Windows writes GBK, where high bytes come in pairs. */
export function decodeName(bytes: Uint8Array): string {
  const mayBeChinese = bytes.some((byte, i) => byte > 0x80 && bytes[i + 1] > 0x80);
  return (
    decodedAs('utf-8', bytes) ??
    (mayBeChinese ? decodedAs('gbk', bytes) : undefined) ??
    new TextDecoder('latin1').decode(bytes)
  );
}

export function tidyPath(name: string): string {
  return name.replaceAll('\\', '/').replace(/^(\.?\/)+/, '');
}
