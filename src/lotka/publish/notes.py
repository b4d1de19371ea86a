"""How much each note matters, by its code. The summary of a build and the report order them so."""

# Estimates that must not be acted on.
URGENT = ("not_converged", "approximate")
# These could change a decision, and come in this order.
DECISIVE = (
    *URGENT,
    *("census_far_from_control", "married_exceed_women", "cells_not_counted", "fp_from_prior"),
    *("fp_no_weights", "target_not_assessed", "one_census", "census_is_projection"),
    *("no_control_totals", "fp_world_priors", "old_method_mix", "method_mix_of_others"),
)
BORROWED = ("ages_borrowed", "sexes_borrowed", "unions_borrowed", "fp_borrowed")
# These say only that a topic lacks its input.
WITHOUT_INPUT = {
    "no_women": "women",
    "no_people": "people and births",
    "no_union": "married women",
    "no_family_planning": "family planning",
    "no_method_mix": "needs by method",
    "no_growth": "total population",
    "no_projection": "population by age",
    "no_fertility": "fertility",
    "no_migration": "migration",
    "no_mortality": "survival",
    "no_age_quality": "quality of ages",
    "no_death_completeness": "completeness of deaths",
}
_FIRST = (*DECISIVE, *BORROWED)


def rank_of(code: str) -> int:
    return _FIRST.index(code) if code in _FIRST else len(_FIRST)


def kind_of(code: str) -> str:
    return "caution" if code in _FIRST else "no_input" if code in WITHOUT_INPUT else "other"
