import { measures, measuresFor } from '../../../shared/measures';
import type { Measure } from '../../../shared/measures/measure';
import type { Editor } from '../../editor/editor';
import Picker from '../../kit/Picker.svelte';

/** Asks for one of the measures that the maze on screen has. */
export async function pickMeasure(
  { document, dialogs }: Editor,
  title: string,
): Promise<Measure | undefined> {
  const items = measuresFor(document.maze).map(({ name, label, group, summary }) => ({
    id: name,
    label,
    group,
    detail: summary,
    aside: name,
  }));
  const name = await dialogs.open(Picker, { title, placeholder: 'Search the measures', items });
  return measures.find(name ?? '');
}
