import type { QualityBar } from "../brief/brief.js";
import type { Credential, PlatformRating } from "../candidate.js";
import { groupBy } from "../group-by.js";
import type { Listing, Rating } from "../listing.js";
import type { Profile } from "./profile.js";

/** Every rating starts from this many reviews of a middling firm, which a few five-star reviews cannot outweigh. */
const PRIOR = { stars: 4.2, reviews: 20 };
/** Hires and years are records that Thumbtack keeps, not opinions, and together are worth up to half a star. */
const HIRES = { stars: 0.35, halfAt: 15 };
const YEARS = { stars: 0.15, fullAt: 10 };

/** One platform's stars, weighed by how much stands behind them. */
export function strengthOf({ stars, reviews, hires = 0, years = 0 }: Rating): number {
  const weighed = (stars * reviews + PRIOR.stars * PRIOR.reviews) / (reviews + PRIOR.reviews);
  return weighed + (HIRES.stars * hires) / (hires + HIRES.halfAt) + YEARS.stars * Math.min(1, years / YEARS.fullAt);
}

export function meetsBar({ platform, stars, reviews }: PlatformRating, bar: QualityBar): boolean {
  return (bar.platform ?? platform) === platform && stars >= bar.stars && reviews >= bar.reviews;
}

const PROOF: Record<Credential["status"], number> = {
  confirmed: 3,
  claimed: 1,
  "not checked": 0,
  "no match": 0,
  lapsed: 0,
};

/** Best first: by proof of what the brief demands, then by rating, then by how many sources agree. */
export function rank(profiles: Profile[], bar: QualityBar): Profile[] {
  return profiles
    .map((profile) => ({ profile, merits: meritsOf(profile, bar) }))
    .sort((a, b) => a.merits.reduce((order, merit, at) => order || (b.merits[at] ?? 0) - merit, 0))
    .map(({ profile }) => profile);
}

function meritsOf({ ratings, phone, license, insurance, vendor }: Profile, bar: QualityBar): number[] {
  const rating = ratings.find((each) => meetsBar(each, bar)) ?? ratings[0];
  const platformsOf = (listings: Listing[]): number => new Set(listings.map(({ platform }) => platform)).size;
  const onePhone = [...groupBy(vendor, (listing) => listing.phone).values()].map(platformsOf);
  return [
    (bar.licensed ? PROOF[license.status] : 0) + (bar.insured ? PROOF[insurance.status] : 0),
    // A hundredth of a star is as fine as any platform reports, so anything less is a tie.
    rating ? Math.round(strengthOf(rating) * 100) : 0,
    platformsOf(vendor) + Math.max(0, ...onePhone),
    rating?.reviews ?? 0,
    // The site's word comes last: only some sites are read, and each reshuffle costs another round of follow-ups.
    phone.status === "verified" ? phone.phone.sources.length : 0,
  ];
}
