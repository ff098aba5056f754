<script lang="ts">
  import { page } from '$app/state';
  import { routing } from '$lib/i18n';
  import { saveLocale } from 'localoom/routing';
  import { _ } from 'localoom/svelte';
  import '../style.css';

  const { data, children } = $props();

  // Not from Intl, which lacks some of them in some browsers.
  const names: Record<string, string> = {
    ar: 'العربية',
    de: 'Deutsch',
    en: 'English',
    is: 'Íslenska',
  };
</script>

<svelte:head>
  <title>{$_('site.name')}</title>
  {#each routing.alternates(page.url) as { hreflang, href } (hreflang)}
    <link rel="alternate" {hreflang} {href} />
  {/each}
</svelte:head>

<header>
  <nav>
    <a href={routing.localize('/', data.locale)}><strong>{$_('site.name')}</strong></a>
    <a href={routing.localize('/team', data.locale)}>{$_('nav.team')}</a>
    <a href={routing.localize('/prices', data.locale)}>{$_('nav.prices')}</a>
  </nav>
  <!-- Preloading would run the layout's load, and so switch the locale on hover. -->
  <nav aria-label={$_('nav.language')} data-sveltekit-preload-data="off">
    {#each routing.locales as code (code)}
      <a
        href={routing.localize(data.path, code)}
        lang={code}
        aria-current={code === data.locale}
        onclick={() => saveLocale(code)}>{names[code] ?? code}</a
      >
    {/each}
  </nav>
</header>

<main>{@render children()}</main>
