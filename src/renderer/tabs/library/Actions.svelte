<script lang="ts">
  import Columns from '@lucide/svelte/icons/columns-2';
  import FunnelX from '@lucide/svelte/icons/funnel-x';
  import Layers from '@lucide/svelte/icons/layers';
  import Maximize from '@lucide/svelte/icons/maximize-2';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { useEditor } from '../../editor/context';
  import IconButton from '../../kit/IconButton.svelte';
  import CommandButton from '../../kit/CommandButton.svelte';
  import SearchBox from '../../library/SearchBox.svelte';
  import { shelf } from '../../library/shelf.svelte';

  const { document } = useEditor();
</script>

{#if document.library.length > 0}
  {#if shelf.query.filters.length > 0}
    <IconButton icon={FunnelX} label="Clear the filters" pressed onclick={() => shelf.showAll()} />
  {/if}
  <SearchBox />
  <CommandButton id="compare" icon={Columns} />
  <CommandButton id="delete-kept" icon={Trash} />
  <CommandButton id="fill-library" icon={Layers} />
  <CommandButton id="browse-library" icon={Maximize} text="Browse" tone="quiet" />
{/if}
