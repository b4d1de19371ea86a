"""A latent Gaussian model with its effects integrated out.

Given the scales, effects x ~ Normal(0, 1/P) and data y ~ Normal(offset + Z x, V) are jointly
Gaussian. One factorisation of

    [ P   Z' ]
    [ Z  -V  ]

gives the marginal likelihood of the scales and exact draws of x. Only the diagonal depends on
the scales. A Poisson likelihood enters through a Gaussian stand-in, and the sampler corrects for
the difference.
"""

import copy
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import torch
from scipy import sparse

from lotka.inference.parameters import Model, Parameters, Site, log_prob, sample_sites
from lotka.inference.solvers import solver_for
from lotka.inference.terms import DESIGN, IN_SUBSAMPLE

POINTS_PER_BATCH = 128


@dataclass(frozen=True)
class Gaussian:
    """The linear model, with one column for each of some values of the scales."""

    log_prior: np.ndarray
    precision: np.ndarray
    offset: np.ndarray
    variance: np.ndarray

    def columns(self, some: slice) -> "Gaussian":
        return Gaussian(*(values[..., some] for values in vars(self).values()))


def _is_poisson(site: Site) -> bool:
    return isinstance(site["fn"], torch.distributions.Poisson)


def _predictor(site: Site) -> torch.Tensor:
    return site["fn"].rate.log() if _is_poisson(site) else site["fn"].loc


class CollapsedModel:
    """Built by `collapse`. The observed sites, end to end, are the rows of every design."""

    def __init__(self, model: Model, sites: dict[str, Site]) -> None:
        self._model = model
        self._observed = [name for name, site in sites.items() if site["is_observed"]]
        designs = {
            name: site["infer"][DESIGN].matrix
            for name, site in sites.items()
            if DESIGN in site["infer"]
        }
        self._sizes = {name: design.shape[1] for name, design in designs.items()}
        self.scales = [name for name in sites if name not in (*designs, *self._observed)]
        self.parameters = Parameters({name: sites[name] for name in self.scales})
        self.design = sparse.hstack(list(designs.values()), format="csr")

        self.data = np.concatenate([sites[name]["value"].numpy() for name in self._observed])
        self.is_count = np.concatenate(
            [
                np.full(len(sites[name]["value"]), _is_poisson(sites[name]))
                for name in self._observed
            ]
        )
        self.is_gaussian = not self.is_count.any()
        self._counts = self.data[self.is_count]
        self._count_design = self.design[self.is_count]
        self.approximate_counts(self._counts + 0.5, np.log(self._counts + 0.5))

        marks = [(sites[name]["infer"], sites[name]["value"].shape) for name in self._observed]
        self._in_subsample = np.concatenate(
            [np.broadcast_to(infer.get(IN_SUBSAMPLE, True), shape) for infer, shape in marks]
        )
        self.has_subsample = not self._in_subsample.all()
        self._rows: np.ndarray | slice = slice(None)
        self._columns: np.ndarray | slice = slice(None)

    def subsample(self) -> "CollapsedModel":
        """The marked observations and the effects that bear on them, as a density of the scales.

        Counts keep the Gaussian stand-in that they have now.
        """
        part, rows = copy.copy(self), np.flatnonzero(self._in_subsample)
        part.is_gaussian = True
        part._rows, part._columns = rows, np.unique(self.design[rows].indices)
        part.design, part.response = self.design[rows][:, part._columns], self.response[rows]
        return part

    def approximate_counts(self, mean: np.ndarray, log_mean: np.ndarray) -> None:
        """Choose the Gaussian stand-in that fits the Poisson likelihood best around these means."""
        self.response = self.data.copy()
        self.response[self.is_count] = log_mean + (self._counts - mean) / mean
        self._count_variance = 1 / mean

    def at(self, points: np.ndarray) -> Gaussian:
        """The linear model at each row of `points`. Pyro runs once for them all."""
        results = torch.func.vmap(self._evaluate)(torch.as_tensor(points))
        log_prior, precision, offset, variance = (result.numpy().T for result in results)
        if self.is_count.any():
            variance = variance.copy()
            variance[self.is_count] = self._count_variance[:, None]
        rows = self._rows
        return Gaussian(log_prior, precision[self._columns], offset[rows], variance[rows])

    def _evaluate(self, point: torch.Tensor) -> tuple[torch.Tensor, ...]:
        values, log_jacobian = self.parameters.constrain(point)
        no_effects = {name: torch.zeros(size) for name, size in self._sizes.items()}
        sites = sample_sites(self._model, values | no_effects)
        observed = [sites[name] for name in self._observed]
        variances = [
            site["fn"].rate if _is_poisson(site) else site["fn"].scale ** 2 for site in observed
        ]
        return (
            log_jacobian + sum(log_prob(sites[name]) for name in self.scales),
            torch.cat([sites[name]["fn"].base_dist.scale ** -2 for name in self._sizes]),
            torch.cat([_predictor(site) for site in observed]),
            torch.cat(variances),
        )

    def count_predictor(self, offset: np.ndarray, effects: np.ndarray) -> np.ndarray:
        """One row a draw. The arguments have one column a draw."""
        return (offset[self.is_count] + self._count_design @ effects).T

    def log_correction(self, log_mean: np.ndarray) -> np.ndarray:
        """Log of the Poisson likelihood over its Gaussian stand-in, up to a constant."""
        misfit = (self.response[self.is_count] - log_mean) ** 2 / self._count_variance
        return np.sum(self._counts * log_mean - np.exp(log_mean) + misfit / 2, -1)

    def split(self, effects: np.ndarray) -> dict[str, np.ndarray]:
        """Name the columns of a (draws, effects) array by their sites."""
        parts = np.split(effects, np.cumsum(list(self._sizes.values()))[:-1], axis=-1)
        return dict(zip(self._sizes, parts, strict=True))

    def is_linear(self) -> bool:
        """Whether the Pyro model really is `offset + design @ effects` at a random point."""
        point = self.parameters.prior_median + 0.1 * torch.randn(self.parameters.size)
        effects = 0.1 * torch.randn(self.design.shape[1]).numpy()
        values = self.parameters.constrain(point)[0]
        values |= {name: torch.as_tensor(part) for name, part in self.split(effects).items()}
        sites = sample_sites(self._model, values)
        gaussian = Gaussian(*(part[..., 0] for part in vars(self.at(point.numpy()[None])).values()))

        predictor = gaussian.offset + self.design @ effects
        mean, sd = torch.as_tensor(predictor), torch.as_tensor(gaussian.variance).sqrt()
        data, is_count = torch.as_tensor(self.data), torch.as_tensor(self.is_count)
        effect_sd = torch.as_tensor(gaussian.precision) ** -0.5
        rebuilt = (
            float(gaussian.log_prior)
            + torch.distributions.Normal(0.0, effect_sd).log_prob(torch.as_tensor(effects)).sum()
            + torch.distributions.Normal(mean, sd).log_prob(data)[~is_count].sum()
            + torch.distributions.Poisson(mean[is_count].exp()).log_prob(data[is_count]).sum()
        )
        original = self.parameters.constrain(point)[1] + sum(map(log_prob, sites.values()))
        return bool(torch.isclose(rebuilt, original, rtol=1e-9))


def collapse(model: Model) -> CollapsedModel | None:
    """The model with its Gaussian terms integrated out, or None if it is not of that form."""
    sites = sample_sites(model, {})
    observed = [site for site in sites.values() if site["is_observed"]]
    designs = [site["infer"][DESIGN] for site in sites.values() if DESIGN in site["infer"]]
    families = (torch.distributions.Normal, torch.distributions.Poisson)
    has_scales = len(sites) > len(observed) + len(designs)
    if not (designs and has_scales) or not all(
        isinstance(site["fn"], families)
        and site["value"].dim() == 1
        and site["fn"].batch_shape == site["value"].shape
        for site in observed
    ):
        return None
    rows = sum(len(site["value"]) for site in observed)
    if any(design.matrix.shape[0] != rows for design in designs):
        return None
    collapsed = CollapsedModel(model, sites)
    return collapsed if collapsed.is_linear() else None


class Factors:
    """The factorised system at a few values of the scales, each in a slot of its own.

    Arrays of effects and of data have one column for each entry of `slots`.
    """

    def __init__(self, model: CollapsedModel) -> None:
        self._model, self._solver = model, solver_for(model.design)
        self.slots, (rows, self._effects) = self._solver.slots, model.design.shape
        self.noise_size = self._effects + rows
        self._offset = np.zeros((self.slots, rows))
        self._noise_scale = np.zeros((self.slots, self.noise_size))

    def update(self, slots: np.ndarray, gaussian: Gaussian) -> np.ndarray:
        """Factorise, and return the log marginal posterior of the scales up to a constant."""
        diagonal = np.vstack([gaussian.precision, gaussian.variance])
        is_usable = (np.isfinite(diagonal) & (diagonal > 0)).all(0)
        diagonal[:, ~is_usable] = 1
        self._offset[slots], self._noise_scale[slots] = gaussian.offset.T, np.sqrt(diagonal).T
        precision, variance = np.split(diagonal, [self._effects])
        with np.errstate(all="ignore"):
            log_determinant = self._solver.factorise(slots, precision, variance)
            residual = self._model.response[:, None] - gaussian.offset
            solved = np.vstack(self._solver.solve(slots, np.zeros(precision.shape), residual))
            misfit = np.einsum("is,is,is->s", diagonal, solved, solved)
            log_determinant -= np.log(precision).sum(0)
            log_density = gaussian.log_prior - (log_determinant + misfit) / 2
        return np.where(is_usable & np.isfinite(log_density), log_density, -np.inf)

    def in_runs(self, points: np.ndarray) -> Iterator[tuple[int, Gaussian]]:
        """Runs of `points` that leave one slot free: where each starts, and its linear model."""
        size = self.slots - 1
        per_batch = size * (POINTS_PER_BATCH // size)
        for first in range(0, len(points), per_batch):
            gaussian = self._model.at(points[first : first + per_batch])
            for start in range(0, len(gaussian.log_prior), size):
                yield first + start, gaussian.columns(slice(start, start + size))

    def effects(self, slots: np.ndarray, noise: np.ndarray) -> np.ndarray:
        """Exact draws if `noise`, one row a draw, is standard normal. The means if it is zero."""
        sides = self._noise_scale[slots] * noise
        sides[:, self._effects :] += self._model.response - self._offset[slots]
        with np.errstate(all="ignore"):
            return self._solver.solve(slots, *np.split(sides.T.copy(), [self._effects]))[0]

    def count_predictor(self, slots: np.ndarray, effects: np.ndarray) -> np.ndarray:
        return self._model.count_predictor(self._offset[slots].T, effects)

    def approximate_counts(self, point: np.ndarray, rng: np.random.Generator) -> None:
        """Newton steps, the last of them averaged over the posterior and not just at its mode."""
        if self._model.is_gaussian:
            return
        for draws in [0] * 6 + [200] * 3:
            # The first column, without noise, is the mean.
            slots, noise = np.zeros(1 + draws, int), np.zeros((1 + draws, self.noise_size))
            noise[1:] = rng.standard_normal(noise[1:].shape)
            self.update(slots[:1], self._model.at(point[None]))
            centre, *drawn = self.count_predictor(slots, self.effects(slots, noise))
            variance = np.mean((drawn - centre) ** 2, 0) if draws else 0
            self._model.approximate_counts(np.exp(centre + variance / 2), centre)

    def response_to(self, slot: int, change_in_data: np.ndarray) -> np.ndarray:
        """How far the effects move when the data move by each column."""
        count = change_in_data.shape[1]
        no_change = np.zeros((self._effects, count))
        return self._solver.solve(np.full(count, slot), no_change, change_in_data)[0]
