{% macro logit(share) -%}
    ln(({{ share }}) / (1 - ({{ share }})))
{%- endmacro %}

{% macro expit(log_odds) -%}
    (1 / (1 + exp(-({{ log_odds }}))))
{%- endmacro %}

{# Joins a table in FPET's layout, under the name `given`, to its areas. #}
{% macro join_places(kind='inner') -%}
    {{ kind }} join {{ ref('stg_fp_places') }} as places
        on
            given.division_numeric_code = places.m49
            and given.region_code is not distinct from places.region_code
{%- endmacro %}

{# A standard normal draw that depends on the key alone, so that every build gives the same one. #}
{% macro standard_normal(key) -%}
    (
        sqrt(-2 * ln((md5_number_lower({{ key }}) + 0.5) / 2 ** 64))
        * cos(2 * pi() * md5_number_upper({{ key }}) / 2 ** 64)
    )
{%- endmacro %}

{# The names of fpet2's priors, as the model's own. #}
{% macro prior_name(parameter, k) -%}
    case lower({{ parameter }})
        when 'omega' then concat('level', {{ k }})
        when 'ptilde' then concat('asymptote', {{ k }})
        when 'betas' then concat('rate_', {{ k }})
        else {{ parameter }}
    end
{%- endmacro %}
