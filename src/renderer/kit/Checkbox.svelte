<script lang="ts">
  interface Props {
    label: string;
    checked: boolean;
    onchange(checked: boolean): void;
  }

  const { label, checked, onchange }: Props = $props();

  function toggle({ currentTarget: box }: { currentTarget: HTMLInputElement }): void {
    onchange(box.checked);
    // The change may have been refused.
    box.checked = checked;
  }
</script>

<label class="row"><input type="checkbox" {checked} onchange={toggle} />{label}</label>

<style>
  label {
    gap: 8px;
    min-height: 24px;
    cursor: pointer;
  }
</style>
