"""Chooses a sampler for a model and runs it until it converges."""

import logging
import time
from collections.abc import Callable, Iterable
from dataclasses import dataclass

import numpy as np

from lotka.inference.collapsed import collapse
from lotka.inference.diagnostics import Diagnostics, diagnose
from lotka.inference.hmc import BatchedHMC
from lotka.inference.nuts import StockNUTS
from lotka.inference.one_block import OneBlockSampler
from lotka.inference.parameters import Chains, Model, pyro_session
from lotka.inference.variational import fit_collapsed_guide, fit_guide

log = logging.getLogger(__name__)

Draws = dict[str, np.ndarray]
Published = Callable[[Draws], Iterable[np.ndarray]]

# The chains double in length until they converge, or are this many times their first length.
MAX_EFFORT = 8
# Beyond this many scales, independent proposals are rarely accepted.
MAX_COLLAPSED_SCALES = 20


@dataclass(frozen=True)
class Posterior:
    """Draws of every latent site, one row a draw. `svi` has no diagnostics."""

    draws: Draws
    engine: str
    seed: int
    seconds: float
    diagnostics: Diagnostics | None


def _run_until_converged(
    sampler: StockNUTS | OneBlockSampler | BatchedHMC, draws: int, published: Published
) -> tuple[Chains, Diagnostics]:
    chains, effort = sampler.run(draws, effort=1), 1
    while True:
        # Published values cost far more to judge, so they wait until the parameters pass.
        diagnostics = diagnose(chains)
        if diagnostics.is_converged or effort == MAX_EFFORT:
            # Single precision is plenty to judge mixing, and halves the memory that it takes.
            single = {name: values.astype(np.float32) for name, values in chains.draws.items()}
            diagnostics = diagnose(chains, published(single))
        if diagnostics.is_converged or effort == MAX_EFFORT:
            return chains, diagnostics
        log.info("R-hat %.3f, ESS %.0f: running longer", diagnostics.max_rhat, diagnostics.min_ess)
        chains, effort = chains.followed_by(sampler.run(draws, effort)), 2 * effort


def fit(
    model: Model,
    *,
    engine: str = "mcmc",
    draws: int = 1000,
    seed: int = 0,
    published: Published = lambda _: (),
) -> Posterior:
    """Fit a Pyro model that takes no arguments.

    `published` turns draws into the quantities that will be shown, in arrays whose last axis
    is the draws, so that convergence is judged on those as well.
    """
    if engine not in ("mcmc", "svi", "nuts"):
        raise ValueError(f"Unknown engine {engine!r}. Use mcmc, svi or nuts.")
    started, diagnostics = time.perf_counter(), None
    with pyro_session(seed):
        collapsed = None if engine == "nuts" else collapse(model)
        if collapsed and collapsed.parameters.size > MAX_COLLAPSED_SCALES:
            collapsed = None

        if engine == "svi":
            chains = (
                fit_collapsed_guide(collapsed, draws, seed)
                if collapsed
                else fit_guide(model, draws)
            )
        else:
            sampler: StockNUTS | OneBlockSampler | BatchedHMC
            if engine == "nuts":
                sampler = StockNUTS(model)
            else:
                sampler = OneBlockSampler(collapsed, seed) if collapsed else BatchedHMC(model)
            chains, diagnostics = _run_until_converged(sampler, draws, published)

    total = len(next(iter(chains.draws.values())))
    kept = np.linspace(0, total - 1, draws).round().astype(int)
    thinned = {name: values[kept] for name, values in chains.draws.items()}
    return Posterior(thinned, engine, seed, time.perf_counter() - started, diagnostics)
