import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ENGINES, SCENES } from './plan.mjs';

export const figure = (value) =>
  value.toLocaleString('en', value >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 });

const escapeHtml = (text) => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

/** The heading, then a list of cells for each row. */
function tableOf({ rows, results }) {
  const engines = Object.keys(ENGINES).filter((name) => rows.some((row) => name in row.medians));
  const cell = ({ scene, medians, unit }, name) => {
    if (name in medians) return `${figure(medians[name])} ${unit}`.trim();
    return results[scene]?.[name]?.failure ? 'failed' : '';
  };
  return [
    ['work', ...engines.map((name) => ENGINES[name].title), 'ours, as a ratio', 'target', 'result'],
    ...rows.map((row) => [
      row.title,
      ...engines.map((name) => cell(row, name)),
      row.ratio === undefined ? '' : `${figure(row.ratio)} × ${row.reference}`,
      row.target ?? '',
      row.verdict ?? '',
    ]),
  ];
}

export function markdownOf(report) {
  const [heading, ...rows] = tableOf(report);
  const lines = [heading, heading.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`);
  return [report.machine, lines.join('\n'), report.notes.map((note) => `- ${note}`).join('\n')].join('\n\n');
}

function htmlOf(report) {
  const [heading, ...rows] = tableOf(report);
  const line = (tag, cells) =>
    `<tr${cells.at(-1) === 'missed' ? ' class="missed"' : ''}>${cells
      .map((text) => `<${tag}>${escapeHtml(text)}</${tag}>`)
      .join('')}</tr>`;
  const picture = ([engine, { picture, failure }]) =>
    `<figure>${picture ? `<img src="${picture}" width="256" alt="">` : ''}
      <figcaption>${ENGINES[engine].title}${failure ? `: ${escapeHtml(failure)}` : ''}</figcaption></figure>`;
  const gallery = ([scene, engines]) =>
    `<h2>${SCENES[scene].title}</h2><div>${Object.entries(engines).map(picture).join('')}</div>`;
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<title>scene-elements benchmark</title>
<style>
  body { font: 14px system-ui; margin: 2em }
  table { border-collapse: collapse }
  th, td { border-bottom: 1px solid #ccc; padding: 0.3em 0.7em; text-align: left }
  .missed { background: #fde4e1 }
  div { display: flex; flex-wrap: wrap; gap: 8px }
  figure { margin: 0; width: 256px }
</style>
<h1>scene-elements benchmark</h1>
<p>${escapeHtml(report.machine)}</p>
<table>${line('th', heading)}${rows.map((cells) => line('td', cells)).join('\n')}</table>
<ul>${report.notes.map((note) => `<li>${escapeHtml(note)}</li>`).join('')}</ul>
${Object.entries(report.results).map(gallery).join('\n')}
</html>
`;
}

export function saveFile(folder, name, content) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, name), content);
  return name;
}

export function saveReport(folder, report) {
  saveFile(folder, 'results.json', `${JSON.stringify(report, null, 2)}\n`);
  saveFile(folder, 'index.html', htmlOf(report));
}
