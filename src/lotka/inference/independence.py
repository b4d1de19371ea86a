"""The tuned sampler for a model that has integrated out its own effects, and kept a few scales.

Each step proposes all the scales afresh from a fitted distribution, and needs no gradient.
"""

import math

import numpy as np
import torch

from lotka.inference.laplace import covariance_at, find_mode
from lotka.inference.one_block import BURN_IN, CHAINS, MIN_DRAWS
from lotka.inference.parameters import Chains, Model, Parameters, log_prob, sample_sites
from lotka.inference.proposal import Proposal

# Points are evaluated together until their covariance matrices have this many entries.
BATCH_ENTRIES = 1_000_000
MAX_BATCH = 128


class MarginalModel:
    """A model whose observations are multivariate, as a density of its scales."""

    def __init__(self, model: Model) -> None:
        self._model, sites = model, sample_sites(model, {})
        self.parameters = Parameters({n: s for n, s in sites.items() if not s["is_observed"]})
        observed = [site for site in sites.values() if site["is_observed"]]
        entries = sum(site["value"].numel() * site["value"].shape[-1] for site in observed)
        self._batch = int(np.clip(BATCH_ENTRIES // max(entries, 1), 1, MAX_BATCH))

    def log_density(self, points: np.ndarray) -> np.ndarray:
        def at(point: torch.Tensor) -> torch.Tensor:
            values, log_jacobian = self.parameters.constrain(point)
            return log_jacobian + sum(map(log_prob, sample_sites(self._model, values).values()))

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
        steps = BURN_IN + math.ceil(kept * effort * min(0.8 / self._efficiency**2, 12))
        proposed = self._proposal.sample(CHAINS * steps)
        log_posterior = self._model.log_density(proposed)
        log_weight = (log_posterior - self._proposal.log_density(proposed)).reshape(CHAINS, steps)
        self._efficiency = self._proposal.learn(proposed, log_posterior)

        chains, visited = np.arange(CHAINS), np.zeros((CHAINS, steps), int)
        for step in range(1, steps):
            to_beat = log_weight[chains, visited[:, step - 1]] - self._rng.exponential(size=CHAINS)
            visited[:, step] = np.where(log_weight[:, step] > to_beat, step, visited[:, step - 1])
        keep = visited[:, np.linspace(BURN_IN, steps - 1, kept).round().astype(int)]
        points = proposed[(keep + steps * chains[:, None]).ravel()]
        return Chains(self._model.parameters.draws(points), CHAINS)
