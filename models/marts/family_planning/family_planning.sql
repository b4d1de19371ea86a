-- Grain: one row an area, year, union status, indicator, measure and model.

with estimates as (
    select * from {{ ref('fit_family_planning') }}
    where record = 'estimate'
),

areas as (
    select * from {{ ref('int_areas') }}
),

flags as (
    select * from {{ ref('int_fp_flags') }}
),

fits as (
    select * from {{ ref('int_fp_status') }}
)

select
    {{ area_columns('areas') }},
    estimates.year,
    estimates.union_status,
    estimates.quantity as indicator,
    estimates.measure,
    estimates.model,
    {{ estimate_columns('estimates') }},
    estimates.lower_90,
    estimates.upper_90,
    fits.is_default_model,
    coalesce(estimates.year not between flags.first_survey_year and flags.last_survey_year, true) as is_projected,
    flags.is_borrowed,
    flags.is_from_prior,
    fits.is_converged,
    fits.is_approximate,
    chosen.trend
from estimates
inner join areas on estimates.area_id = areas.area_id
left join flags on estimates.area_id = flags.area_id and estimates.union_status = flags.union_status
left join fits on areas.country_id = fits.country_id and estimates.model = fits.model
cross join {{ ref('int_fp_trend') }} as chosen
order by areas.area_id, estimates.model, estimates.union_status, estimates.quantity, estimates.measure, estimates.year
