const KNOWN_TOKENS = [
  { prefix: /^xoxb-/, what: "Slack's Bot User OAuth Token (xoxb-…)", name: "SLACK_BOT_TOKEN" },
  { prefix: /^xapp-/, what: "Slack's App-Level Token (xapp-…)", name: "SLACK_APP_TOKEN" },
  { prefix: /^xoxp-/, what: "a Slack user token (xoxp-…)" },
  { prefix: /^ntn_/, what: "a Notion token (ntn_…)", name: "NOTION_TOKEN" },
];

/** Names a token that was given for the wrong setting, before it can be sent to the wrong service. */
export function mixUp(name: string, label: string, value: string): string | undefined {
  const token = KNOWN_TOKENS.find(({ prefix }) => prefix.test(value));
  if (!token || token.name === name) return undefined;
  const areSwapped = name.startsWith("SLACK_") && token.name?.startsWith("SLACK_");
  return `${areSwapped ? "The two Slack tokens are swapped. " : ""}That is ${token.what}, and this step needs the ${label}`;
}
