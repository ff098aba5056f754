<script lang="ts">
  import { _ } from 'localoom/svelte';

  const { data } = $props();
  const { id, tours, since } = $derived(data.guide);
</script>

<h1>{$_(`guides.${id}`)}</h1>
<p>{$_('member.record', { values: { tours, since } })}</p>
