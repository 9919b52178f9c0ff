import { mkdirSync } from 'node:fs';

mkdirSync(new URL('../../demo/public/generated/', import.meta.url), { recursive: true });
