import {
  LIBRARY_EXTENSION,
  PROJECT_EXTENSION,
  readLibrary,
  readProject,
  writeLibrary,
  writeProject,
} from '../project/files';
import { projectOf } from '../project/project';
import { defineFormat } from './format';

export const library = defineFormat({
  name: LIBRARY_EXTENSION,
  label: 'Mazewright library',
  summary: 'Mazes with their designs, names, tags and notes.',
  options: {},
  holdsMany: true,
  write: ({ levels }) => writeLibrary(levels),
  read: readLibrary,
});

export const project = defineFormat({
  name: PROJECT_EXTENSION,
  label: 'Mazewright project',
  summary: 'A maze with its design, ready to open in the editor.',
  options: {},
  write: ({ levels: [level] }) => writeProject(projectOf(level)),
  read: (bytes) => [readProject(bytes).current],
});
