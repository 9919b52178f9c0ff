import { mkdirSync, writeFileSync } from 'node:fs';

export function savePictures(name, { actual, difference }) {
  mkdirSync('pictures', { recursive: true });
  writeFileSync(`pictures/${name}.actual.png`, actual, 'base64');
  if (difference) writeFileSync(`pictures/${name}.difference.png`, difference, 'base64');
}
