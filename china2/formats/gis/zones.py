"""Areas of a GIS layer as tree zones and ground zones."""

from __future__ import annotations

from collections.abc import Sequence

from china2.formats import study_builder
from china2.formats.field_names import says, squeezed
from china2.formats.gis.fields import LineFields, kind_labels
from china2.formats.gis.files import GisFeature, Layer
from china2.formats.gis.lines import feature_name
from china2.formats.partial_study import Entry, ImportOptions, PartialStudy

ZONES = TREES, GROUND = "tree_zones", "ground_zones"


def zone_kind(layer: Layer, area: GisFeature, choices: ImportOptions) -> str | None:
    """The kind of zone that an area's fields say it is, or else its layer's name."""
    words = choices.knowledge.data("language/gis.yaml")
    for text in _descriptions(layer, area, choices):
        if says(text, words["not_zones"], words):
            return None
        if says(text, words["tree_words"], words):
            return TREES
        if says(text, words["ground_words"], words) or study_builder.ground_type(text, None, choices.knowledge):
            return GROUND
    return None


def add_zone_features(
    draft: PartialStudy, layer: Layer, kind: str, areas: Sequence[GisFeature], choices: ImportOptions
) -> None:
    """Add a layer's areas of one kind."""
    fields, zones = LineFields(layer, areas, choices, "area"), []
    for area in areas:
        name = feature_name(fields, area)
        types = (study_builder.ground_type(it, None, choices.knowledge) for it in _descriptions(layer, area, choices))
        keys: Entry = {"ground": next(filter(None, types), None)}
        if kind == TREES:
            keys = {"height": fields.measure(area, "height", draft)}
        elif keys["ground"]:
            draft.note(f"Areas taken as ground zones of {keys['ground'].replace('_', ' ')}", name)
        if area.has_holes:
            draft.note("The holes in these zones were filled in", name)
        zones += [(name, outline, keys) for outline in area.parts]
    study_builder.add_zones(draft, kind, zones)


def _descriptions(layer: Layer, area: GisFeature, choices: ImportOptions) -> list[str]:
    words = choices.knowledge.data("language/gis.yaml")
    stated = [str(value) for name, value in area.fields.items() if squeezed(name) in words["ground_fields"]]
    return [*stated, *kind_labels(area, words), layer.name]
