"""The fictional country's old districts: a split, a chain of splits, a merger and a transfer."""

from dataclasses import dataclass, field

import numpy as np

from lotka.simulate.country import CENSUS_YEARS, COUNTRY_ID, YEARS, Country

FIRST, SECOND, _ = CENSUS_YEARS


@dataclass
class Boundaries:
    """`maps[year][area]` is the share of each of today's districts that the area held that year."""

    maps: dict[int, dict[str, np.ndarray]]
    changes: list[tuple[str, str, float | None]] = field(default_factory=list)

    def replace(
        self, years: list[int], old_areas: dict[str, np.ndarray], successors: list[str]
    ) -> None:
        for year in years:
            kept = {area: held for area, held in self.maps[year].items() if area not in successors}
            self.maps[year] = kept | old_areas


def simulate_boundaries(country: Country, rng: np.random.Generator) -> Boundaries:
    """Each kind of change takes one region, as far as there are regions with three districts."""
    ids = country.district_ids
    whole = dict(zip(ids, np.eye(len(ids)), strict=True))
    boundaries = Boundaries({year: dict(whole) for year in CENSUS_YEARS})
    old = [f"{COUNTRY_ID}-OLD{number}" for number in range(1, 8)]

    def split(parent: str, parts: list[str], years: list[int]) -> None:
        held = np.sum([boundaries.maps[years[0]][part] for part in parts], axis=0)
        boundaries.replace(years, {parent: held}, parts)
        boundaries.changes += [(parent, part, None) for part in parts]

    members = [
        np.flatnonzero(country.region_of == region) for region in range(len(country.region_ids))
    ]
    trios = [[ids[district] for district in group[:3]] for group in members if len(group) >= 3]
    for kind, (a, b, c) in zip(("split", "chain", "merger", "transfer"), trios, strict=False):
        if kind == "split":
            split(old[0], [a, b], [FIRST])
        elif kind == "chain":
            split(old[1], [a, b], [FIRST, SECOND])
            split(old[2], [old[1], c], [FIRST])
        elif kind == "merger":
            boundaries.replace([FIRST], {old[3]: 0.6 * whole[a], old[4]: 0.4 * whole[a]}, [a])
            boundaries.changes += [(old[3], a, None), (old[4], a, None)]
        else:
            giver, taker = whole[a] + 0.15 * whole[b], 0.85 * whole[b]
            boundaries.replace([FIRST, SECOND], {old[5]: giver, old[6]: taker}, [a, b])
            women = sum(country.women.values(), np.zeros(1))[:, SECOND - YEARS[0]].sum(1)
            moved = 1 - (whole[a] @ women) / (giver @ women)
            # Whoever worked out the weight did not get it quite right.
            stated = round(min(moved * rng.lognormal(0, 0.1), 0.95), 3)
            boundaries.changes += [
                (old[5], a, round(1 - stated, 3)),
                (old[5], b, stated),
                (old[6], b, None),
            ]
    return boundaries
