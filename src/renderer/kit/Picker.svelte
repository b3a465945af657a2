<!-- A dialog that narrows a long list as you type, and closes with the id of the choice. -->
<script lang="ts">
  import type { Closable } from '../editor/dialogs.svelte';
  import Dialog from './Dialog.svelte';
  import { groupBy } from './groups';
  import { matching, type Findable } from './search';

  interface Props extends Closable<string> {
    title: string;
    placeholder: string;
    items: readonly (Findable & { id: string; aside?: string })[];
  }

  const { title, placeholder, items, close }: Props = $props();
  const id = $props.id();
  let query = $state('');
  const groups = $derived(groupBy(matching(items, query), ({ group }) => group));
  const found = $derived(groups.flatMap(([, members]) => members));
  let active = $derived(found.at(0));
  const optionId = (item: (typeof items)[number]) => `${id}-${items.indexOf(item)}`;

  function onkeydown(event: KeyboardEvent): void {
    if (!active || !['Enter', 'ArrowUp', 'ArrowDown'].includes(event.key)) return;
    event.preventDefault();
    if (event.key === 'Enter') return close(active.id);
    const step = event.key === 'ArrowDown' ? 1 : found.length - 1;
    active = found[(found.indexOf(active) + step) % found.length];
    document.getElementById(optionId(active))?.scrollIntoView({ block: 'nearest' });
  }
</script>

<Dialog {title} {close} width={560} height={520}>
  <input
    class="input"
    role="combobox"
    aria-label={placeholder}
    aria-expanded={found.length > 0}
    aria-controls={id}
    aria-activedescendant={active && optionId(active)}
    aria-autocomplete="list"
    data-autofocus
    spellcheck="false"
    {placeholder}
    {onkeydown}
    bind:value={query}
  />
  <div {id} role="listbox" aria-label={title} tabindex="-1" hidden={found.length === 0}>
    {#each groups as [group, members] (group)}
      <div role="group" aria-label={group}>
        <p class="subheading" aria-hidden="true">{group}</p>
        {#each members as item (item.id)}
          <button
            id={optionId(item)}
            class="row"
            role="option"
            tabindex="-1"
            aria-selected={item === active}
            onpointermove={() => (active = item)}
            onclick={() => close(item.id)}
          >
            <span class="grow">
              {item.label}{#if item.detail}<span class="help">{item.detail}</span>{/if}
            </span>
            <span class="muted figure">{item.aside}</span>
          </button>
        {/each}
      </div>
    {/each}
  </div>
  {#if found.length === 0}<p class="empty" role="status">Nothing matches “{query}”.</p>{/if}
</Dialog>

<style>
  input {
    flex: none;
    height: 34px;
  }
  [role='listbox'] {
    margin: 0 -8px -8px;
    overflow-y: auto;
  }
  .subheading {
    padding: 8px 8px 3px;
  }
  button {
    gap: 12px;
    width: 100%;
    padding: 5px 8px;
    border-radius: var(--radius);
    scroll-margin-top: 28px;
  }
  button[aria-selected='true'] {
    background: var(--accent-soft);
  }
  .help {
    display: block;
  }
</style>
