/** A file name or an ID comes from a pull request, and must stay text when it is pasted. */
export function quoteForShell(word: string, platform: string = process.platform): string {
  if (/^[\w@+=:,./-]+$/.test(word)) return word;
  // PowerShell doubles a quote, curly ones too; a POSIX shell must leave the quoting for it.
  const escaped =
    platform === 'win32' ? word.replace(/['‘’‚‛]/g, '$&$&') : word.replaceAll("'", `'\\''`);
  return `'${escaped}'`;
}
