"""The tables of family planning. They follow the files of FPET and of Track20's EMU tools."""

from lotka.study.layout import Table

R_BLANKS = ("NA", "NaN")
COUNTRY = "division_numeric_code"
SECTORS = ("public", "ngo", "private_clinic", "pharmacy", "shop", "other")
SURVEY_VALUES = (
    "contraceptive_use_traditional",
    "contraceptive_use_any",
    "unmet_need_modern",
    "unmet_need_any",
    "se_modern",
    "se_traditional",
    "se_unmet_need",
    "possible_outlier",
    "possible_outlier_userinput",
)
SURVEY_LABELS = (
    "age_range",
    "group_type_relative_to_baseline",
    "has_geographical_region_bias",
    "has_non_pregnant_and_other_positive_biases",
    "age_group_bias",
    "modern_method_bias",
)
EMU_VALUES = ("emu", "sd_emu", "emu_roc", "sd_emu_roc")
PRIOR_KEY = (COUNTRY, "marital_status", "process", "parameter")
NATIONAL_PRIOR = ("national_prior_mean", "national_prior_sd")
SUBNATIONAL_PRIOR = ("subnational_prior_mean", "subnational_prior_sd")
HYPERPARAMETER_KEY = ("marital_status", "component", "parameter", "data_series_type")

# Not a table of a study: the hierarchy of countries that `lotka fit-priors` takes.
REGIONS = Table(
    (
        COUNTRY,
        "cluster",
        "subcluster",
        "is_unmarried_sexual_activity",
        "hier_regional_unmarried",
        "regional2_unmarried",
        "clusterandsa0_unmarried",
    )
)

FAMILY_PLANNING_TABLES = {
    "fp_surveys": Table(
        (
            COUNTRY,
            "start_date",
            "end_date",
            "is_in_union",
            "data_series_type",
            "contraceptive_use_modern",
        ),
        (*SURVEY_VALUES, *SURVEY_LABELS, "record_id", "region_code"),
        numbers=("start_date", "end_date", "contraceptive_use_modern", *SURVEY_VALUES),
        labels=("data_series_type", *SURVEY_LABELS),
        # Track20's own file repeats rows, so repeats are listed and used once, and are no error.
        key=("source_row",),
        aliases={
            "unit_numeric_code": COUNTRY,
            "contraceptive_use_all": "contraceptive_use_any",
            "unmet_need_for_modern_methods": "unmet_need_modern",
            "unmet_need_for_any_method": "unmet_need_any",
        },
        unread=(
            "is_pertaining_to_methods_used_since_last_pregnancy",
            "pertaining_to_methods_used_since_last_pregnancy_reason",
            "geographical_region_bias_reason",
            "non_pregnant_and_other_positive_biases_reason",
            "has_traditional_method_bias",
            "traditional_method_bias_reason",
            "has_absence_of_probing_questions_bias",
            "se_log_r_modern_no_use",
            "se_log_r_traditional_no_use",
            "se_log_r_unmet_no_need",
            "source_id",
        ),
        blanks=R_BLANKS,
    ),
    "fp_population": Table(
        (COUNTRY, "is_in_union", "year", "population_count"),
        ("age_range", "region_code"),
        numbers=("population_count",),
        key=(COUNTRY, "region_code", "is_in_union", "year"),
        aliases={"unit_numeric_code": COUNTRY, "mid_year": "year"},
        blanks=R_BLANKS,
    ),
    "emu": Table(
        (COUNTRY, "year", "ss_type", "emu"),
        ("pop_type", *EMU_VALUES[1:], "include", "region_code"),
        numbers=("year", *EMU_VALUES),
        labels=("pop_type", "include"),
        key=(COUNTRY, "region_code", "ss_type", "calendar_year"),
        aliases={
            "iso code": COUNTRY,
            "ss type": "ss_type",
            "poptype": "pop_type",
            "region": "region_code",
        },
        unread=("name", "country"),
        blanks=R_BLANKS,
    ),
    "service_statistics": Table(
        ("area_id", "year", "ss_type", "method", "value"),
        ("month", "reporting_rate"),
        numbers=("value", "reporting_rate"),
        labels=("month",),
        key=("area_id", "year", "month_number", "ss_type", "method"),
    ),
    "supply_shares": Table(
        ("area_id", "year", "method", *SECTORS),
        ("sd_logit_public", "sd_logit_private"),
        numbers=(*SECTORS, "sd_logit_public", "sd_logit_private"),
        key=("area_id", "year", "method"),
        aliases={"privateclinic": "private_clinic", "shopchurchfriend": "shop"},
    ),
    "sector_reporting": Table(
        ("area_id", "ss_type", *SECTORS),
        numbers=SECTORS,
        key=("area_id", "ss_type"),
        aliases={
            "type": "ss_type",
            "private_ngo": "ngo",
            "private_hospclin": "private_clinic",
            "private_pharm": "pharmacy",
            "shop_church_friend": "shop",
        },
    ),
    "method_options": Table(
        ("area_id", "method"),
        ("earlier_provision", "is_adjusted", "is_included", "commodity_factor", "visit_factor"),
        numbers=("earlier_provision", "commodity_factor", "visit_factor"),
        labels=("is_adjusted", "is_included"),
        key=("area_id", "method"),
    ),
    "emu_training": Table(
        (COUNTRY, "ss_type", "emu_roc", "mcpr_roc"),
        ("sd_emu_roc",),
        numbers=("emu_roc", "mcpr_roc", "sd_emu_roc"),
        key=("source_row",),
        blanks=R_BLANKS,
    ),
    "fp_priors": Table(
        (*PRIOR_KEY, "k", *NATIONAL_PRIOR),
        SUBNATIONAL_PRIOR,
        numbers=(*NATIONAL_PRIOR, *SUBNATIONAL_PRIOR),
        labels=PRIOR_KEY[1:],
        key=(*PRIOR_KEY, "k"),
        unread=("iso",),
        blanks=R_BLANKS,
    ),
    "fp_hyperparameters": Table(
        (*HYPERPARAMETER_KEY, "value"),
        numbers=("value",),
        labels=HYPERPARAMETER_KEY,
        key=HYPERPARAMETER_KEY,
        blanks=R_BLANKS,
    ),
}
