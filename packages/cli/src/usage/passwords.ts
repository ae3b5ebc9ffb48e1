/**
 * Hides, in a message, the user and password of every URL among a command line's words. It goes by
 * the words, since a message may quote a URL under a misspelt flag, or as the name of a file.
 */
export function hidePasswords(message: string, words: readonly string[]): string {
  // A long word is quoted only in part, and may be cut off in the middle of its password.
  const whole = message.replace(/(rediss?:\/\/)\S*\.\.\./gi, "$1...");
  return words.reduce((text, word) => {
    const login = /(?::\/\/|(?=:[^/\\]))(.+@)/s.exec(word)?.[1];
    if (login === undefined) return text;
    // A message may show the word as it is, or as a quoted string.
    return text.replaceAll(login, "***@").replaceAll(JSON.stringify(login).slice(1, -1), "***@");
  }, whole);
}
