<script lang="ts">
  import { _ } from 'localoom/svelte';

  const { data } = $props();
</script>

<h1>{$_('prices.title')}</h1>
<p>{$_('prices.walk', { values: { price: data.price } })}</p>
<p><small>{data.note}</small></p>
