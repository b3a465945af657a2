<script lang="ts">
  import { compareRatings } from '../../../shared/fitness/fitness';
  import { useEditor } from '../../editor/context';
  import { formatScore } from '../../kit/numbers';
  import Thumbnail from '../../kit/Thumbnail.svelte';
  import Verdict from '../../kit/Verdict.svelte';

  const MOST_SHOWN = 12;
  const CAPTION_PIXELS = 34;
  const LARGEST_PIXELS = 170;

  const { run, document } = useEditor();
  const latest = $derived(
    (run.showcase?.entries ?? []).toSorted(compareRatings).slice(0, MOST_SHOWN),
  );
  /** Candidates hold still under the pointer, so that a click takes the one that was seen. */
  let held = $state.raw<typeof latest>();
  const shown = $derived((run.state === 'running' && held) || latest);
  let height = $state(0);
</script>

<ul
  aria-label="Candidates"
  style:--side="{Math.min(LARGEST_PIXELS, height - CAPTION_PIXELS)}px"
  bind:offsetHeight={height}
  onpointerenter={() => (held = latest.length ? latest : undefined)}
  onpointerleave={() => (held = undefined)}
>
  {#each shown as candidate, index (index)}
    <li>
      <button
        class="tile"
        aria-label="Candidate {index + 1}"
        aria-current={candidate.genome === document.level.genome}
        onclick={() => run.take(candidate)}
      >
        <Thumbnail of={candidate} />
      </button>
      <span class="row help figure">
        {#if candidate.miss > 0}<Verdict met={false} />{/if}{formatScore(candidate.score)}
      </span>
    </li>
  {/each}
</ul>

<style>
  ul {
    display: flex;
    flex-wrap: nowrap;
    gap: 8px;
    padding: 3px 3px 0;
    overflow: auto hidden;
  }
  button {
    width: var(--side);
    height: var(--side);
  }
  span {
    justify-content: center;
    gap: 4px;
    margin-top: 2px;
  }
</style>
