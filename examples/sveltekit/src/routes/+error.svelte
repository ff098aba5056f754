<script lang="ts">
  import { page } from '$app/state';
  import { _ } from 'localoom/svelte';
</script>

<h1>{page.status === 404 ? $_('error.notFound') : $_('error.other')}</h1>
