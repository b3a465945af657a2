import type { PanelSection } from '../../extensions';
import Field from './Field.svelte';

export const field: PanelSection = { id: 'field', order: 20, title: 'Field', component: Field };
