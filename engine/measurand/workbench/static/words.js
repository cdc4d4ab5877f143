// The page's wording, in its language.

export const words = {};
export let lang = "en";

export async function speak(wanted) {
  let response = await fetch(`/wording/${encodeURIComponent(wanted)}`);
  lang = response.ok ? wanted : "en";
  if (!response.ok) response = await fetch("/wording/en");
  Object.assign(words, await response.json());
  document.documentElement.lang = lang;
}

export function say(text, details) {
  return text.replace(/\{(\w+)\}/g, (_, name) => details[name]);
}
