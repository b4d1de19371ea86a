"""The tuned sampler for a model that has integrated out its own effects, and kept a few scales.

Each step proposes all the scales afresh from a fitted distribution, and needs no gradient.
"""

import math
from functools import partial

import numpy as np
import torch

from lotka.inference.laplace import covariance_at, find_mode
from lotka.inference.one_block import BURN_IN, CHAINS, MIN_DRAWS
from lotka.inference.parameters import Chains, Model, Parameters, sample_sites
from lotka.inference.proposal import Proposal, effective_share, steps_per_draw

# Points are evaluated together until their covariance matrices have this many entries.
BATCH_ENTRIES = 1_000_000
MAX_BATCH = 128
# A chain this far above the typical log weight also takes some small steps.
STICKY_LOG_WEIGHT = 2.5
WALK_STEPS = 3


class MarginalModel:
    """A model whose observations are multivariate, as a density of its scales."""

    def __init__(self, model: Model) -> None:
        self._model, sites = model, sample_sites(model, {})
        self.parameters = Parameters({n: s for n, s in sites.items() if not s["is_observed"]})
        observed = [site for site in sites.values() if site["is_observed"]]
        entries = sum(site["value"].numel() * site["value"].shape[-1] for site in observed)
        self._batch = int(np.clip(BATCH_ENTRIES // max(entries, 1), 1, MAX_BATCH))

    def log_density(self, points: np.ndarray) -> np.ndarray:
        at = partial(self.parameters.log_density, self._model)
        densities = torch.func.vmap(at, chunk_size=self._batch)(torch.as_tensor(points)).numpy()
        return np.where(np.isfinite(densities), densities, -np.inf)

    def laplace(self) -> tuple[np.ndarray, np.ndarray]:
        mode = find_mode(self.log_density, self.parameters.prior_median.numpy())
        return mode, covariance_at(self.log_density, mode)


def is_marginal(model: Model) -> bool:
    """Whether every observation is a vector with a covariance matrix."""
    observed = [site for site in sample_sites(model, {}).values() if site["is_observed"]]
    families = [getattr(site["fn"], "base_dist", site["fn"]) for site in observed]
    return all(hasattr(getattr(f, "component_distribution", f), "scale_tril") for f in families)


class IndependenceSampler:
    def __init__(self, model: MarginalModel, seed: int) -> None:
        self._model, self._rng = model, np.random.default_rng(seed)
        self._proposal = Proposal(*model.laplace(), self._rng)
        self._efficiency = self._proposal.train(model.log_density)

    def run(self, draws: int, effort: int) -> Chains:
        """Each call starts new chains, with a proposal improved by the calls before it."""
        kept = math.ceil(max(draws, MIN_DRAWS) / CHAINS)
        steps = BURN_IN + math.ceil(kept * effort * steps_per_draw(self._efficiency))
        proposed = self._proposal.sample(CHAINS * steps)
        log_posterior = self._model.log_density(proposed)
        log_weights = log_posterior - self._proposal.log_density(proposed)
        sticky = np.median(log_weights[np.isfinite(log_weights)]) + STICKY_LOG_WEIGHT

        visited = np.empty((steps, CHAINS, proposed.shape[1]))
        points, log_weight = proposed[:CHAINS].copy(), np.full(CHAINS, -np.inf)
        for step, fresh in enumerate(np.split(np.arange(len(proposed)), steps)):
            moves = log_weights[fresh] > log_weight - self._rng.exponential(size=CHAINS)
            points[moves], log_weight[moves] = proposed[fresh[moves]], log_weights[fresh[moves]]
            if (stuck := log_weight > sticky).any():
                points[stuck], log_weight[stuck] = self._walk(
                    points[stuck], log_weight[stuck], sticky
                )
            visited[step] = points

        self._proposal.learn(proposed, log_posterior)
        self._efficiency = effective_share(np.minimum(log_weights, sticky))
        keep = np.linspace(BURN_IN, steps - 1, kept).round().astype(int)
        return Chains(self._model.parameters.draws(np.vstack(visited[keep].swapaxes(0, 1))), CHAINS)

    def _walk(
        self, points: np.ndarray, log_weight: np.ndarray, sticky: float
    ) -> tuple[np.ndarray, np.ndarray]:
        """Random-walk Metropolis within the region that the proposal neglects.

        A chain there would wait long for a fresh point to be accepted. Walking brings it to the
        region's edge, where the wait is short. Refusing to cross the edge keeps the posterior.
        """
        log_posterior = log_weight + self._proposal.log_density(points)
        for _ in range(WALK_STEPS):
            near = self._proposal.near(points)
            there = self._model.log_density(near)
            weight_there = there - self._proposal.log_density(near)
            moves = there > log_posterior - self._rng.exponential(size=len(points))
            moves &= weight_there > sticky
            points[moves], log_posterior[moves] = near[moves], there[moves]
            log_weight[moves] = weight_there[moves]
        return points, log_weight
