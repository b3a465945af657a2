import { z } from 'zod';
import { InputError, messageOf } from '../errors';
import { methods } from '../methods';
import { strategies } from '../search/strategies';
import { decodeText, encodeText } from '../text';
import { mazeOf, type Level } from './level';
import { librarySchema, projectSchema, type Project } from './project';

export const PROJECT_EXTENSION = 'mazeproj';
export const LIBRARY_EXTENSION = 'mazelib';

type Content = Record<string, unknown>;

/** Entry n turns version n + 1 into version n + 2. Add one whenever old files stop fitting. */
const MIGRATIONS: ((content: Content) => Content)[] = [];

export const FORMAT_VERSION = MIGRATIONS.length + 1;

const envelopeSchema = z.looseObject({
  format: z.enum(['mazewright-project', 'mazewright-library']),
  version: z.int().min(1),
});

export function writeProject(project: Project): Uint8Array {
  return write('mazewright-project', project);
}

export function writeLibrary(library: readonly Level[]): Uint8Array {
  return write('mazewright-library', { library });
}

export function readProject(bytes: Uint8Array): Project {
  const content = readContent(bytes);
  if (content.format !== 'mazewright-project') {
    throw new InputError('This file is a library, not a project. Import it into a project.');
  }
  const project = validate(projectSchema, content);
  checkLevel(project.current, 'current');
  checkLibrary(project.library);
  return project;
}

/** The kept mazes of a library or of a project. */
export function readLibrary(bytes: Uint8Array): Level[] {
  const { library } = validate(z.object({ library: librarySchema }), readContent(bytes));
  checkLibrary(library);
  return library;
}

function write(format: z.output<typeof envelopeSchema>['format'], content: object): Uint8Array {
  const json = JSON.stringify({ format, version: FORMAT_VERSION, ...content }, null, 1);
  // A list of numbers stays on one line. Strings hold no raw line break, so they never match.
  const compact = json.replace(/\[\n[-\d\s.,e+]+\]/g, (list) => list.replace(/\s+/g, ''));
  return encodeText(`${compact}\n`);
}

function readContent(bytes: Uint8Array): Content {
  const envelope = envelopeSchema.safeParse(parseJson(decodeText(bytes)));
  if (!envelope.success) throw new InputError('This is not a Mazewright project or library.');
  const { version } = envelope.data;
  if (version > FORMAT_VERSION) {
    throw new InputError(
      `This file is from a newer Mazewright (format ${version}; this one reads up to ` +
        `${FORMAT_VERSION}). Update Mazewright to open it.`,
    );
  }
  return MIGRATIONS.slice(version - 1).reduce<Content>((old, step) => step(old), envelope.data);
}

function parseJson(text: string): unknown {
  if (!text.trim()) throw new InputError('The file is empty.');
  try {
    return JSON.parse(text);
  } catch (error) {
    const cause = messageOf(error).replace(/\s+/g, ' ');
    throw new InputError(`The file is damaged or cut short: it is not valid JSON (${cause}).`);
  }
}

function validate<Result>(schema: z.ZodType<Result>, content: Content): Result {
  const result = schema.safeParse(content);
  if (result.success) return result.data;
  const [{ path, message }] = result.error.issues;
  throw new InputError(`The file is damaged at ${path.join('.')}: ${message}.`);
}

function checkLibrary(library: Level[]): void {
  library.forEach((level, index) => checkLevel(level, `library.${index}`));
}

function checkLevel(level: Level, place: string): void {
  try {
    methods.get(level.design.method);
    strategies.get(level.design.search.strategy);
    mazeOf(level);
  } catch (error) {
    throw new InputError(`The file is damaged at ${place}: ${messageOf(error)}`);
  }
}
