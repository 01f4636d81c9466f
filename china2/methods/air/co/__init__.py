"""`china2 air co`: carbon monoxide beside roads."""

from china2.methods.registry import MethodSpec, Option

METHOD = MethodSpec(
    help="""Screen carbon monoxide beside roads, by CALINE3's equations.

    JOB is EPA's job file, a study with --emission, or a table of links: x1, y1, x2, y2, volume (an hour), emission
    (g/mile) and width; optionally type (AG, BR, FL, DP) and height. Receptors are rows with x, y and z, in that table
    or in --receptors. Lengths are meters unless the headers or --units say otherwise.
    """,
    result="CarbonMonoxideResult",
    tables=(("JOB", "EPA's job file, a table of links, or a study."),),
    units=True,
    options=(
        Option("receptors", "FILE", "A table of receptors: x, y, z, and optionally measured (ppm).", str),
        Option("emission", "G/MILE", "The emission factor of links that have none, from MOVES or EMFAC."),
        Option("speed", "M/S", "The wind's speed. By default 1."),
        Option("bearing", "DEG", "Where the wind comes from. By default, the worst bearing is found."),
        Option("step", "DEG", "Search bearings this far apart. By default 10."),
        Option("stability", "A-F", "The stability class. By default F.", str),
        Option("mixing_height", "M", "The mixing height, in meters. By default 1,000."),
        Option("roughness", "CM", "The surface roughness, in centimeters. By default 10."),
        Option("averaging_time", "MIN", "The averaging time. By default 60."),
        Option("background", "PPM", "The one-hour background."),
        Option("background_8h", "PPM", "The eight-hour background. By default, the one-hour background."),
        Option("persistence", "F", "The eight-hour share of the roads' one-hour level. By default 0.7."),
        Option("altitude", "M", "The site's altitude, in meters."),
        Option("temperature", "K", "The air's temperature, in kelvin."),
        Option("standards", "federal|california", "The standards to judge by.", str),
    ),
    order=1,
    title="Carbon monoxide",
)
