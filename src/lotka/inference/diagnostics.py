"""Convergence, judged on every parameter and every published value."""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
from arviz_stats.base import array_stats

from lotka.inference.parameters import Chains

MAX_RHAT = 1.01
MIN_ESS = 400
MAX_DIVERGENT_SHARE = 0.01
SUSPECTS = 40
ROWS_IN_CPU_CACHE = 32


@dataclass(frozen=True)
class Diagnostics:
    max_rhat: float
    min_ess: float
    divergences: int
    is_converged: bool


def _suspicion(values: np.ndarray) -> np.ndarray:
    """Three cheap signs of poor mixing, for values of shape (quantity, chain, draw).

    They are the spread between half-chains' means, that between their variances, and the
    autocorrelation at lag one.
    """
    length = values.shape[-1] // 2
    halves = values[..., : 2 * length].reshape(len(values), -1, length)
    means = halves.mean(-1)
    centred = halves - means[..., None]
    variances = np.einsum("qcd,qcd->qc", centred, centred) / length
    lagged = np.einsum("qcd,qcd->q", centred[..., 1:], centred[..., :-1]) / length
    with np.errstate(divide="ignore", invalid="ignore"):
        signs = np.array([means.var(-1), variances.std(-1), lagged]) / variances.mean(-1)
    return np.nan_to_num(signs, nan=np.inf)


def _suspects(blocks: Iterable[np.ndarray], chains: int) -> np.ndarray | None:
    """The values that look worst. Rank-based diagnostics on them all would outlast the fit."""
    worst, scores = None, np.empty((3, 0))
    for block in blocks:
        values = block.reshape(-1, chains, block.shape[-1] // chains)
        slices = np.array_split(values, len(values) // ROWS_IN_CPU_CACHE + 1)
        scores = np.hstack([scores, *map(_suspicion, slices)])
        chosen = np.unique(np.argsort(-scores, axis=1)[:, :SUSPECTS])
        held = 0 if worst is None else len(worst)
        newcomers = values[chosen[chosen >= held] - held]
        worst = newcomers if worst is None else np.vstack([worst[chosen[chosen < held]], newcomers])
        scores = scores[:, chosen]
    return worst


def diagnose(chains: Chains, published: Iterable[np.ndarray] = ()) -> Diagnostics:
    """`published` yields further quantities, in arrays whose last axis is the draws."""
    parameters = (draws.reshape(len(draws), -1).T for draws in chains.draws.values())
    groups = [_suspects(blocks, chains.count) for blocks in (parameters, published)]
    values = np.vstack([group for group in groups if group is not None], dtype=float)
    # Every quantity is continuous, so one that never varies shows that the chains never moved.
    if not np.isfinite(values).all() or not np.ptp(values, axis=(1, 2)).all():
        return Diagnostics(np.inf, 0.0, chains.divergences, is_converged=False)
    max_rhat = float(np.max(array_stats.rhat(values)))
    bulk = array_stats.ess(values, method="bulk")
    tail = array_stats.ess(values, method="tail", prob=(0.05, 0.95))
    min_ess = float(np.min([bulk, tail]))
    is_converged = (
        max_rhat <= MAX_RHAT
        and min_ess >= MIN_ESS
        and chains.divergences < MAX_DIVERGENT_SHARE * max(chains.transitions, 1)
    )
    return Diagnostics(max_rhat, min_ess, chains.divergences, is_converged)
