/**
 * A small bookshop of our own writing. Its translations are model-translated. German has a broken
 * message and a missing one, French a tag that an apostrophe swallows, and Arabic is half done.
 */
const messages: Record<string, Record<string, string>> = {
  en: {
    'account.greeting': 'Welcome back, {name}!',
    'account.signOut': 'Sign out',
    'book.addToCart': 'Add to cart',
    'book.author': 'By <link>{author}</link>',
    'book.openExcerpt': 'Open the <b>excerpt</b>',
    'cart.empty': 'Your cart is empty.',
    'cart.items': '{count, plural, one {# book} other {# books}} in your cart',
    'cart.total': 'Total: {amount, number, ::currency/EUR}',
    'order.arrives': 'Arrives on {day, date, long}',
    'order.status':
      '{status, select, shipped {On its way} delivered {Delivered} other {Being packed}}',
    'search.noResults': 'Nothing found for “{query}”.',
    'search.placeholder': 'Search by title or author',
  },
  de: {
    'account.greeting': 'Willkommen zurück, {Name}!',
    'account.signOut': 'Abmelden',
    'book.addToCart': 'In den Warenkorb',
    'book.author': 'Von <link>{author}</link>',
    'book.openExcerpt': '<b>Leseprobe</b> öffnen',
    'cart.empty': 'Dein Warenkorb ist leer.',
    'cart.items': '{count, plural, one {# Buch} other {# Bücher}} im Warenkorb',
    'cart.total': 'Summe: {amount, number, ::currency/EUR}',
    'order.arrives': 'Kommt am {day, date, long} an',
    'order.status':
      '{status, select, shipped {Unterwegs} delivered {Zugestellt} other {Wird verpackt}}',
    'search.placeholder': 'Nach Titel oder Autor suchen',
  },
  fr: {
    'account.greeting': 'Bon retour, {name}\u202f!',
    'account.signOut': 'Se déconnecter',
    'book.addToCart': 'Ajouter au panier',
    'book.author': 'Par <link>{author}</link>',
    'book.openExcerpt': "Ouvrir l'<b>extrait</b>",
    'cart.empty': 'Votre panier est vide.',
    'cart.items': '{count, plural, one {# livre} many {# de livres} other {# livres}} au panier',
    'cart.total': 'Total\u00a0: {amount, number, ::currency/EUR}',
    'search.placeholder': 'Rechercher par titre ou auteur',
  },
  ar: {
    'account.greeting': 'مرحبًا بعودتك يا {name}!',
    'account.signOut': 'تسجيل الخروج',
    'book.addToCart': 'أضف إلى السلة',
    'cart.empty': 'سلتك فارغة.',
    'search.noResults': 'لم نجد نتائج لـ «{query}».',
    'search.placeholder': 'ابحث بالعنوان أو المؤلف',
  },
};

export const sampleProject = { name: 'Sample bookshop', sourceLocale: 'en' };

export function sampleFiles(): File[] {
  return Object.entries(messages).map(
    ([locale, texts]) => new File([JSON.stringify(texts, null, 2)], `${locale}.json`),
  );
}
