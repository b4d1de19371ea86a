"""Small models whose posteriors can be had another way."""

import numpy as np
import pyro
import torch
from arviz_stats.base import array_stats
from pyro.distributions import LogNormal, Normal, Poisson
from scipy import sparse

from lotka.inference import Design, gaussian_term

GROUP = np.repeat(np.arange(6), 3)
GROUPS = Design(sparse.eye_array(6, format="csr")[GROUP])
EVERYONE = Design(sparse.csr_array(np.ones((len(GROUP), 1))))
_rng = np.random.default_rng(0)
MEASUREMENTS = 1 + _rng.normal(0, 1, 6)[GROUP] + _rng.normal(0, 0.7, len(GROUP))
# Small counts, where a Gaussian stand-in alone would be visibly wrong.
COUNTS = np.array([0, 0, 0, 0, 1, 0, 2, 1, 1, 3, 5, 2, 0, 0, 1, 9, 6, 7], dtype=float)


def _predictor():
    group_scale = pyro.sample("group_scale", LogNormal(0.0, 0.5))
    return gaussian_term("mean", EVERYONE, 2.0) + gaussian_term("group", GROUPS, group_scale)


def normal_groups():
    noise = pyro.sample("noise", LogNormal(0.0, 0.5))
    pyro.sample("y", Normal(_predictor(), noise), obs=torch.tensor(MEASUREMENTS))


def poisson_groups():
    pyro.sample("y", Poisson(_predictor().exp()), obs=torch.tensor(COUNTS))


def standard_errors(draws, chains):
    """The Monte Carlo errors of each column's mean and standard deviation."""
    values = draws.reshape(len(draws), -1).T.reshape(-1, chains, len(draws) // chains)
    # ArviZ's error of an sd uses the ESS of the mean, which HMC makes larger than that of squares.
    squares = (values - values.mean((1, 2), keepdims=True)) ** 2
    sd_error = array_stats.mcse(squares, method="mean") / (2 * values.std((1, 2)))
    return array_stats.mcse(values, method="mean"), sd_error


def assert_moments(draws, chains, mean, sd, mean_error=0.0, sd_error=0.0):
    """Within four Monte Carlo errors, counting those of the reference if it has any."""
    own_mean_error, own_sd_error = standard_errors(draws, chains)
    columns = draws.reshape(len(draws), -1)
    assert np.all(np.abs(columns.mean(0) - mean) < 4 * np.hypot(own_mean_error, mean_error))
    assert np.all(np.abs(columns.std(0) - sd) < 4 * np.hypot(own_sd_error, sd_error))
