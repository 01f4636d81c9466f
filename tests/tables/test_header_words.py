"""What single headers mean in a receptor table. The phrases and their labels are model-labelled."""

from pathlib import Path

import pytest

from china2.tables.reader import keys_found
from china2.tables.table import Sheet

LEVELS, SMALL, FLAGS, LETTERS = ["66.2", "71"], ["5.5", "3"], ["Yes", "No"], ["B", "C"]
MEANINGS = [
    (
        "existing",
        LEVELS,
        "Existing | EXISTING (2019) | 2022 Existing Leq(h), dBA | Exist. Noise Level¹ | Base Year Leq",
    ),
    ("existing", LEVELS, "Existing Worst-Hour\nNoise Level | existing_dba | Ex. Leq | Existing 2020 PM Peak | Ambient"),
    (
        "existing",
        LEVELS,
        "Predicted Existing | Modeled Existing Conditions [a] | Current level | ExistingLeq | Baseline",
    ),
    ("build", LEVELS, "2045 Build Leq (dBA) | Build | Design Year Build | Future Build (2050)* | Predicted 2040"),
    ("build", LEVELS, "Build w/o Barrier | Build (No Wall) | No Barrier LAeq1h | Future with Project | Unabated Leq"),
    (
        "build",
        LEVELS,
        "BUILD_2045 | Bld Leq | Preferred Alternative | Future Without Noise Wall | Build Alt. 2 | Future",
    ),
    (
        "build",
        LEVELS,
        "Proposed (2042) | Unmitigated | Design Year Noise Level with Project, Leq(h) | Build-No Barrier",
    ),
    ("build", LEVELS, "Level without abatement | Build No. 2 | Before Barrier | Build2045 | Build Noise Level 1"),
    ("with_barrier", LEVELS, "Build w/ Barrier | With Wall | Abated Level | Future Noise with Barrier | Mitigated Leq"),
    (
        "with_barrier",
        LEVELS,
        "Build with 14-ft wall | 2045 Build + Barrier | w/Barrier (dBA) | With Abatement | W_BARRIER",
    ),
    (
        "with_barrier",
        LEVELS,
        "Build w/ Barrier No. 2 | After Mitigation | Predicted Level With Noise Wall | Barrier Leq",
    ),
    (
        "no_build",
        LEVELS,
        "No Build | No-Build 2045 | NoBuild | 2045 No\nBuild Leq | Future No Action | Future without Project",
    ),
    (None, LEVELS, "Future NB | No Build w/ Barrier | Build Lmax | Build L10"),
    (None, LEVELS, "Distance to Barrier (ft) | Barrier Length | Existing Speed | Build Interior Level | Future Volume"),
    ("no_build", LEVELS, "NO_BUILD | Non-Build | Do Nothing 2040 | No–Build | NOBUILD2045 | Future (No-Bld)"),
    ("no_build", LEVELS, "Future w/o Build | FutureNoBuild | No. Build | Future Without Improvements | NoBuildLeq"),
    ("no_build", LEVELS, "Future (not built) | Future Background"),
    (None, LEVELS, "Build Year No Build | Building | Future N/B | Barrier Offset"),
    (None, LEVELS, "Future Null | Future No Widening | Future w/o Widening | Future Baseline"),
    (None, SMALL, "Build Change | Barrier Height | Δ Build | Build (dB)"),
    ("increase", SMALL, "Increase over Existing | Build - Existing Difference | Change from Existing | Increase (dB)"),
    (None, SMALL, "Build - Existing | No Build Increase | Increase over No Build | Increase Criterion"),
    (None, FLAGS, "Existing Impact | No Build Impact | Impact with Barrier | Barrier Feasible? | Meets Design Goal"),
    ("impacted", FLAGS, "Build Impact | Impacted? | Impact (Y/N) | 2045 Build Impacted | Approach or Exceed NAC"),
    ("benefited", FLAGS, "Benefited | Benefitted? | Benefited Receptor (≥5 dB) | Benefit"),
    ("reduction", SMALL, "Insertion Loss | IL (dB) | Noise Reduction with Barrier | Barrier I.L. | Build Reduction"),
    ("goal", SMALL, "Goal | Design Goal | Noise Reduction Goal (dB) | Target reduction"),
    ("criterion", ["66", "71"], "Design Goal | NAC | NAC (dBA) | Noise Abatement Criteria | Impact Threshold"),
    ("category", LETTERS, "NAC | Activity Category | NAC Cat. | FHWA Activity Category | Land Use Category"),
    ("land_use", ["School", "Park"], "Land Use | Land Use Description | Receptor Type | LandUse"),
    (
        "dwellings",
        ["1", "4"],
        "No. of DUs | #DUs | Dwelling Units | Number of Receptors | Receptors Represented | Units",
    ),
    (
        "dwellings",
        ["1", "4"],
        "# of Residences | D.U. | Num_DU | Equivalent Receptors | No. Receptors | Homes | # Units",
    ),
    ("first_row", FLAGS, "First Row | Front Row? | 1st Row (Y/N) | FirstRow | First-Row Receptor"),
    ("x", ["9.5", "1200"], "X | Easting (ft) | X Coordinate | POINT_X | x_ft | X (m)"),
    ("y", ["9.5", "1200"], "Y | Northing | Y-Coord"),
    ("z", ["9.5", "1200"], "Z | Ground Elevation (ft) | Elev."),
    ("existing", LEVELS, "Base (2018) | Pre-Project Level | Existing w/o Barrier"),
    (
        "build",
        LEVELS,
        "Existing Plus Project | Build w/ Existing Barrier | Build, prior to abatement | Action Alternative",
    ),
    ("build", LEVELS, "Build (barrier not included) | Non-Barrier Level | Future with Proposed Project"),
    (
        "with_barrier",
        LEVELS,
        "Build With Barrier NB-1 | With NB Wall | Build W/Bar | Barrier In Place | Shielded Level",
    ),
    (
        None,
        LEVELS,
        "Build with 14 ft | Build with Option Z | Build Leq(24) | Build Night | Wall No.",
    ),
    (None, SMALL, "Increase/Decrease | Decrease from Existing"),
    ("dwellings", ["1", "4"], "# of Sites Represented | Number of Uses | Residential Equivalents | Multiplier"),
    ("dwellings", ["1 Residence", "4 single family homes"], "Site Representation | Number of Receptors"),
    (None, ["1", "4"], "House No. | Unit # | Building Rows"),
    ("benefited", ["1", "4"], "Number of Benefited Receptors | No. Benefited | Benefited DUs"),
    ("build", LEVELS, "Forecast 2045 | Projected 2045 Leq | Build (Wall Not Built)"),
    ("reduction", SMALL, "Noise Red. | dBA Reduced"),
    ("category", LETTERS, "Act. Cat. | 23 CFR 772 Category | FDOT Activity Category"),
    ("height", SMALL, "Height | Receptor Height (ft) | Height above Ground"),
]
CASES = [(header, cells, key) for key, cells, headers in MEANINGS for header in headers.split(" | ")]


@pytest.mark.parametrize(("header", "cells", "key"), CASES, ids=[case[0] for case in CASES])
def test_a_header_means_its_key_and_no_other(header, cells, key):
    sheet = Sheet.of([["Receiver ID", header], ["R1", cells[0]], ["R2", cells[1]]], Path("t.csv"))
    assert keys_found(sheet, "receptors") - {"id"} == ({key} if key else set())


@pytest.mark.parametrize(
    "header", ["Receiver", "Rec. No.", "Receptor #", "Site ID", "Name", "REC_ID", "Receptor I.D.", "Modeled Receptor"]
)
def test_the_id_is_found(header):
    assert keys_found(Sheet.of([[header, "Build"], ["R1", "66"]], Path("t.csv")), "receptors") == {"id", "build"}
