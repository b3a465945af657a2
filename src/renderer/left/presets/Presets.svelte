<script lang="ts">
  import { PRESET_GROUPS } from '../../../shared/project/preset';
  import { presets } from '../../../shared/project/presets';
  import { useEditor } from '../../editor/context';

  import Thumbnail from '../../kit/Thumbnail.svelte';
  import { tooltip } from '../../kit/tooltip';
  import { samplerOf, usePreset } from './samples';

  const SHOWN = 4;

  const editor = useEditor();
  const current = $derived(presets.find(editor.document.design.preset ?? ''));
  // The first of each group, so that the row hints at the whole range.
  const leaders = PRESET_GROUPS.flatMap(
    (name) => presets.all.find(({ group }) => group === name) ?? [],
  );
  const usual = [...new Set([...leaders, ...presets.all])].slice(0, SHOWN);
  const shown = $derived(!current || usual.includes(current) ? usual : usual.with(-1, current));
  const { label, summary } = $derived(current ?? editor.document.method);
</script>

<div class="tiles">
  {#each shown as preset (preset)}
    <button
      class="tile"
      aria-label={preset.label}
      aria-current={preset === current}
      onclick={() => editor.attempt(() => usePreset(editor, preset))}
      {@attach tooltip(preset.label)}
    >
      <Thumbnail of={samplerOf(preset)} look={{ solution: false }} />
    </button>
  {/each}
</div>
<p class="help"><strong>{label}.</strong> {summary}</p>

<style>
  .tiles {
    display: grid;
    grid-template-columns: repeat(4, 1fr);
    gap: 6px;
    padding-top: 1px;
  }
  button {
    aspect-ratio: 1;
  }
  strong {
    color: var(--text);
    font-weight: 600;
  }
</style>
