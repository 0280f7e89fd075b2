// What each tag means, fetched once.

import { call } from "./server.js";

let meanings;

export async function tagMeanings() {
  meanings ??= new Map((await call("tags")).tags.map(({ tag, meaning }) => [tag, meaning]));
  return meanings;
}
