// The tariffs' names for people, put together from the parts of their codes.

import { say } from "./words.js";

export function tariffName(code) {
  const parts = {
    household: say("Household"),
    general: say("General"),
    "street-lighting": say("Street lighting"),
    flat: say("Flat"),
    taoz: say("TAOZ"),
    lv: say("low voltage"),
    mv: say("medium voltage"),
    hv: say("high voltage"),
    bulk: say("bulk"),
    "east-jerusalem-company": say("East Jerusalem company"),
    "east-jerusalem": say("East Jerusalem"),
  };
  const found = code.match(new RegExp(`${Object.keys(parts).join("|")}|[^-]+`, "g"));
  return found.map((part) => parts[part] ?? part).join(", ");
}
