// Reading and writing that notices when somebody else has changed the file in between.
import { createHash } from 'node:crypto';
import { basename } from 'node:path';
import { FileError } from './file-error';
import { readFileSafely, writeFileSafely } from './safe-files';

export async function readStamped(path: string): Promise<{ bytes: Uint8Array; stamp: string }> {
  const bytes = await readFileSafely(path);
  return { bytes, stamp: stampOf(bytes) };
}

/** Returns the new stamp. */
export async function writeStamped(
  path: string,
  bytes: Uint8Array,
  stamp?: string,
): Promise<string> {
  if (stamp !== undefined && (await hasChanged(path, stamp))) {
    throw new FileError(
      `"${basename(path)}" was changed by another program or window since you opened it. ` +
        'Overwrite it, or save under another name.',
      'changed',
    );
  }
  await writeFileSafely(path, bytes);
  return stampOf(bytes);
}

async function hasChanged(path: string, stamp: string): Promise<boolean> {
  try {
    return (await readStamped(path)).stamp !== stamp;
  } catch (error) {
    // Writing a deleted file again costs nobody anything.
    if (error instanceof FileError && error.code === 'missing') return false;
    throw error;
  }
}

/** By content, because times are coarse on some disks and sync clients touch them. */
function stampOf(bytes: Uint8Array): string {
  return createHash('sha256').update(bytes).digest('hex');
}
