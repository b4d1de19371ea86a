"""The marginal posterior of a few scales, once a model's effects are integrated out."""

from functools import partial

import numpy as np
import torch

from lotka.inference.collapsed import CollapsedModel, Factors
from lotka.inference.laplace import covariance_at, find_mode
from lotka.inference.parameters import Model, Parameters, sample_sites

# In the `infer` of an observed vector whose covariance matrix holds the model's effects.
IS_MARGINAL = "is_marginal"
# Points are evaluated together until their covariance matrices have this many entries.
BATCH_ENTRIES = 4_000_000
MAX_BATCH = 128


class MarginalModel:
    """A model whose observations are multivariate, as a density of its scales."""

    def __init__(self, model: Model) -> None:
        self._model, sites = model, sample_sites(model, {})
        self.parameters = Parameters({n: s for n, s in sites.items() if not s["is_observed"]})
        observed = [site for site in sites.values() if site["is_observed"]]
        entries = sum(site["value"].numel() + site["value"].shape[-1] ** 2 for site in observed)
        self._batch = int(np.clip(BATCH_ENTRIES // max(entries, 1), 1, MAX_BATCH))

    def log_density(self, points: np.ndarray) -> np.ndarray:
        at = partial(self.parameters.log_density, self._model)
        densities = torch.func.vmap(at, chunk_size=self._batch)(torch.as_tensor(points)).numpy()
        return np.where(np.isfinite(densities), densities, -np.inf)

    def laplace(self) -> tuple[np.ndarray, np.ndarray]:
        mode = find_mode(self.log_density, self.parameters.prior_median.numpy())
        return mode, covariance_at(self.log_density, mode)


def is_marginal(model: Model) -> bool:
    """Whether the model has integrated the effects out of every observation."""
    sites = sample_sites(model, {}).values()
    return all(site["infer"].get(IS_MARGINAL) for site in sites if site["is_observed"])


class CollapsedPosterior:
    """The posterior of the scales alone, and its Laplace approximation."""

    def __init__(self, model: CollapsedModel, rng: np.random.Generator) -> None:
        self.model, self.factors, self._rng = model, Factors(model), rng
        self.parameters = model.parameters
        self.mode = model.parameters.prior_median.numpy()
        for _ in range(1 if model.is_gaussian else 2):
            self.factors.approximate_counts(self.mode, rng)
            self.mode = find_mode(self.log_density, self.mode)
        self.factors.approximate_counts(self.mode, rng)
        self.covariance = covariance_at(self.log_density, self.mode)

    def laplace(self) -> tuple[np.ndarray, np.ndarray]:
        return self.mode, self.covariance

    def log_density(self, points: np.ndarray) -> np.ndarray:
        runs = (gaussian for _, gaussian in self.factors.in_runs(points))
        return np.hstack([self.factors.update(np.arange(len(run.log_prior)), run) for run in runs])

    def draw_effects(self, count: int) -> np.ndarray:
        """(effect, draw) values, given the one point that was evaluated last."""
        noise = self._rng.standard_normal((count, self.factors.noise_size))
        return self.factors.effects(np.zeros(count, int), noise)

    def draw_count_predictor(self, count: int) -> np.ndarray:
        return self.factors.count_predictor(np.zeros(count, int), self.draw_effects(count))
