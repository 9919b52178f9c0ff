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
  const found = await Promise.all(entries.map(filesBelow)).catch((cause) => {
    throw new Error('The folder could not be read. Drop it again, or drop the files in it.', { cause });
  });
  return found.flat();
}

/** Gives `<html>` the class `dropping` while files are dragged over the window. */
export function markDropping(on: boolean): boolean {
  return document.documentElement.classList.toggle('dropping', on);
}

export function holdsFiles(event: DragEvent): boolean {
  return event.dataTransfer?.types.includes('Files') ?? false;
}

/** Takes files and folders dropped anywhere in the window. */
export function acceptDrops(receive: (files: LocalFile[]) => unknown): void {
  addEventListener('dragover', (event) => {
    if (markDropping(holdsFiles(event))) event.preventDefault();
  });
  addEventListener('dragleave', (event) => event.relatedTarget || markDropping(false));
  // A drag that ends in another frame tells this one nothing, but no pointer event comes during a drag.
  addEventListener('pointermove', () => markDropping(false));
  addEventListener('drop', (event) => {
    markDropping(false);
    if (!holdsFiles(event) || event.defaultPrevented) return;
    event.preventDefault();
    droppedFiles(event.dataTransfer!)
      .then(receive)
      .catch((error: Error) => console.warn(error.message));
  });
}
