"""Puts the data, the charts, their libraries and the texts into one file."""

from pathlib import Path

import altair
import duckdb
import jinja2
import vl_convert
import yaml
from markdown_it import MarkdownIt

from lotka.report.charts import chart_specs
from lotka.report.data import report_data

HERE = Path(__file__).parent
SCRIPTS = ("format", "data", "draw", "answer", "figures", "comparison", "trust", "main")


def _credits(marts: duckdb.DuckDBPyConnection) -> str:
    """The study's SOURCES.md. Its HTML, links and images stay text."""
    texts = marts.sql("select content from input_files where content is not null").fetchall()
    markdown = MarkdownIt("js-default").disable(["link", "image", "autolink", "reference"])
    return "".join(markdown.render(text) for (text,) in texts)


def write_report(marts: duckdb.DuckDBPyConnection, path: Path) -> None:
    study = marts.sql("from lotka_metadata").df().iloc[0].to_dict()
    texts = yaml.safe_load((HERE / "texts" / f"{study['language']}.yml").read_text("utf-8"))
    templates = jinja2.Environment(
        loader=jinja2.FileSystemLoader(HERE / "web"),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
    )
    version = altair.SCHEMA_VERSION.removeprefix("v").rpartition(".")[0]
    page = templates.get_template("report.html").render(
        study=study,
        texts=texts,
        credits=_credits(marts),
        report=report_data(marts)
        | {
            "texts": texts,
            "charts": chart_specs(texts["page"]),
            "is_approximate": study["engine"] == "svi",
        },
        # Altair may be newer than the newest Vega-Lite that the bundler has.
        libraries=vl_convert.javascript_bundle(
            vl_version=version if version in vl_convert.get_vegalite_versions() else None
        ),
        scripts=[(HERE / "web" / f"{name}.js").read_text("utf-8") for name in SCRIPTS],
    )
    path.write_text(page, encoding="utf-8")
