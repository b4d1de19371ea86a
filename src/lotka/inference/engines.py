"""Chooses a sampler for a model and runs it until it converges."""

import math
import time
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Protocol

import numpy as np

from lotka.inference.collapsed import CollapsedModel, collapse
from lotka.inference.convergence import Draws, Posterior, Published, run_until_converged
from lotka.inference.hmc import CHAINS as HMC_CHAINS
from lotka.inference.hmc import BatchedHMC
from lotka.inference.marginal import MarginalModel, is_marginal
from lotka.inference.nuts import StockNUTS
from lotka.inference.parameters import Chains, Model, pyro_session
from lotka.inference.scales import CHAINS, MIN_DRAWS, MarginalSampler, OneBlockSampler
from lotka.inference.subsample import SubsampledSampler
from lotka.inference.traced import TracedDensity
from lotka.inference.variational import (
    MARGINAL_STEPS,
    STEPS,
    fit_collapsed_guide,
    fit_guide,
    fit_subsampled_guide,
)

Exact = Callable[[int, np.random.Generator], Draws]
Reduced = CollapsedModel | MarginalModel | None

# Each round's work, as a multiple of the first's. Each doubles the length of the chains.
EFFORTS = (1, 1, 2, 4, 8)
# Beyond this many scales, independent proposals are rarely accepted.
MAX_COLLAPSED_SCALES = 20


class Sampler(Protocol):
    @property
    def algorithm(self) -> str: ...

    def run(self, draws: int, effort: int) -> Chains: ...


@dataclass(frozen=True)
class ExactSampler:
    """Independent draws, judged like any others so that a fault in them still shows."""

    algorithm = "exact"
    draw: Exact
    rng: np.random.Generator

    def run(self, draws: int, effort: int) -> Chains:
        return Chains(
            self.draw(CHAINS * math.ceil(max(draws, MIN_DRAWS) / CHAINS), self.rng), CHAINS
        )


def _reduced(model: Model) -> Reduced:
    """The model as a density of a few scales, if it can be put so."""
    reduced = MarginalModel(model) if is_marginal(model) else collapse(model)
    return reduced if reduced and reduced.parameters.size <= MAX_COLLAPSED_SCALES else None


def _tuned(model: Model, exact: Exact | None, seed: int) -> Sampler:
    if exact:
        return ExactSampler(exact, np.random.default_rng(seed))
    reduced = _reduced(model)
    if isinstance(reduced, MarginalModel):
        return MarginalSampler(reduced, seed)
    if reduced:
        return (SubsampledSampler if reduced.has_subsample else OneBlockSampler)(reduced, seed)
    return BatchedHMC(TracedDensity(model, HMC_CHAINS))


def _approximate(model: Model, exact: Exact | None, draws: int, seed: int) -> tuple[Chains, str]:
    """The draws, and the name of the algorithm."""
    if exact:
        return Chains(exact(draws, np.random.default_rng(seed)), 1), ExactSampler.algorithm
    reduced = _reduced(model)
    if isinstance(reduced, CollapsedModel):
        if reduced.has_subsample:
            return fit_subsampled_guide(reduced, draws, seed), "subsampled_gaussian"
        return fit_collapsed_guide(reduced, draws, seed), "collapsed_gaussian"
    return fit_guide(model, draws, MARGINAL_STEPS if reduced else STEPS), "pyro_svi"


def fit(
    model: Model,
    *,
    engine: str = "mcmc",
    draws: int = 1000,
    seed: int = 0,
    published: Published = lambda _: (),
    exact: Exact | None = None,
) -> Posterior:
    """Fit a Pyro model that takes no arguments.

    `published` turns draws into the quantities that will be shown, in arrays whose last axis
    is the draws, so that convergence is judged on those as well. `exact` draws from the posterior,
    by a closed form or quadrature. Only `nuts` then samples the model itself.
    """
    if engine not in ("mcmc", "svi", "nuts"):
        raise ValueError(f"Unknown engine {engine!r}. Use mcmc, svi or nuts.")
    started = time.perf_counter()
    with pyro_session(seed):
        if engine == "svi":
            chains, algorithm = _approximate(model, exact, draws, seed)
            posterior = Posterior(chains.thinned(draws), engine, seed, 0.0, None, algorithm)
        else:
            sampler = StockNUTS(model) if engine == "nuts" else _tuned(model, exact, seed)
            posterior = run_until_converged(
                lambda round_, _: [sampler.run(draws, EFFORTS[round_])],
                len(EFFORTS),
                [(lambda _: ()) if isinstance(sampler, SubsampledSampler) else published],
                engine=engine,
                algorithm=sampler.algorithm,
                draws=draws,
                seed=seed,
            )[0]
            if isinstance(sampler, SubsampledSampler):
                posterior = replace(posterior, draws=sampler.with_effects(posterior.draws))
    return replace(posterior, seconds=time.perf_counter() - started)
