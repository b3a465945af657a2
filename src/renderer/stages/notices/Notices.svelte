<!-- Says when the maze on screen is not what the user may take it for. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { InputError } from '../../../shared/errors';
  import { useEditor } from '../../editor/context';
  import Button from '../../kit/Button.svelte';
  import IconButton from '../../kit/IconButton.svelte';
  import Verdict from '../../kit/Verdict.svelte';

  const { run, inspector, document } = useEditor();
  let dismissed = $state.raw<typeof run.request>();
  const shortfalls = $derived.by(() => {
    const { breakdown, level } = document;
    const isResult =
      level.design === run.request?.design && level.genome === run.progress?.best.genome;
    const silent = run.ending !== 'budget' || dismissed === run.request || !isResult;
    return silent || breakdown instanceof InputError ? [] : breakdown.shortfalls;
  });
</script>

<div class="notices" role="status">
  {#if inspector.step !== undefined}
    <div class="floating row">
      <p>Iteration {inspector.step} of {inspector.inspection?.steps}</p>
      <Button tone="quiet" onclick={() => inspector.reset()}>Show the finished maze</Button>
    </div>
  {:else if run.active && !run.following}
    <div class="floating row">
      <p>The run goes on without changing this maze.</p>
      <Button tone="quiet" onclick={() => run.follow()}>Follow its best</Button>
    </div>
  {:else if shortfalls.length > 0}
    <div class="floating shortfalls">
      <div class="row">
        <Verdict met={false} />
        <strong class="grow">The best maze falls short</strong>
        <Button tone="quiet" onclick={() => run.evolveFromThis()}>Evolve further</Button>
        <IconButton small icon={X} label="Dismiss" onclick={() => (dismissed = run.request)} />
      </div>
      <ul class="help">
        {#each shortfalls as shortfall, index (index)}<li>{shortfall}</li>{/each}
      </ul>
    </div>
  {/if}
</div>

<style>
  .notices {
    position: absolute;
    inset: auto 54px 8px;
    display: flex;
    justify-content: center;
    pointer-events: none;
  }
  .floating {
    padding: 3px 4px 3px 12px;
    pointer-events: auto;
  }
  strong {
    font-weight: 600;
  }
  ul {
    padding: 0 8px 6px 20px;
    user-select: text;
  }
</style>
