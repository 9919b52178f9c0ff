import { fromFileList, type LocalFile } from './local-files.js';

async function filesBelow(entry: FileSystemEntry): Promise<LocalFile[]> {
  if (entry.isFile) {
    const file = await new Promise<File>((done, fail) => (entry as FileSystemFileEntry).file(done, fail));
    return [{ path: entry.fullPath.slice(1), file }];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const found: LocalFile[] = [];
  // A reader gives a large folder in batches.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((done, fail) => reader.readEntries(done, fail));
    if (batch.length === 0) return found;
    found.push(...(await Promise.all(batch.map(filesBelow))).flat());
  }
}

async function droppedFiles(transfer: DataTransfer): Promise<LocalFile[]> {
  const entries = [...transfer.items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  // Entries need a file system, which a sandboxed frame lacks, so only folders are read through them.
  if (!entries.some((entry) => entry.isDirectory)) return fromFileList(transfer.files);
  return (await Promise.all(entries.map(filesBelow))).flat();
}

/** Takes files and folders dropped anywhere in the window. `<html>` has the class `dropping` meanwhile. */
export function acceptDrops(receive: (files: LocalFile[]) => unknown): void {
  const mark = (on: boolean): boolean => document.documentElement.classList.toggle('dropping', on);
  const holdsFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') ?? false;

  addEventListener('dragover', (event) => {
    if (mark(holdsFiles(event))) event.preventDefault();
  });
  addEventListener('dragleave', () => mark(false));
  addEventListener('drop', (event) => {
    mark(false);
    if (!holdsFiles(event) || event.defaultPrevented) return;
    event.preventDefault();
    droppedFiles(event.dataTransfer!)
      .then(receive)
      .catch((error: Error) => console.warn(error.message));
  });
}
