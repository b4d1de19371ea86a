"""The tuned sampler for latent Gaussian models: scales and effects move as one block.

Each step proposes fresh scales from a fitted distribution, and effects from their conditional
distribution (Knorr-Held and Rue 2002). There is no funnel to explore and no gradient to compute.
"""

import logging
import math

import numpy as np

from lotka.inference.collapsed import CollapsedModel, Factor
from lotka.inference.laplace import covariance_at, find_mode
from lotka.inference.parameters import Chains
from lotka.inference.proposal import Proposal, steps_per_draw

log = logging.getLogger(__name__)

CHAINS = 4
# With fewer, one of many thousands of published values would pass R-hat 1.01 by chance alone.
MIN_DRAWS = 2400
BURN_IN = 15


class Marginal:
    """The posterior of the scales alone, and its Laplace approximation."""

    def __init__(self, model: CollapsedModel, rng: np.random.Generator) -> None:
        self.model, self.factor, self._rng = model, Factor(model), rng
        self.mode = model.parameters.prior_median.numpy()
        for _ in range(1 if model.is_gaussian else 2):
            self._approximate_counts()
            self.mode = find_mode(self.log_density, self.mode)
        self._approximate_counts()
        self.covariance = covariance_at(self.log_density, self.mode)

    def log_density(self, points: np.ndarray) -> np.ndarray:
        return np.array([self.factor.update(gaussian) for gaussian in self.model.at(points)])

    def draw_effects(self) -> np.ndarray:
        """A draw given the scales that were evaluated last."""
        return self.factor.effects(self._rng.standard_normal(self.factor.noise_size))

    def _approximate_counts(self) -> None:
        """Newton steps, the last of them averaged over the posterior and not just at its peak."""
        if self.model.is_gaussian:
            return
        for draws in [0] * 6 + [200] * 3:
            self.log_density(self.mode[None])
            predictor = self.model.count_predictor
            gaussian, no_noise = self.factor.gaussian, np.zeros(self.factor.noise_size)
            centre = predictor(gaussian, self.factor.effects(no_noise))
            squares = [
                (predictor(gaussian, self.draw_effects()) - centre) ** 2 for _ in range(draws)
            ]
            variance = np.mean(squares, axis=0) if draws else 0
            self.model.approximate_counts(np.exp(centre + variance / 2), centre)


class OneBlockSampler:
    def __init__(self, model: CollapsedModel, seed: int) -> None:
        self._model, self._rng = model, np.random.default_rng(seed)
        self._marginal = marginal = Marginal(model, self._rng)
        self._factors = marginal.factor, Factor(model)
        self._proposal = Proposal(marginal.mode, marginal.covariance, self._rng)
        self._efficiency = self._proposal.train(marginal.log_density)
        self._refresh = self._noise_refresh()

    def _noise_refresh(self) -> float:
        """How much of the effects' noise one step may renew before the correction rejects it."""
        if self._model.is_gaussian:
            return 1.0
        marginal = self._marginal
        marginal.log_density(self._proposal.mean[None])
        corrections = [
            self._model.log_correction(marginal.factor.gaussian, marginal.draw_effects())
            for _ in range(200)
        ]
        return float(np.clip(0.5 / (np.var(corrections) + 1e-9), 0.02, 1.0))

    def run(self, draws: int, effort: int) -> Chains:
        """Each call starts new chains, with a proposal improved by the calls before it."""
        kept = math.ceil(max(draws, MIN_DRAWS) / CHAINS)
        # A Gaussian model may draw its effects more than once for each value of the scales.
        ideal = 0.8 if self._model.is_gaussian else 2 / self._refresh
        steps = BURN_IN + math.ceil(kept * effort * steps_per_draw(self._efficiency, ideal))
        keep = np.bincount(np.linspace(BURN_IN, steps - 1, kept).round().astype(int))
        proposed = self._proposal.sample(CHAINS * steps)

        points = np.empty((CHAINS, kept, proposed.shape[1]))
        effects = np.empty((CHAINS, kept, self._model.design.shape[1]))
        log_posterior = [
            self._run_chain(candidates, keep, points[chain], effects[chain])
            for chain, candidates in enumerate(np.split(proposed, CHAINS))
        ]
        self._efficiency = self._proposal.learn(proposed, np.concatenate(log_posterior))
        log.debug("%d steps a chain, %.0f%% efficient", steps, 100 * self._efficiency)
        scales = self._model.parameters.draws(points.reshape(CHAINS * kept, -1))
        return Chains(scales | self._model.split(effects.reshape(CHAINS * kept, -1)), CHAINS)

    def _run_chain(
        self, candidates: np.ndarray, keep: np.ndarray, points: np.ndarray, effects: np.ndarray
    ) -> np.ndarray:
        """Metropolis-Hastings. Returns each candidate's density.

        Fills `points` and `effects` with as many draws after each step as `keep` says.
        """
        model, rng = self._model, self._rng
        current, spare = self._factors
        log_proposal = self._proposal.log_density(candidates)
        log_posterior = np.empty(len(candidates))
        noise = new_noise = rng.standard_normal(current.noise_size)
        log_weight, row = -np.inf, 0

        for step, gaussian in enumerate(model.at(candidates)):
            log_posterior[step] = spare.update(gaussian)
            new_log_weight = log_posterior[step] - log_proposal[step]
            if not model.is_gaussian and np.isfinite(new_log_weight):
                # A Crank-Nicolson move leaves the standard normal of the noise unchanged.
                fresh = rng.standard_normal(len(noise))
                new_noise = math.sqrt(1 - self._refresh) * noise + math.sqrt(self._refresh) * fresh
                new_log_weight += model.log_correction(gaussian, spare.effects(new_noise))
            if new_log_weight > log_weight - rng.exponential():
                current, spare, log_weight, noise = spare, current, new_log_weight, new_noise
            for _ in range(keep[step]):
                if model.is_gaussian:
                    noise = rng.standard_normal(len(noise))
                points[row], effects[row] = current.gaussian.point, current.effects(noise)
                row += 1
        return log_posterior
