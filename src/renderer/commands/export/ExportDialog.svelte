<script lang="ts">
  import { exportRefusal, formats } from '../../../shared/formats';
  import type { SettingValues } from '../../../shared/settings';
  import { useEditor } from '../../editor/context';
  import type { Closable } from '../../editor/dialogs.svelte';
  import Button from '../../kit/Button.svelte';
  import Dialog from '../../kit/Dialog.svelte';
  import Labelled from '../../kit/Labelled.svelte';
  import Select from '../../kit/Select.svelte';
  import SettingsForm from '../../kit/SettingsForm.svelte';

  const { close }: Closable = $props();
  const editor = useEditor();
  const { document, files, preferences } = editor;
  const writable = formats.all.filter(({ write }) => write);
  const format = $derived(
    writable.find(({ name }) => name === preferences.get('export.format', '')) ?? writable[0],
  );
  const options = $derived(preferences.get<SettingValues>(`export.${format.name}`, {}));
  const refusal = $derived(exportRefusal(format, [document.level]));

  function save(): void {
    const { level } = document;
    const request = {
      format: format.name,
      levels: [level],
      options,
      baseName: level.name || files.name,
    };
    close();
    void editor.attempt(() => files.export(request));
  }
</script>

<Dialog title="Export" {close}>
  <Labelled label="Format" help={format.summary} explained>
    <Select
      label="Format"
      value={format.name}
      options={writable.map(({ name, label }) => ({ value: name, label: `${label} (.${name})` }))}
      onchange={(name) => preferences.set('export.format', name)}
    />
  </Labelled>
  <SettingsForm
    table={format.options}
    values={options}
    onchange={(values) => preferences.set(`export.${format.name}`, values)}
  />
  {#if refusal}<p class="note" role="alert">{refusal}</p>{/if}
  {#snippet footer()}
    <Button onclick={() => close()}>Cancel</Button>
    <Button tone="primary" data-autofocus disabled={refusal !== undefined} onclick={save}>
      Export…
    </Button>
  {/snippet}
</Dialog>
