from typing import Any

from lotka.models.common.jobs import Settings
from lotka.models.family_planning.jobs import family_planning_jobs
from lotka.pipeline.fitting import fitted


def model(dbt: Any, session: Any) -> Any:
    dbt.ref("consistency_checks")
    women = "union_status != 'all'"
    jobs = family_planning_jobs(
        Settings(dbt.ref("int_settings")),
        hyperparameters=dbt.ref("int_fp_hyperparameters"),
        gap_priors=dbt.ref("fp_gap_priors"),
        areas=dbt.ref("int_fp_areas"),
        surveys=dbt.ref("int_fp_observations").filter("is_used").select("* exclude (source_row)"),
        emus=dbt.ref("int_emu_inputs"),
        priors=dbt.ref("int_fp_priors"),
        given_women=dbt.ref("int_fp_given_women").filter(women).select("* exclude (source_row)"),
        estimated_women=dbt.ref("int_fp_estimated_women").filter(women),
        targets=dbt.ref("int_fp_targets"),
        method_mix=dbt.ref("int_method_mix"),
        method_factors=dbt.ref("int_method_factors"),
    )
    return fitted("family_planning", jobs, session)
