<script lang="ts">
  import { guides } from '$lib/guides';
  import { routing } from '$lib/i18n';
  import { _ } from 'localoom/svelte';

  const { data } = $props();
</script>

<h1>{$_('team.title')}</h1>
<ul>
  {#each guides as { id } (id)}
    <li><a href={routing.localize(`/team/${id}`, data.locale)}>{$_(`guides.${id}`)}</a></li>
  {/each}
</ul>
