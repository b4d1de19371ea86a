"""The global fit, by stochastic approximation (De Bortoli, Durmus, Pereyra and Vidal 2021).

Each step moves every country's curve and states by HMC, draws the regions' effects exactly, and
takes a gradient step in the hyperparameters. They settle at the mode of their marginal posterior,
so no scale collapses as it would at a joint mode.
"""

import logging
from collections import defaultdict
from dataclasses import replace
from functools import partial

import numpy as np
import pandas as pd
import torch
from pyro import poutine

from lotka.family_planning.data import SUBJECT, FpetData
from lotka.family_planning.priors import CURVE, HYPERPARAMETERS
from lotka.family_planning.transition import log_odds
from lotka.family_planning.world_model import INTERCEPT_MEAN, IS_RATE, Hierarchy, world_model
from lotka.inference.hmc import BatchedHMC
from lotka.inference.parameters import Model, Parameters, pyro_session, sample_sites
from lotka.inference.traced import MEMBERS, TracedDensity, Values

log = logging.getLogger(__name__)

CHAINS = 4
STEPS_PER_WHITENING = 100
FIRST_RATE, LAST_RATE = 0.04, 0.015
# The medians of these priors are far too large, and scales are slow to come down.
FIRST_GUESSES = {"shock": 0.04, "source_sd": 0.15, "population_sd": 0.15, "outlier_scale": 0.1}
# The M49 code of the world. Its priors serve any country that the regions file lacks.
WORLD = 1
FILE_NAMES = {"level": "Omega", "asymptote": "Ptilde", "rate": "Betas"}
EMU_COLUMNS = ["ss_type", "annual_change", "annual_change_sd", "mean_log_sd", "sd_log_sd"]


class Regression:
    """The posterior of the regions' effects, given the curves as (chain, country, parameter)."""

    def __init__(self, hierarchy: Hierarchy, values: Values, curves: torch.Tensor) -> None:
        self._design, self._variance = (
            hierarchy.design.double(),
            values["country_sd"].double()[:, None, None] ** 2,
        )
        self._effect_sd = hierarchy.effect_sd(values["region_sd"]).double()
        self._region_variance = values["region_sd"].double() ** 2
        self._level = hierarchy.level
        self._centred = (curves - INTERCEPT_MEAN).double().permute(2, 1, 0)
        precision = self._design.mT @ self._design / self._variance + torch.diag_embed(
            self._effect_sd**-2
        )
        self._covariance = torch.linalg.inv(precision)
        self._mean = self._covariance @ self._design.mT @ self._centred / self._variance

    def draw(self) -> torch.Tensor:
        noise = torch.linalg.cholesky(self._covariance) @ torch.randn_like(self._mean)
        return (self._mean + noise).permute(2, 0, 1).float().contiguous()

    def priors(self, others: torch.Tensor) -> tuple[torch.Tensor, torch.Tensor]:
        """Means and variances as (parameter, country, chain): the fitted, `others` and the world.

        A fitted country's prior leaves out its own curve, since its own fit will use its surveys.
        """
        world = torch.zeros_like(self._design[:, :1]).index_fill(2, torch.tensor(0), 1)
        design = torch.cat([self._design, others.double(), world], 1)
        mean, spread = (
            design @ self._mean,
            ((design @ self._covariance) * design).sum(2, keepdim=True),
        )
        variance, count = self._variance + spread, self._design.shape[1]
        kept = 1 - spread[:, :count] / self._variance
        mean[:, :count] = self._centred - (self._centred - mean[:, :count]) / kept
        variance[:, :count] = self._variance / kept
        has_level = torch.stack([(self._level == level).any(1) for level in (1, 2)], 1)
        variance[:, -1, 0] += (self._region_variance * has_level).sum(1)
        return mean + INTERCEPT_MEAN[:, None, None], variance.expand_as(mean)


def _expected_effect(mean: torch.Tensor, sd: torch.Tensor) -> torch.Tensor:
    """The mean proportion or rate, per one of its range, for normal parameters of the curve."""
    nodes, weights = map(torch.tensor, np.polynomial.hermite_e.hermegauss(15))
    values = mean[..., None] + sd[..., None] * nodes
    return (
        torch.where(IS_RATE[:, None, None, None], values, log_odds(values)).sigmoid()
        @ weights
        / weights.sum()
    )


def _mean_with_effect(effect: torch.Tensor, sd: torch.Tensor) -> torch.Tensor:
    """Its inverse, by bisection.

    Data can say that a rate is low, but not how low its logit is. The mean logit would follow that
    long tail, and give a prior whose rates are too slow.
    """
    mean = torch.zeros_like(effect)
    for halving in range(30):
        mean += 10 / 2**halving * (effect - _expected_effect(mean, sd)).sign()
    return mean


def _data(surveys: pd.DataFrame) -> FpetData:
    populations = surveys[["country_id", "area_id", "union_status"]].drop_duplicates(
        ignore_index=True
    )
    weights = surveys[SUBJECT].drop_duplicates()
    weights = weights.assign(part_id=weights.area_id, part_status=weights.union_status, weight=1.0)
    return FpetData(
        populations, surveys, surveys[:0].assign(**dict.fromkeys(EMU_COLUMNS, 0.0)), weights
    )


def _settled(model: Model, hierarchy: Hierarchy, others: torch.Tensor, steps: int) -> Values:
    """The means, over the second half of the steps, of the hyperparameters and of the curves."""
    sites = sample_sites(model, {})
    shared = {n: s for n, s in sites.items() if MEMBERS not in s["infer"] and n != "effects"}
    hyperparameters = Parameters(shared)
    first = hyperparameters.constrain(hyperparameters.prior_median)[0]
    first |= {name: torch.full_like(first[name], value) for name, value in FIRST_GUESSES.items()}
    point = hyperparameters.unconstrain(first).float()
    optimiser = torch.optim.Adam([point], betas=(0.7, 0.98), maximize=True)

    def for_each_chain(values: Values) -> Values:
        return {
            name: value.float().repeat(CHAINS, *[1] * value.dim()) for name, value in values.items()
        }

    def log_density(at: torch.Tensor, state: Values) -> torch.Tensor:
        return hyperparameters.log_density(poutine.condition(model, data=state), at)

    start = hyperparameters.constrain(point)[0] | {"effects": 0 * sites["effects"]["value"]}
    density = TracedDensity(
        model, CHAINS, np.arange(hierarchy.design.shape[1]), for_each_chain(start)
    )
    sampler, gradient = (
        BatchedHMC(density),
        torch.func.vmap(torch.func.grad(log_density), (None, 0)),
    )
    sums: Values = defaultdict(lambda: torch.zeros(()))
    for step in range(steps):
        sampler.adapt(0.1)
        state = density.parameters.values(density.flat(sampler.position))
        values = hyperparameters.constrain(point)[0]
        regression = Regression(hierarchy, values, state["curve"])
        effects = {"effects": regression.draw()}
        if step >= steps // 2:
            mean, variance = regression.priors(others)
            effect = _expected_effect(mean, variance.sqrt())
            moments = {
                "effect": effect,
                "variance": variance,
                "curve": state["curve"].permute(2, 1, 0),
            }
            for name, value in (
                values | {n: moment.mean(2) for n, moment in moments.items()}
            ).items():
                sums[name] = sums[name] + value.double() / (steps - steps // 2)

        point.grad = gradient(point, state | effects).mean(0).float()
        optimiser.param_groups[0]["lr"] = FIRST_RATE * (LAST_RATE / FIRST_RATE) ** min(
            2 * step / steps, 1
        )
        optimiser.step()
        density.given |= for_each_chain(hyperparameters.constrain(point)[0]) | effects
        sampler.refresh()
        if (step + 1) % STEPS_PER_WHITENING == 0:
            sampler.rewhiten()
            shocks = ", ".join(f"{value:.4f}" for value in values["shock"])
            log.info("step %d of %d, annual shocks %s", step + 1, steps, shocks)
    return sums


def _prior_table(means: Values, codes: list[int]) -> pd.DataFrame:
    """A region's curve is centred on its country's, and regions differ as countries do."""
    sd, fitted = means["variance"].sqrt(), means["curve"].shape[1]
    mean = _mean_with_effect(means["effect"][..., None], sd[..., None])[..., 0]
    region_sd = means["country_sd"][:, None].expand_as(sd)
    columns = {
        "national_prior_mean": mean,
        "national_prior_sd": sd,
        "subnational_prior_mean": torch.cat([means["curve"], mean[:, fitted:]], 1),
        "subnational_prior_sd": torch.cat([region_sd[:, :fitted], sd[:, fitted:]], 1),
    }
    keys = [
        (code, process, FILE_NAMES[name.partition("_")[0]], name.partition("_")[2])
        for process, name in CURVE
        for code in codes
    ]
    table = pd.DataFrame(keys, columns=["division_numeric_code", "process", "parameter", "k"])
    return table.assign(
        **{name: values.ravel().numpy().round(4) for name, values in columns.items()}
    )


def _hyperparameter_table(means: Values) -> pd.DataFrame:
    means = means | {"outlier_ceiling": means["outlier_ceiling_sd"] ** 2}
    tables = []
    for field, (name, components, sources) in HYPERPARAMETERS.items():
        index = pd.MultiIndex.from_product([components, [name], sources])
        table = index.to_frame(False, ["component", "parameter", "data_series_type"])
        tables.append(table.assign(value=means[field].ravel().numpy().round(5)))
    return pd.concat(tables)


def fit_world(
    surveys: pd.DataFrame, regions: pd.DataFrame, steps: int, seed: int
) -> tuple[pd.DataFrame, pd.DataFrame]:
    """One marital group's rows of fp_priors and of fp_hyperparameters.

    `surveys` has that group's national rows of int_fp_observations, with their m49. `regions` has
    one row a country, indexed by that code.
    """
    surveys, status = surveys.sort_values("m49"), surveys.union_status.iloc[0]
    fitted = list(surveys.m49.unique())
    codes = [*fitted, *regions.index.difference(fitted)]
    everywhere = Hierarchy.of(regions.loc[codes], status)
    hierarchy = replace(everywhere, design=everywhere.design[:, : len(fitted)])
    with pyro_session(seed):
        model = partial(world_model, _data(surveys), hierarchy)
        means = _settled(model, hierarchy, everywhere.design[:, len(fitted) :], steps)
    priors, shared = _prior_table(means, [*codes, WORLD]), _hyperparameter_table(means)
    priors.insert(1, "marital_status", status)
    shared.insert(0, "marital_status", status)
    return priors, shared
