"""Fits many independent cases of one model as one tensor, and judges each case by itself."""

import logging
import math
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Protocol, TypeVar

import numpy as np
import torch

from lotka.inference.engines import Draws, Posterior, fit, judged
from lotka.inference.hmc import BatchedHMC
from lotka.inference.parameters import Chains, Model, pyro_session
from lotka.inference.traced import MEMBERS, TracedDensity
from lotka.inference.whitening import peak_and_root, scattered

log = logging.getLogger(__name__)

# R-hat asks for length in each chain. More chains come almost free only while a batch is narrow.
CHAINS, CHAINS_IF_NARROW, NARROW_MEMBERS = 8, 16, 4
DRAWS_PER_CHAIN = 500
# Each round doubles the chains of the cases that have not converged, and takes finer steps.
ROUNDS = ((1, 0.85), (1, 0.9), (2, 0.9), (4, 0.93), (8, 0.93), (16, 0.93))


class Case(Protocol):
    def published(self, draws: Draws) -> Iterable[np.ndarray]: ...


class Batch(Protocol):
    model: Model
    # For each member, its group and the position of its case.
    groups: np.ndarray
    cases: np.ndarray

    def trimmed(self, position: int, draws: Draws) -> Draws:
        """One case's rows of each site, as they would be in a batch of that case alone."""


C = TypeVar("C", bound=Case)


def chains_for(batch: Batch) -> int:
    return CHAINS_IF_NARROW if len(batch.groups) <= NARROW_MEMBERS else CHAINS


def _of_case(batch: Batch, density: TracedDensity, draws: Draws, position: int) -> Draws:
    rows = {
        name: batch.cases[site["infer"][MEMBERS].numpy()] == position
        for name, site in density.latent.items()
    }
    return batch.trimmed(
        position, {name: draws[name][:, own] for name, own in rows.items() if own.any()}
    )


def _approximated(batch: Batch, count: int, draws: int) -> list[Draws]:
    density = TracedDensity(batch.model, CHAINS, batch.groups)
    peak, root = peak_and_root(density)
    points = [
        density.flat(peak + scattered(density, root)) for _ in range(math.ceil(draws / CHAINS))
    ]
    values = density.parameters.draws(torch.cat(points)[:draws].numpy())
    return [_of_case(batch, density, values, position) for position in range(count)]


def _sampled(
    cases: Sequence[C], batch_of: Callable[[Sequence[C]], Batch], draws: int, seed: int
) -> Iterator[tuple[C, Posterior]]:
    waiting: dict[int, Chains | None] = dict.fromkeys(range(len(cases)))
    seconds, sampler, batch = np.zeros(len(cases)), None, batch_of(cases)
    count = chains_for(batch)
    for round_, (effort, acceptance) in enumerate(ROUNDS):
        started, numbers, is_last = time.perf_counter(), list(waiting), round_ == len(ROUNDS) - 1
        with pyro_session(seed + round_):
            if sampler is None:
                batch = batch_of([cases[number] for number in numbers]) if round_ else batch
                sampler = BatchedHMC(TracedDensity(batch.model, count, batch.groups), acceptance)
            together, diagnostics = sampler.run(max(draws, count * DRAWS_PER_CHAIN), effort), {}
            for position, number in enumerate(numbers):
                divergences = sampler.divergences[np.unique(batch.groups[batch.cases == position])]
                own = _of_case(batch, sampler.density, together.draws, position)
                chains = Chains(own, count, int(divergences.sum()), together.transitions)
                earlier = waiting[number]
                waiting[number] = chains = earlier.followed_by(chains) if earlier else chains
                diagnostics[number] = judged(chains, cases[number].published, is_last)

        share = (time.perf_counter() - started) / len(numbers)
        for number, verdict in diagnostics.items():
            seconds[number] += share
            if (verdict.is_converged or is_last) and (finished := waiting.pop(number)):
                sampler = None
                yield (
                    cases[number],
                    Posterior(finished.thinned(draws), "mcmc", seed, seconds[number], verdict),
                )
        if not waiting:
            return
        log.info("%d of %d: running longer", len(waiting), len(cases))


def fit_each(
    cases: Sequence[C],
    batch_of: Callable[[Sequence[C]], Batch],
    *,
    engine: str,
    draws: int,
    seed: int,
) -> Iterator[tuple[C, Posterior]]:
    """The posteriors, as they converge. Their seconds are shares of the batch's."""
    if engine == "mcmc":
        yield from _sampled(cases, batch_of, draws, seed)
    elif engine == "svi":
        started = time.perf_counter()
        with pyro_session(seed):
            approximated = _approximated(batch_of(cases), len(cases), draws)
        seconds = (time.perf_counter() - started) / len(cases)
        for case, values in zip(cases, approximated, strict=True):
            yield case, Posterior(values, engine, seed, seconds, None)
    else:
        for case in cases:
            model = batch_of([case]).model
            yield case, fit(model, engine=engine, draws=draws, seed=seed, published=case.published)
