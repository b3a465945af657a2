<script lang="ts">
  import { shelf } from './shelf.svelte';

  function onkeydown(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || !shelf.query.search) return;
    event.preventDefault();
    shelf.ask({ search: '' });
  }
</script>

<input
  class="input"
  type="search"
  aria-label="Search the library"
  placeholder="Name, tag or note"
  spellcheck="false"
  {onkeydown}
  bind:value={() => shelf.query.search, (search) => shelf.ask({ search })}
/>

<style>
  input {
    flex: 0 1 190px;
  }
</style>
