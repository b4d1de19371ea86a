"""The tuned sampler for every other model: many HMC chains as one tensor, in whitened space."""

import math
from collections.abc import Callable

import numpy as np
import torch
from scipy import optimize
from torch.fx.experimental.proxy_tensor import make_fx

from lotka.inference.parameters import Chains, Model, Parameters, log_prob, sample_sites

CHAINS = 16
MIN_DRAWS = 4000
WARM_UP_WINDOWS = (40, 40, 80, 40)
TARGET_ACCEPTANCE = 0.85
MAX_LEAPFROG_STEPS = 128
DIVERGENT_ENERGY = 1000.0

Gradient = Callable[[torch.Tensor], tuple[torch.Tensor, torch.Tensor]]


class BatchedHMC:
    def __init__(self, model: Model) -> None:
        sites = sample_sites(model, {})
        self._parameters = Parameters({n: s for n, s in sites.items() if not s["is_observed"]})

        def log_density(point: torch.Tensor) -> torch.Tensor:
            values, log_jacobian = self._parameters.constrain(point)
            return log_jacobian + sum(map(log_prob, sample_sites(model, values).values()))

        start = self._parameters.prior_median
        # Tracing once keeps Pyro's handlers out of the inner loop.
        batched = torch.func.vmap(torch.func.grad_and_value(log_density))
        self._gradient: Gradient = make_fx(lambda points: batched(points))(start.repeat(CHAINS, 1))

        mode = self._find_mode(start)
        eigenvalues, eigenvectors = torch.linalg.eigh(-torch.func.hessian(log_density)(mode))
        self._root = eigenvectors / eigenvalues.abs().clamp(min=1e-2).sqrt()
        self._position = mode + torch.randn(CHAINS, len(mode)) @ self._root.T
        self._slope, self._log_density = self._gradient(self._position)
        self._step_size = 0.5 * len(mode) ** -0.25
        self._warm_up()

    def _find_mode(self, start: torch.Tensor) -> torch.Tensor:
        def loss_and_gradient(point: np.ndarray) -> tuple[float, np.ndarray]:
            slope, value = self._gradient(torch.as_tensor(point).repeat(CHAINS, 1))
            return -value[0].nan_to_num(-1e30, neginf=-1e30).item(), -slope[0].nan_to_num().numpy()

        result = optimize.minimize(loss_and_gradient, start.numpy(), jac=True, method="L-BFGS-B")
        return torch.as_tensor(result.x)

    def _warm_up(self) -> None:
        """Tune the step size throughout, and correct the Hessian's whitening after each window."""
        for window, length in enumerate(WARM_UP_WINDOWS):
            visited = []
            for step in range(length):
                acceptance, _ = self._transition()
                self._step_size *= math.exp(
                    2 * (acceptance - TARGET_ACCEPTANCE) / (step + 1) ** 0.5
                )
                visited.append(self._position)
            if window < len(WARM_UP_WINDOWS) - 1:
                self._rewhiten(torch.cat(visited[length // 4 :]))

    def _rewhiten(self, visited: torch.Tensor) -> None:
        whitened = torch.linalg.solve(self._root, visited.T)
        size, count = whitened.shape
        covariance = torch.cov(whitened).reshape(size, size)
        trust = count / (count + 10 * size)
        covariance = trust * covariance + (1 - trust) * covariance.diag().clamp(min=1e-4).diag()
        self._root = self._root @ torch.linalg.cholesky(covariance)

    def _transition(self) -> tuple[float, int]:
        """One step of every chain. Returns the mean acceptance and the number of divergences."""
        # A quarter turn of a standard normal is pi/2 long. Jitter avoids resonance.
        length = math.pi * (0.3 + 0.5 * torch.rand(()).item())
        steps = min(math.ceil(length / self._step_size), MAX_LEAPFROG_STEPS)
        size = self._step_size * (0.5 + 0.5 * torch.rand(CHAINS, 1))

        position, slope, log_density = self._position, self._slope, self._log_density
        momentum = torch.randn_like(position)
        energy = momentum.square().sum(1) / 2 - log_density
        for _ in range(steps):
            momentum = momentum + size / 2 * (slope @ self._root)
            position = position + size * (momentum @ self._root.T)
            slope, log_density = self._gradient(position)
            momentum = momentum + size / 2 * (slope @ self._root)
        error = (momentum.square().sum(1) / 2 - log_density - energy).nan_to_num(math.inf)

        acceptance = (-error).exp().clamp(max=1)
        accepted = torch.rand(CHAINS) < acceptance
        self._position = torch.where(accepted[:, None], position, self._position)
        self._slope = torch.where(accepted[:, None], slope, self._slope)
        self._log_density = torch.where(accepted, log_density, self._log_density)
        return acceptance.mean().item(), int((error > DIVERGENT_ENERGY).sum())

    def run(self, draws: int, effort: int) -> Chains:
        """Continue the chains, keeping one step in `effort`."""
        kept, divergences = [], 0
        for _ in range(math.ceil(max(draws, MIN_DRAWS) / CHAINS)):
            divergences += sum(self._transition()[1] for _ in range(effort))
            kept.append(self._position)
        points = torch.stack(kept, dim=1).flatten(0, 1).numpy()
        return Chains(self._parameters.draws(points), CHAINS, divergences, len(points) * effort)
