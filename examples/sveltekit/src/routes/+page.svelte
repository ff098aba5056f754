<script lang="ts">
  import { _ } from 'localoom/svelte';

  let people = $state(1);
</script>

<h1>{$_('home.title')}</h1>
<p>{$_('home.intro')}</p>
<p><output>{$_('home.party', { values: { people } })}</output></p>
<button onclick={() => people++}>{$_('home.add')}</button>
