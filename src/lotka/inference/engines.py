"""Chooses a sampler for a model and runs it until it converges."""

import logging
import math
import time
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Protocol

import numpy as np

from lotka.inference.collapsed import CollapsedModel, collapse
from lotka.inference.diagnostics import Diagnostics, diagnose, diagnose_values
from lotka.inference.hmc import CHAINS as HMC_CHAINS
from lotka.inference.hmc import BatchedHMC
from lotka.inference.independence import IndependenceSampler, MarginalModel, is_marginal
from lotka.inference.nuts import StockNUTS
from lotka.inference.one_block import CHAINS, MIN_DRAWS, OneBlockSampler
from lotka.inference.parameters import Chains, Model, pyro_session
from lotka.inference.traced import TracedDensity
from lotka.inference.variational import fit_collapsed_guide, fit_guide, fit_marginal_guide

log = logging.getLogger(__name__)

Draws = dict[str, np.ndarray]
Published = Callable[[Draws], Iterable[np.ndarray]]
Exact = Callable[[int, np.random.Generator], Draws]
Reduced = CollapsedModel | MarginalModel | None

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


class Sampler(Protocol):
    def run(self, draws: int, effort: int) -> Chains: ...


@dataclass(frozen=True)
class ExactSampler:
    """Independent draws, judged like any others so that a fault in them still shows."""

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
        return IndependenceSampler(reduced, seed)
    return (
        OneBlockSampler(reduced, seed) if reduced else BatchedHMC(TracedDensity(model, HMC_CHAINS))
    )


def _approximate(model: Model, draws: int, seed: int) -> Chains:
    reduced = _reduced(model)
    if isinstance(reduced, MarginalModel):
        return fit_marginal_guide(reduced, draws, seed)
    return fit_collapsed_guide(reduced, draws, seed) if reduced else fit_guide(model, draws)


def judged(chains: Chains, published: Published, is_last: bool) -> Diagnostics:
    """Published values cost far more to judge, so they wait until the parameters pass."""
    diagnostics = diagnose(chains)
    if not diagnostics.is_converged and not is_last:
        return diagnostics
    # Single precision is plenty to judge mixing, and halves the memory that it takes.
    single = {name: values.astype(np.float32) for name, values in chains.draws.items()}
    return diagnostics.and_also(diagnose_values(published(single), chains.count))


def _run_until_converged(
    sampler: Sampler, draws: int, published: Published
) -> tuple[Chains, Diagnostics]:
    chains, effort = sampler.run(draws, effort=1), 1
    while True:
        diagnostics = judged(chains, published, is_last=effort == MAX_EFFORT)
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
    exact: Exact | None = None,
) -> Posterior:
    """Fit a Pyro model that takes no arguments.

    `published` turns draws into the quantities that will be shown, in arrays whose last axis
    is the draws, so that convergence is judged on those as well. `exact` draws from the posterior,
    by a closed form or quadrature. Only `nuts` then samples the model itself.
    """
    if engine not in ("mcmc", "svi", "nuts"):
        raise ValueError(f"Unknown engine {engine!r}. Use mcmc, svi or nuts.")
    started, diagnostics = time.perf_counter(), None
    with pyro_session(seed):
        if engine == "svi" and exact:
            chains = Chains(exact(draws, np.random.default_rng(seed)), 1)
        elif engine == "svi":
            chains = _approximate(model, draws, seed)
        else:
            sampler = StockNUTS(model) if engine == "nuts" else _tuned(model, exact, seed)
            chains, diagnostics = _run_until_converged(sampler, draws, published)

    return Posterior(
        chains.thinned(draws), engine, seed, time.perf_counter() - started, diagnostics
    )
