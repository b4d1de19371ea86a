"""The quick preview: a Gaussian fitted by stochastic variational inference."""

import numpy as np
import pyro
from pyro.infer import SVI, Trace_ELBO
from pyro.infer.autoguide import AutoMultivariateNormal, init_to_median

from lotka.inference.collapsed import CollapsedModel
from lotka.inference.laplace import LogDensity
from lotka.inference.marginal import CollapsedPosterior
from lotka.inference.parameters import Chains, Model, Parameters, sample_sites
from lotka.inference.subsample import posterior_of_subsample, with_effects

# A model that has integrated out its effects has only a few scales left to fit.
STEPS, MARGINAL_STEPS = 2000, 200
DRAWS_PER_FACTORISATION = 10


def fit_guide(model: Model, draws: int, steps: int) -> Chains:
    """Pyro's own SVI, with a multivariate normal guide."""
    guide = AutoMultivariateNormal(model, init_loc_fn=init_to_median)
    optimiser = pyro.optim.ClippedAdam({"lr": 0.1, "lrd": 0.02 ** (1 / steps)})
    svi = SVI(model, guide, optimiser, Trace_ELBO())
    for _ in range(steps):
        svi.step()
    # The guide lays the sites end to end as `Parameters` does, which draws them all at once.
    sites = sample_sites(model, {})
    parameters = Parameters({name: site for name, site in sites.items() if not site["is_observed"]})
    return Chains(parameters.draws(guide.get_posterior().sample((draws,)).numpy()), 1)


def _gaussian_guide(
    log_density: LogDensity, mode: np.ndarray, covariance: np.ndarray, rng: np.random.Generator
) -> tuple[np.ndarray, np.ndarray]:
    """The mean and covariance root of a Gaussian for a few scales.

    It is one natural-gradient step from the Laplace approximation, estimated by regression on
    draws (Salimans and Knowles 2013).
    """
    root = np.linalg.cholesky(covariance)
    noise = rng.standard_normal((12 * len(mode) + 20, len(mode)))
    densities = log_density(mode + noise @ root.T)
    usable = np.isfinite(densities)
    features = np.column_stack([np.ones(len(noise)), noise, -(noise**2) / 2])
    coefficients = np.linalg.lstsq(features[usable], densities[usable])[0]
    slope, precision = np.split(coefficients[1:], 2)
    precision = np.maximum(precision, 0.5)
    return mode + root @ (slope / precision), root / np.sqrt(precision)


def fit_collapsed_guide(model: CollapsedModel, draws: int, seed: int) -> Chains:
    """A Gaussian guide for the scales, and the effects' own conditional distribution.

    Pyro's SVI cannot do this, since the sparse factorisation has no gradient. A guide over the
    effects that ignored their correlation would get the uncertainty of every sum wrong.
    """
    rng = np.random.default_rng(seed)
    marginal = CollapsedPosterior(model, rng)
    mean, root = _gaussian_guide(marginal.log_density, marginal.mode, marginal.covariance, rng)

    points: list[np.ndarray] = []
    effects: list[np.ndarray] = []
    while len(points) < draws:
        point = mean + root @ rng.standard_normal(len(mean))
        if np.isfinite(marginal.log_density(point[None])[0]):
            points += [point] * DRAWS_PER_FACTORISATION
            effects += list(marginal.draw_effects(DRAWS_PER_FACTORISATION).T)
    return Chains(model.parameters.draws(np.array(points)) | model.split(np.array(effects)), 1)


def fit_subsampled_guide(model: CollapsedModel, draws: int, seed: int) -> Chains:
    rng = np.random.default_rng(seed)
    marginal = posterior_of_subsample(model, rng)
    mean, root = _gaussian_guide(marginal.log_density, *marginal.laplace(), rng)
    scales = model.parameters.draws(mean + rng.standard_normal((draws, len(mean))) @ root.T)
    return Chains(with_effects(model, scales, rng), 1)
