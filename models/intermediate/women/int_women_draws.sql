-- Grain: one row an area, year, union status and model, with the draws of women aged 15-49.
{{ config(materialized='view') }}

select
    country_id,
    area_id,
    year,
    union_status,
    'regression' as model,
    draws
from {{ ref('fit_women') }}
where record = 'draws'
