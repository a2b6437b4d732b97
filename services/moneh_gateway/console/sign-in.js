// Asks for a token, when the gateway has them.

import { field, tag } from "./dom.js";
import { setToken, token } from "./gateway.js";
import { heading, problem } from "./states.js";
import { say } from "./words.js";

export function signInView(onToken) {
  const wasRefused = Boolean(token());
  setToken(null);
  // A header can hold only ASCII.
  const input = tag("input", { type: "password", required: true, pattern: "\\s*[!-~]+\\s*", dir: "ltr", autocomplete: "off" });
  const onsubmit = (event) => {
    event.preventDefault();
    setToken(input.value.trim());
    onToken();
  };
  requestAnimationFrame(() => input.focus());
  return tag(
    "form.card.stack.sign-in",
    { onsubmit },
    heading(say("This gateway needs a token"), say("Its operator makes one with {0}. It is kept in this tab only.", "moneh token create")),
    wasRefused && problem(say("That token is unknown or revoked")),
    field(say("Token"), input),
    tag("button.primary", say("Sign in")),
  );
}
