<script lang="ts">
  import { useEditor } from '../../../editor/context';
  import Slider from '../../../kit/Slider.svelte';
  import { BRUSH_SIZES, brushSizeOf, setBrushSize } from './brushes';

  const editor = useEditor();
  const size = $derived(brushSizeOf(editor));
</script>

<span class="help">Brush</span>
<Slider
  {...BRUSH_SIZES}
  label="Brush size"
  value={size}
  onchange={(value) => setBrushSize(editor, value)}
/>
<span class="figure">{size}</span>
