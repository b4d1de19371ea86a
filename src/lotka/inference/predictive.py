"""Posterior predictive p-values (Gelman et al., Bayesian Data Analysis, chapter 6)."""

from collections import defaultdict

import numpy as np
import torch

from lotka.inference.engines import Draws
from lotka.inference.parameters import Model, Site, pyro_session, sample_sites

REPLICATES = 300


def _statistics(site: Site, outcome: torch.Tensor) -> dict[str, torch.Tensor]:
    residual = (outcome - site["fn"].mean) / site["fn"].stddev
    return {
        "outcome_mean": outcome.mean(),
        "outcome_sd": outcome.std(correction=0),
        "outcome_min": outcome.min(),
        "outcome_max": outcome.max(),
        "residual_mean": residual.mean(),
        "residual_variance": residual.square().mean(),
        "residual_skewness": residual.pow(3).mean() / residual.square().mean() ** 1.5,
        "residual_extreme": residual.abs().max(),
    }


def predictive_p_values(model: Model, draws: Draws, seed: int) -> dict[tuple[str, str], float]:
    """For each observed site and statistic, how often replicated data exceed the real data."""
    total = len(next(iter(draws.values())))
    exceeds: dict[tuple[str, str], list[float]] = defaultdict(list)
    with pyro_session(seed):
        for index in np.linspace(0, total - 1, min(total, REPLICATES)).astype(int):
            values = {name: torch.as_tensor(value[index]) for name, value in draws.items()}
            for name, site in sample_sites(model, values).items():
                if name in values:
                    continue
                real = _statistics(site, site["value"])
                for statistic, replicated in _statistics(site, site["fn"].sample()).items():
                    # A tie counts half, so that counts with a minimum of zero are no misfit.
                    sign = torch.sign(replicated - real[statistic]).item()
                    exceeds[name, statistic].append((sign + 1) / 2)
    return {key: float(np.mean(shares)) for key, shares in exceeds.items()}
