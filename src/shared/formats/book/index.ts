import { defineFormat } from '../format';
import { bookOptions } from './options';
import { previewBook } from './preview';

export const book = defineFormat({
  name: 'pdf',
  label: 'PDF puzzle book',
  summary: 'Pages to print or publish, with titles, page numbers and an answer key.',
  options: bookOptions,
  holdsMany: true,
  write: async ({ levels, options }) => (await import('./print')).printBook(levels, options),
  preview: ({ levels, options }, page) => previewBook(levels, options, page),
});
