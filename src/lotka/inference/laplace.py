"""The Laplace approximation of a density that has no gradient."""

from collections.abc import Callable

import numpy as np
from scipy import optimize

LogDensity = Callable[[np.ndarray], np.ndarray]


def find_mode(log_density: LogDensity, start: np.ndarray) -> np.ndarray:
    step = 1e-4

    def loss_and_gradient(point: np.ndarray) -> tuple[float, np.ndarray]:
        values = -log_density(np.vstack([point, point + step * np.eye(len(point))]))
        values = np.nan_to_num(values, posinf=1e12)
        return values[0], (values[1:] - values[0]) / step

    def stop_when_flat(intermediate_result: optimize.OptimizeResult) -> None:
        losses.append(intermediate_result.fun)
        if len(losses) > 3 and losses[-4] - losses[-1] < 0.05:
            raise StopIteration

    losses: list[float] = []
    return optimize.minimize(
        loss_and_gradient,
        start,
        jac=True,
        method="L-BFGS-B",
        bounds=[(value - 8, value + 8) for value in start],
        callback=stop_when_flat,
        options={"maxiter": 200, "ftol": 0},
    ).x


def covariance_at(log_density: LogDensity, mode: np.ndarray) -> np.ndarray:
    """The inverse curvature at the mode, by finite differences."""
    step, size = 0.02, len(mode)
    axes = step * np.eye(size)
    rows, columns = np.triu_indices(size, 1)
    values = log_density(
        mode + np.vstack([np.zeros(size), axes, -axes, axes[rows] + axes[columns]])
    )
    centre, up, down, across = np.split(values, [1, 1 + size, 1 + 2 * size])
    curvature = np.diag(2 * centre - up - down)
    curvature[rows, columns] = curvature[columns, rows] = up[rows] + up[columns] - across - centre
    eigenvalues, eigenvectors = np.linalg.eigh(curvature / step**2)
    return eigenvectors / np.maximum(np.abs(eigenvalues), 0.25) @ eigenvectors.T
