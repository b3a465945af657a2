<script lang="ts">
  import Bookmark from '@lucide/svelte/icons/bookmark';
  import { useEditor } from '../../editor/context';
  import Button from '../../kit/Button.svelte';

  const { commands } = useEditor();
</script>

<Button tone="quiet" icon={Bookmark} onclick={() => commands.run('fitnesses')}>Save or load</Button>
