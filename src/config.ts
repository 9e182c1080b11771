import { resolve } from "node:path";
import { type CountryCode, isSupportedCountry } from "libphonenumber-js";
import { z } from "zod";
import { listProblems, OperatorError } from "./core/operator-error.js";
import { listOf } from "./core/text.js";
import { databaseIdIn } from "./notion/database-link.js";
import type { SourceDefinition } from "./sources/definition.js";
import { PROVIDERS } from "./sources/providers.js";

export type Env = Record<string, string | undefined>;

export class SettingsError extends OperatorError {
  readonly problems: string[];

  constructor(problems: string[]) {
    const advice = "Run `vendor-finder setup`, or fill in .env as .env.example describes.";
    super(`${listProblems("Some settings are missing or wrong:", problems)}\n${advice}`);
    this.problems = problems;
  }
}

const missing = (what: string): { error: string } => ({ error: `is missing: ${what}` });

const secret = (what: string) =>
  z.string(missing(what)).regex(/^[\x21-\x7e]{1,2000}$/, "has a space or an unusual character in it: copy it again");

const baseUrl = z
  .url({ protocol: /^https?$/, error: "must be a web address that starts with http:// or https://" })
  .transform((url) => url.replace(/\/+$/, ""));

function number(min: number, max: number, fallback: number, kind: "whole number" | "number" = "whole number") {
  const error = `must be a ${kind} from ${min} to ${max.toLocaleString("en-US")}`;
  const isRight = (value: number): boolean => value >= min && value <= max && (kind === "number" || value % 1 === 0);
  return z.coerce.number({ error }).refine(isRight, error).default(fallback);
}

function oneOf<const Choice extends string>(choices: readonly [Choice, ...Choice[]]) {
  const choice = z.enum(choices, `must be ${listOf(choices, "or")}`);
  return z
    .string()
    .toLowerCase()
    .pipe(choice)
    .default(choices[0] as never);
}

function isTimeZone(timeZone: string): boolean {
  try {
    return Boolean(new Intl.DateTimeFormat("en-US", { timeZone }));
  } catch {
    return false;
  }
}

const general = z
  .object({
    DATA_DIR: z.string().default("data"),
    LOG_LEVEL: oneOf(["info", "trace", "debug", "warn", "error", "fatal", "silent"]),
    NOTES_RATINGS: oneOf(["full", "links"]),
    DEFAULT_COUNTRY: z
      .string()
      .toUpperCase()
      .pipe(
        z.custom<CountryCode>((code) => isSupportedCountry(String(code)), "must be a two-letter code, like US or CA"),
      )
      .default("US"),
    // The C library's forms, such as ":/etc/localtime", name no zone; Node has already applied them.
    TZ: z
      .string()
      .transform((zone) => (zone.startsWith(":") ? undefined : zone))
      .refine((zone) => !zone || isTimeZone(zone), "must be a time zone, like America/Chicago")
      .optional(),
  })
  .transform((env) => ({
    dataDir: resolve(env.DATA_DIR),
    logLevel: env.LOG_LEVEL,
    notes: { ratings: env.NOTES_RATINGS, country: env.DEFAULT_COUNTRY },
    country: env.DEFAULT_COUNTRY,
    timeZone: env.TZ,
  }));

const notionAccessFields = {
  NOTION_TOKEN: secret("the secret of your Notion connection").refine(
    (token) => !/^(xox.|xapp)-/.test(token),
    "holds a Slack token: it needs the secret of your Notion connection",
  ),
  NOTION_API_URL: baseUrl.default("https://api.notion.com"),
  NOTION_REQUESTS_PER_MINUTE: number(6, 1_000_000, 180),
};

const notionAccess = z.object(notionAccessFields).transform((env) => ({
  token: env.NOTION_TOKEN,
  apiUrl: env.NOTION_API_URL,
  requestsPerMinute: env.NOTION_REQUESTS_PER_MINUTE,
}));

const database = z
  .object({
    VENDOR_DB_ID: z
      .string(missing("the link to your Vendor Database in Notion"))
      .transform(databaseIdIn)
      .pipe(z.string("is not a Notion link or id: open the database as a full page and choose ••• → Copy link")),
    NOTION_SETTLE_SECONDS: number(0.01, 120, 12, "number"),
  })
  .transform((env) => ({ id: env.VENDOR_DB_ID, settleMs: env.NOTION_SETTLE_SECONDS * 1000 }));

/** Runs although other fields failed, so that one start-up lists every problem. */
const ALWAYS = { when: (): boolean => true };

const slack = z
  .object({
    SLACK_BOT_TOKEN: secret("the Bot User OAuth Token (xoxb-…) of your Slack app"),
    SLACK_APP_TOKEN: secret("").optional(),
    SLACK_SIGNING_SECRET: secret("").optional(),
    SLACK_API_URL: baseUrl.default("https://slack.com/api"),
    PORT: number(0, 65_535, 3000),
    HOST: z.string().optional(),
    APPROVERS: z
      .string()
      .transform(
        (list) =>
          list
            .toUpperCase()
            .replace(/<@(\w+)[^>]*>/g, " $1 ")
            .match(/[^\s,;]+/g) ?? [],
      )
      .refine(
        (ids) => ids.length > 0 && ids.every((id) => /^[UW][A-Z0-9_]+$/.test(id)),
        "must list member ids, like U012ABCDEF: in Slack, open a profile and choose ⋮ → Copy member ID",
      )
      .optional(),
  })
  .superRefine((env, context) => {
    const problem = slackTokenProblem(env);
    if (problem) context.addIssue(problem);
  }, ALWAYS)
  .transform((env) => ({
    botToken: env.SLACK_BOT_TOKEN,
    apiUrl: `${env.SLACK_API_URL}/`,
    approvers: env.APPROVERS,
    transport: env.SLACK_APP_TOKEN
      ? { mode: "socket" as const, appToken: env.SLACK_APP_TOKEN }
      : { mode: "http" as const, signingSecret: env.SLACK_SIGNING_SECRET ?? "", port: env.PORT, host: env.HOST },
  }));

function slackTokenProblem(env: {
  SLACK_BOT_TOKEN?: string;
  SLACK_APP_TOKEN?: string;
  SLACK_SIGNING_SECRET?: string;
}): string | undefined {
  const { SLACK_BOT_TOKEN: bot, SLACK_APP_TOKEN: app } = env;
  if (bot?.startsWith("xapp-") && app?.startsWith("xoxb-")) {
    return "SLACK_BOT_TOKEN and SLACK_APP_TOKEN are swapped: the bot token starts with xoxb-, the app token with xapp-";
  }
  if (bot?.startsWith("xapp-")) return "SLACK_BOT_TOKEN holds the app token (xapp-…), which belongs in SLACK_APP_TOKEN";
  if (bot?.startsWith("xoxp-")) return "SLACK_BOT_TOKEN holds a user token (xoxp-…): it needs the bot token (xoxb-…)";
  if (app?.startsWith("xox")) return "SLACK_APP_TOKEN holds a bot or user token: it needs the app-level token (xapp-…)";
  if (app || env.SLACK_SIGNING_SECRET) return undefined;
  return "SLACK_APP_TOKEN is missing: an app-level token (xapp-…) for Socket Mode; or set SLACK_SIGNING_SECRET for HTTP";
}

function providerFields({ credentials, urls }: SourceDefinition): [string, z.ZodType<string | undefined>][] {
  return [
    ...credentials.map((name): [string, z.ZodType<string | undefined>] => [name, secret("").optional()]),
    ...Object.entries(urls).map(([name, url = ""]): [string, z.ZodType<string>] => [name, baseUrl.default(url)]),
  ];
}

/** The providers that are switched on, each with its own settings. */
const providers = z
  .object(Object.fromEntries(PROVIDERS.flatMap(providerFields)))
  .superRefine((env, context) => {
    for (const { label, credentials } of PROVIDERS) {
      const absent = credentials.filter((name) => !env[name]);
      if (absent.length > 0 && absent.length < credentials.length) {
        context.addIssue(`${label} also needs ${listOf(absent)}; or remove its other settings`);
      }
    }
    const keys = PROVIDERS.filter(({ givesPhones }) => givesPhones).flatMap(({ credentials }) => credentials);
    if (!keys.some((key) => env[key]))
      context.addIssue(`${listOf(keys, "or")} is missing: one is needed to find vendors`);
  }, ALWAYS)
  .transform((env) =>
    PROVIDERS.filter(({ credentials }) => credentials.every((name) => env[name])).map((definition) => ({
      definition,
      settings: Object.fromEntries(providerFields(definition).map(([name]) => [name, env[name] ?? ""])),
    })),
  );

const research = z
  .object({
    SERVICE_RADIUS_MILES: number(1, 500, 30, "number"),
    DAILY_CALL_BUDGET: number(0, 1_000_000_000, 1000),
    SEARCHES_PER_MINUTE: number(1, 1_000_000, 10),
    SEARCH_DEADLINE_SECONDS: number(0.1, 600, 30, "number"),
    SOCRATA_API_URL: baseUrl.optional(),
    SITE_PROXY_URL: baseUrl.optional(),
  })
  .transform((env) => ({
    radiusMiles: env.SERVICE_RADIUS_MILES,
    dailyCallBudget: env.DAILY_CALL_BUDGET,
    searchesPerMinute: env.SEARCHES_PER_MINUTE,
    deadlineMs: env.SEARCH_DEADLINE_SECONDS * 1000,
    socrataUrl: env.SOCRATA_API_URL,
    siteProxyUrl: env.SITE_PROXY_URL,
  }));

/** Settings come in sections, so that each command needs only those that it uses. */
const SECTIONS = { slack, notion: notionAccess, database, providers, research, general };

type Sections = { [Name in keyof typeof SECTIONS]: z.output<(typeof SECTIONS)[Name]> };

export type Settings<Name extends keyof Sections = keyof Sections> = Pick<Sections, Name> & {
  /** Every token and key that is set, to be kept out of logs and reports. */
  secrets: string[];
};

/** Throws a SettingsError that names every problem in the given sections. A blank value counts as not set. */
export function readSettings<Name extends keyof Sections>(env: Env, sections: readonly Name[]): Settings<Name> {
  const given = Object.fromEntries(Object.entries(env).map(([name, value]) => [name, value?.trim() || undefined]));
  const results = sections.map((name) => [name, SECTIONS[name].safeParse(given)] as const);
  const problems = results
    .flatMap(([, { error }]) => error?.issues ?? [])
    .map(({ path, message }) => [...path, message].join(" "));
  if (problems.length > 0) throw new SettingsError(problems);
  const values = Object.fromEntries(results.map(([name, { data }]) => [name, data]));
  return { ...values, secrets: secretsIn(given) } as Settings<Name>;
}

export function readBotSettings(env: Env): Settings {
  return readSettings(env, ["slack", "notion", "database", "providers", "research", "general"]);
}

/** Shorter values are test keys at most, and hiding them would garble every line. */
const MIN_SECRET_LENGTH = 6;

export function secretsIn(env: Env): string[] {
  const names = ["SLACK_BOT_TOKEN", "SLACK_APP_TOKEN", "SLACK_SIGNING_SECRET", "NOTION_TOKEN"];
  const values = [...names, ...PROVIDERS.flatMap(({ credentials }) => credentials)].map(
    (name) => env[name]?.trim() ?? "",
  );
  const proxyPassword = URL.canParse(env.SITE_PROXY_URL ?? "") ? new URL(env.SITE_PROXY_URL ?? "").password : "";
  return [...values, proxyPassword].filter((value) => value.length >= MIN_SECRET_LENGTH);
}
