"""`china2 housing`: HUD's test of a site."""

from pathlib import Path

from china2.methods.registry import MethodSpec, Option

METHOD = MethodSpec(
    help="""Test housing sites against HUD's noise standard.

    Columns: site, source, kind (road, rail, aircraft or impulsive), level and metric (DNL, CNEL, NEF, Leq or L10);
    optionally distance, heavy_trucks (%) and night (%). With --study, a site that is one of its receptors gets the
    road's level from the model. A study alone tests every receptor.
    """,
    result="HousingResult",
    tables=(("SOURCES", "A row for each source at each site, or a study."),),
    units=True,
    options=(Option("study", "FILE", "A study, for the road's level at its receptors.", Path),),
    title="Housing sites",
)
