<script lang="ts">
  import BookmarkPlus from '@lucide/svelte/icons/bookmark-plus';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { useEditor } from '../../editor/context';
  import CommandButton from '../../kit/CommandButton.svelte';
  import IconButton from '../../kit/IconButton.svelte';
  import Thumbnail from '../../kit/Thumbnail.svelte';

  const { document } = useEditor();

  function rename(index: number, name: string): void {
    document.editLibrary('Rename maze', (library) =>
      library.with(index, { ...library[index], name }),
    );
  }
</script>

{#if document.library.length === 0}
  <div class="empty">
    Mazes that you keep are saved with the project.
    <CommandButton id="keep" icon={BookmarkPlus} text="Keep this maze" />
  </div>
{:else}
  <ul aria-label="Kept mazes">
    {#each document.library as level, index (index)}
      <li>
        <button
          class="tile"
          aria-label="Open {level.name}"
          aria-current={level.maze === document.level.maze}
          onclick={() => document.show('Open kept maze', level)}
        >
          <Thumbnail of={level} />
        </button>
        <input
          class="clip"
          aria-label="Name of maze {index + 1}"
          value={level.name}
          onchange={({ currentTarget }) => rename(index, currentTarget.value)}
        />
        <span class="delete floating">
          <IconButton
            small
            icon={Trash}
            label="Delete {level.name}"
            onclick={() =>
              document.editLibrary('Delete maze', (library) => library.toSpliced(index, 1))}
          />
        </span>
      </li>
    {/each}
  </ul>
{/if}

<style>
  ul {
    display: flex;
    flex-wrap: wrap;
    gap: 8px;
    padding: 2px 12px 6px;
  }
  li {
    position: relative;
    width: 100px;
  }
  .tile {
    width: 100px;
    height: 100px;
  }
  input {
    width: 100%;
    height: 24px;
    border: 0;
    border-radius: 4px;
    background: none;
    text-align: center;
  }
  input:hover {
    background: var(--hover);
  }
  .delete {
    position: absolute;
    top: 3px;
    right: 3px;
    display: flex;
    opacity: 0;
  }
  li:hover .delete,
  li:focus-within .delete {
    opacity: 1;
  }
</style>
