"""What study.yml may set."""

from importlib import metadata
from typing import Literal, Self

import pyarrow as pa
from pydantic import BaseModel, ConfigDict, Field, model_validator

FIRST_YEAR, LAST_YEAR = 1800, 2200


class _Strict(BaseModel):
    model_config = ConfigDict(extra="forbid", strict=True, frozen=True)


class RegressionSettings(_Strict):
    sensitivity: bool = False


class Settings(_Strict):
    first_year: int | None = Field(default=None, ge=FIRST_YEAR, le=LAST_YEAR)
    last_year: int | None = Field(default=None, ge=FIRST_YEAR, le=LAST_YEAR)
    seed: int = Field(default=1, ge=0, lt=2**31)
    engine: Literal["mcmc", "svi", "nuts"] = "mcmc"
    draws: int = Field(default=1000, ge=100, le=10_000)
    regression: RegressionSettings = RegressionSettings()

    @model_validator(mode="after")
    def _years_in_order(self) -> Self:
        if self.first_year and self.last_year and self.first_year > self.last_year:
            raise ValueError("first_year is after last_year")
        return self

    def as_table(self) -> pa.Table:
        row = self.model_dump(exclude={"regression"}) | self.regression.model_dump()
        row["lotka_version"] = metadata.version("lotka")
        numbers = dict.fromkeys(("first_year", "last_year", "seed", "draws"), pa.int32())
        return pa.table({name: pa.array([value], numbers.get(name)) for name, value in row.items()})
