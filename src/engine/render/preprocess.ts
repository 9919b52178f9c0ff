/**
 * Keeps the lines that the switches select. `#if` takes names, `!name`, `&` and `|` (which binds
 * looser), and is closed by `#endif`, with an optional `#else` between.
 */
export function preprocess(source: string, switches: readonly string[]): string {
  const isOn = (name: string): boolean => (name[0] === '!' ? !isOn(name.slice(1)) : switches.includes(name));
  const open: boolean[] = [];
  const keeps = (line: string): boolean => {
    const text = line.trim();
    if (text[0] !== '#') return !open.includes(false);
    const choices = text.slice(3).replaceAll(' ', '').split('|');
    if (text.startsWith('#if')) open.push(choices.some((choice) => choice.split('&').every(isOn)));
    else if (text === '#else') open.push(!open.pop());
    else open.pop();
    return false;
  };
  return source.split('\n').filter(keeps).join('\n');
}
