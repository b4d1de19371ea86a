"""A Gaussian close to each member's posterior, found from gradients alone."""

import math

import torch

from lotka.inference.traced import TracedDensity

CLIMBING_STEPS = 12
MAX_ROUNDS = 30
# How far from the peak the curvature is probed: first in raw units, then in standard deviations.
FIRST_WIDTH, WIDTH, LAST_WIDTH = 1e-3, 0.1, 0.5


def rewhitened(
    root: torch.Tensor, points: torch.Tensor, slopes: torch.Tensor, doubt: float
) -> torch.Tensor:
    """The covariance root under which points and gradients vary alike.

    It is exact for a Gaussian, and otherwise has the least Fisher divergence (Seyboldt, Carlson and
    Carpenter, in nutpie). `points` and `slopes` are (member, draw, coordinate), and `doubt` pulls
    the answer towards `root`.
    """

    def covariance(values: torch.Tensor) -> torch.Tensor:
        centred = values - values.mean(1, keepdim=True)
        return centred.mT @ centred / values.shape[1] + doubt * torch.eye(values.shape[2])

    old = root.double()
    spread = covariance(torch.linalg.solve(old.mT, points.double(), left=False))
    steepness = torch.linalg.cholesky(covariance(slopes.double() @ old))
    values, vectors = torch.linalg.eigh(steepness.mT @ spread @ steepness)
    change = torch.linalg.solve_triangular(
        steepness.mT, vectors * values.clamp(min=doubt**2)[:, None] ** 0.25, upper=True
    )
    return (old @ change).to(root.dtype)


def peak_and_root(density: TracedDensity) -> tuple[torch.Tensor, torch.Tensor]:
    """The mode, once for each chain, and a root of the covariance around it."""
    peak = density.start
    identity = torch.eye(peak.shape[2], dtype=peak.dtype).repeat(len(peak), 1, 1)
    root, height = _probed(density, peak, identity, FIRST_WIDTH), density(peak)[1]
    for _ in range(MAX_ROUNDS):
        before, (peak, height) = height, _climbed(density, peak, root)
        if (height - before).max() < 1:
            break
        root = _probed(density, peak, root, WIDTH)
    return peak, _probed(density, peak, root, LAST_WIDTH)


def _probed(
    density: TracedDensity, peak: torch.Tensor, root: torch.Tensor, width: float
) -> torch.Tensor:
    count = math.ceil(1.3 * peak.shape[2] / density.chains) + 1
    steps = [scattered(density, root) for _ in range(count)]
    slopes = torch.cat([density(peak + width * step)[0] for step in steps], 1) / width
    slopes = slopes - slopes.mean(1, keepdim=True)
    # Far up a wall the gradient says nothing about the peak, and would swamp the rest.
    return rewhitened(root, torch.cat(steps, 1), slopes.clamp(-1e7, 1e7), doubt=0.02)


def scattered(density: TracedDensity, root: torch.Tensor) -> torch.Tensor:
    return torch.randn_like(density.start) @ root.mT * density.is_real


def _climbed(
    density: TracedDensity, peak: torch.Tensor, root: torch.Tensor
) -> tuple[torch.Tensor, torch.Tensor]:
    """Newton steps with a fixed curvature. Each chain tries a length of its own."""
    lengths = torch.logspace(0.2, -2.5, density.chains, dtype=peak.dtype)[:, None]
    members = torch.arange(len(peak))
    slope, height = density(peak)
    for _ in range(CLIMBING_STEPS):
        is_free = density.is_real & ((peak > density.floor) | (slope > 0))
        step = ((slope * is_free) @ root @ root.mT) * is_free
        tried = (peak + lengths * step).maximum(density.floor)
        slopes, heights = density(tried)
        highest, best = heights.max(1, keepdim=True)
        rises, chosen = (highest > height)[density.groups, :, None], best[density.groups, 0]
        peak = torch.where(rises, tried[members, chosen][:, None], peak)
        slope = torch.where(rises, slopes[members, chosen][:, None], slope)
        height = torch.maximum(height, highest)
    return peak, height
