// From a source, a file or a folder to the items that the loader runs. Formats are recognised by content, never by
// the name of the file. Everything here throws SourceError or UnreadableFile, before anything has run.

import type { Source } from '../syntax/ast.js';
import { SourceError } from '../syntax/diagnostic.js';
import { withoutChunkEscapes } from './chunks.js';
import { isFolder, readSource, sourceFilesIn, UnreadableFile } from './files.js';
import { inLoadOrder } from './folder.js';
import type { Program } from './items.js';
import { ScriptReader } from './script-reader.js';

/** A dialect's way to read a source. */
export type SourceReader = (source: Source) => Program;

const FROM_SMALLTALK_X = /^'From Smalltalk\/X|^"\{ *(Package|NameSpace|Encoding):/m;

/** The ways in which the text could be meant, likeliest first. */
function readingsOf(source: Source): Source[] {
  const plain = withoutChunkEscapes(source);
  const texts = plain === null ? [source] : [plain, source];
  if (!source.text.includes('"/')) return texts;
  const guesses = FROM_SMALLTALK_X.test(source.text) ? [true] : [undefined, false, true];
  return texts.flatMap((each) => guesses.map((lineComments) => ({ ...each, lineComments })));
}

export function readProgram(source: Source): Program {
  let firstError: SourceError | undefined;
  for (const reading of readingsOf(source)) {
    try {
      return new ScriptReader(reading).program();
    } catch (error) {
      if (!(error instanceof SourceError)) throw error;
      firstError ??= error;
    }
  }
  throw firstError;
}

/** The files that a path stands for: itself, or those in the folder. */
export function filesAt(path: string): string[] {
  if (!isFolder(path)) return [path];
  const files = sourceFilesIn(path);
  if (files.length === 0) throw new UnreadableFile(path, 'the folder holds no .st files');
  return files;
}

export function readPath(path: string, read: SourceReader): Program {
  if (!isFolder(path)) return read(readSource(path));
  return inLoadOrder(filesAt(path).map((file) => read(readSource(file))));
}
