"""Which effects bear on which area, age and time, and the surface that their draws describe."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import numpy as np
from scipy import sparse

from lotka.inference import Design, Draws
from lotka.models.common.surface.axes import AgeGroups, AreaTree, Clock

# Each area slows every step of the sampler, and a hundred tell the scales well. So do fewer, if
# each has many observations.
MAX_AREAS_FOR_SCALES, AREAS_IN_SUBSAMPLE, FEWEST_AREAS_IN_SUBSAMPLE = 150, 100, 20
MAX_ROWS_FOR_SCALES = 7000


@dataclass(frozen=True)
class Cells:
    """Positions on a surface: indices of areas and age groups, and times in years."""

    area: np.ndarray
    age: np.ndarray
    time: np.ndarray

    def take(self, some: np.ndarray) -> "Cells":
        return Cells(self.area[some], self.age[some], self.time[some])

    def subsample(self, weights: sparse.csr_array) -> np.ndarray:
        """Which observations, the rows of `weights`, the scales are to be learned from.

        All, unless many areas have observations of their own. Those areas are then taken at even
        steps, with the observations that lie wholly within them.
        """
        areas, starts = self.area[weights.indices], weights.indptr[:-1]
        first, last = np.minimum.reduceat(areas, starts), np.maximum.reduceat(areas, starts)
        observed = np.unique(first[first == last])
        affordable = MAX_ROWS_FOR_SCALES * len(observed) // len(starts)
        if len(observed) <= np.clip(
            affordable, 2 * FEWEST_AREAS_IN_SUBSAMPLE, MAX_AREAS_FOR_SCALES
        ):
            return np.ones(len(starts), bool)
        count = np.clip(affordable // 2, FEWEST_AREAS_IN_SUBSAMPLE, AREAS_IN_SUBSAMPLE)
        chosen = observed[np.linspace(0, len(observed) - 1, count).astype(int)]
        return np.logical_and.reduceat(np.isin(areas, chosen), starts)


def _indicators(index: np.ndarray, size: int) -> sparse.csr_array:
    return sparse.eye_array(size, format="csr")[index]


def _crossed(left: sparse.sparray, right: sparse.sparray | np.ndarray) -> sparse.csr_array:
    """The interaction of two designs: one column for each pair of their columns."""
    left, right = sparse.csr_array(left), sparse.csr_array(right)
    spread_left = sparse.kron(left, np.ones((1, right.shape[1])), format="csr")
    entries = spread_left.tocoo()
    factors = right.toarray()[entries.row, entries.col % right.shape[1]]
    crossed = sparse.csr_array((entries.data * factors, entries.coords), shape=entries.shape)
    crossed.eliminate_zeros()
    return crossed


def pooled_designs(
    designs: dict[str, sparse.csr_array], weights: sparse.sparray
) -> dict[str, Design]:
    """Designs for observations that are each a weighted mean of cells."""
    return {name: Design(weights @ design) for name, design in designs.items()}


@dataclass(frozen=True)
class Surface:
    tree: AreaTree
    ages: AgeGroups
    clock: Clock
    # The share of an area's lead over the country that it is expected to lose in a decade.
    convergence: float = 0.0

    def grid(self, areas: np.ndarray, time: float) -> Cells:
        """Every age of the given areas at one time, area after area."""
        area, age = np.repeat(areas, self.ages.count), np.tile(range(self.ages.count), len(areas))
        return Cells(area, age, np.full(len(area), time))

    def designs(self, cells: Cells) -> dict[str, sparse.csr_array]:
        """One design a term of `trend_surface`. A term with nothing to vary over is left out."""
        tree, five_years = self.tree, AgeGroups(max(self.ages.width, 5))
        everyone = sparse.csr_array(np.ones((len(cells.area), 1)))
        decades = self.clock.decades(cells.time)[:, None]
        departure = self.clock.departure_basis(cells.time)
        lineage = tree.lineage[cells.area]
        areas = lineage[:, tree.levels > 0]
        regions = lineage[:, (tree.levels > 0) & ~tree.is_leaf]
        leaves = lineage[:, (tree.levels > 0) & tree.is_leaf]
        kept = 1 - self.convergence * decades
        age = _indicators(cells.age, self.ages.count)
        group = _indicators(five_years.index(self.ages.starts[cells.age]), five_years.count)

        designs = {
            "intercept": everyone,
            "trend": _crossed(everyone, decades),
            "country_departure": _crossed(everyone, departure),
            "area_level": _crossed(areas, kept),
            "area_slope": _crossed(areas, decades),
            "area_departure": _crossed(areas, departure),
        }
        if self.ages.count > 1:
            leaf_age = _crossed(leaves, age)
            designs |= {
                "age_level": age,
                "age_slope": _crossed(group, decades),
                "age_departure": _crossed(group, departure),
                "region_age": _crossed(_crossed(regions, group), kept),
                "area_age": _crossed(leaf_age, kept),
                "area_age_slope": _crossed(leaf_age, decades),
            }
        return {name: design for name, design in designs.items() if design.shape[1]}

    def paths(
        self,
        draws: Draws,
        areas: np.ndarray,
        times: np.ndarray,
        rng: np.random.Generator,
        held_scales: Mapping[str, float] | None = None,
    ) -> Iterator[np.ndarray]:
        """The surface at each time in turn, as (area, age, draw). A draw is one smooth path."""
        dtype = draws["intercept"].dtype
        at_start, a_decade_on = (
            {
                name: matrix.astype(dtype)
                for name, matrix in self.designs(self.grid(areas, time)).items()
            }
            for time in (self.clock.knots[0], self.clock.knots[0] + 10)
        )
        departures = [name for name in at_start if name.endswith("_departure")]
        lines = [name for name in at_start if name not in departures]
        level = sum(at_start[name] @ draws[name].T for name in lines)
        slope = sum((a_decade_on[name] - at_start[name]) @ draws[name].T for name in lines)

        # At the first knot a departure equals its first effect, so those columns say whose it is.
        knots, count = len(self.clock.knots), len(draws["intercept"])
        owners = sparse.hstack([at_start[name][:, ::knots] for name in departures], format="csr")
        open_basis = self.clock.open_basis(times)
        basis = np.hstack([self.clock.departure_basis(times), open_basis]).astype(dtype)
        stacked = np.empty((owners.shape[1], basis.shape[1], count), dtype)
        ends = np.cumsum([draws[name].shape[1] // knots for name in departures])
        for name, own in zip(departures, np.split(stacked, ends[:-1]), strict=True):
            own[:, :knots] = draws[name].T.reshape(-1, knots, count)
            own[:, knots:] = rng.standard_normal(own[:, knots:].shape, dtype)
            own[:, knots:] *= (held_scales or {}).get(name) or draws[f"{name}_scale"]

        since_start = (times - self.clock.knots[0]) / 10
        for decades, weights in zip(since_start.tolist(), basis, strict=True):
            values = owners @ (weights @ stacked)
            values += level
            values += decades * slope
            yield values.reshape(len(areas), self.ages.count, count)
