"""For a latent Gaussian model too large to factorise thousands of times.

The scales are learned from the observations that the model marks `IN_SUBSAMPLE`. The effects
are then drawn given all the observations, with one factorisation. Those draws are independent
given the scales, so the scales alone decide convergence.
"""

import numpy as np
import torch

from lotka.inference.collapsed import CollapsedModel, Factors
from lotka.inference.convergence import Draws
from lotka.inference.marginal import CollapsedPosterior
from lotka.inference.scales import MarginalSampler

DRAWS_AT_A_TIME = 50


def with_effects(model: CollapsedModel, scales: Draws, rng: np.random.Generator) -> Draws:
    """Each draw of the effects is one from their prior, kriged to the data (Matheron's rule).

    The prior draw and its errors have that draw's scales. The kriging weights have the medians.
    """
    values = {name: torch.as_tensor(draws) for name, draws in scales.items()}
    points = torch.func.vmap(model.parameters.unconstrain)(values).numpy()
    factors, median = Factors(model), np.median(points, 0)
    factors.approximate_counts(median, rng)
    factors.update(np.zeros(1, int), model.at(median[None]))

    # Single precision halves the memory, which is mostly these.
    effects = np.empty((len(points), model.design.shape[1]), np.float32)
    for start in range(0, len(points), DRAWS_AT_A_TIME):
        some = slice(start, start + DRAWS_AT_A_TIME)
        given = model.at(points[some])
        prior = rng.standard_normal(given.precision.shape) / np.sqrt(given.precision)
        errors = rng.standard_normal(given.variance.shape) * np.sqrt(given.variance)
        misfit = model.response[:, None] - given.offset - model.design @ prior - errors
        effects[some] = (prior + factors.response_to(0, misfit)).T
    return scales | model.split(effects)


def posterior_of_subsample(model: CollapsedModel, rng: np.random.Generator) -> CollapsedPosterior:
    if not model.is_gaussian:
        Factors(model).approximate_counts(model.parameters.prior_median.numpy(), rng)
    return CollapsedPosterior(model.subsample(), rng)


class SubsampledSampler(MarginalSampler):
    """Its chains have only the scales."""

    algorithm = "subsampled_metropolis"

    def __init__(self, model: CollapsedModel, seed: int) -> None:
        self._whole = model
        super().__init__(posterior_of_subsample(model, np.random.default_rng(seed)), seed)

    def with_effects(self, scales: Draws) -> Draws:
        return with_effects(self._whole, scales, self._rng)
