<script lang="ts">
  import { PRESET_GROUPS, type Preset } from '../../../shared/project/preset';
  import { presets } from '../../../shared/project/presets';
  import { useEditor } from '../../editor/context';
  import type { Closable } from '../../editor/dialogs.svelte';
  import Dialog from '../../kit/Dialog.svelte';
  import { matching } from '../../kit/search';
  import Thumbnail from '../../kit/Thumbnail.svelte';
  import { samplerOf } from './samples';

  const { close }: Closable<Preset> = $props();
  const { document } = useEditor();
  const listed = presets.all.map((preset) => ({
    ...preset,
    preset,
    detail: `${preset.summary} ${preset.name}`,
  }));
  let query = $state('');
  const found = $derived(matching(listed, query));
</script>

<Dialog title="What do you want to make?" {close} width={1100} height={860}>
  <input
    class="input"
    aria-label="Search the presets"
    placeholder="Search the presets"
    data-autofocus
    bind:value={query}
    onkeydown={(event) => {
      if (event.key !== 'Enter' || found.length === 0) return;
      event.preventDefault();
      close(found[0].preset);
    }}
  />
  <div class="groups">
    {#each PRESET_GROUPS as group (group)}
      {@const members = found.filter((entry) => entry.group === group)}
      {#if members.length > 0}
        <h3>{group}</h3>
        <ul>
          {#each members as { preset, name, label, summary } (name)}
            <li>
              <button
                class="tile"
                aria-current={name === document.design.preset}
                onclick={() => close(preset)}
              >
                <span class="picture"><Thumbnail of={samplerOf(preset)} /></span>
                <strong>{label}</strong>
                <span class="help">{summary}</span>
              </button>
            </li>
          {/each}
        </ul>
      {/if}
    {/each}
    {#if found.length === 0}<p class="empty" role="status">No preset matches “{query}”.</p>{/if}
  </div>
</Dialog>

<style>
  input {
    flex: none;
    height: 32px;
  }
  .groups {
    flex: 1;
    margin: 0 -18px -16px;
    padding: 0 18px 18px;
    overflow-y: auto;
  }
  h3 {
    margin: 14px 0 8px;
    font-weight: 600;
  }
  h3:first-child {
    margin-top: 4px;
  }
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(190px, 1fr));
    gap: 12px;
  }
  button {
    display: flex;
    flex-direction: column;
    gap: 2px;
    width: 100%;
    height: 100%;
    padding-bottom: 10px;
    overflow: hidden;
    background: var(--panel);
  }
  .picture {
    align-self: stretch;
    height: 150px;
    margin-bottom: 6px;
    padding: 4px;
    border-bottom: 1px solid var(--line);
    background: var(--paper);
  }
  strong,
  .help {
    padding: 0 10px;
  }
  strong {
    font-weight: 600;
  }
</style>
