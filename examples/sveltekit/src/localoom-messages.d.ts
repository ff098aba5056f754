// Written by `localoom types` from the source texts. Changes here are lost.

// prettier-ignore
interface LocaloomMessages {
  "default": {
    "error.notFound": ["This page does not exist"];
    "error.other": ["Something went wrong"];
    "guides.caves": ["The cave guide"];
    "guides.ice": ["The ice guide"];
    "home.add": ["Add a person"];
    "home.intro": ["Small groups leave every morning."];
    "home.party": ["{people, plural, one {# person} other {# people}} in your party", { "people": "number" }];
    "home.title": ["Walk on old ice"];
    "member.record": ["{tours, plural, one {# tour} other {# tours}} since {since, date, ::yyyyMMdd}", { "tours": "number"; "since": "date" }];
    "nav.language": ["Language"];
    "nav.prices": ["Prices"];
    "nav.team": ["Team"];
    "prices.note": ["Equipment is included."];
    "prices.title": ["What it costs"];
    "prices.walk": ["A glacier walk costs {price, number} ISK.", { "price": "number" }];
    "site.name": ["Glacier Tours"];
    "team.title": ["Meet the team"];
  };
  "routes": {
    "/prices": ["/prices"];
    "/team": ["/meet-the-team"];
    "/team/{member}": ["/meet-the-team/{member}", { "member": "text" }];
  };
}

declare module '$locales' {
  export const availableLocales: string[];
  export function registerAll(): void;
}

declare module '$locales/*' {
  const messages: Record<string, never>;
  export default messages;
}
