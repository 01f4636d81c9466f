"""`china2 air inventory`: emissions by source and alternative."""

from china2.methods.registry import MethodSpec, Option

METHOD = MethodSpec(
    help="""Add up a year's emissions, by source and alternative.

    Columns: scenario, group, source and pollutant, then in each row one of these sets. Aircraft: cycles, engines,
    mode or minutes, and rate (kg/h) or fuel (kg/s) and index (g/kg). Vehicles: miles and factor (g/mile). Idling:
    vehicles, share, minutes and factor (g/min). Fuel: fuel, factor (g a unit), transfers and recovery. Or just tons.
    Optionally cost, or cost_low and cost_high.
    """,
    result="InventoryResult",
    tables=(("SOURCES", "A row for each source and pollutant, and for an aircraft each mode."),),
    options=(Option("area", "CLASS", "The nonattainment class, for conformity: as in serious ozone.", str),),
    order=3,
    title="Emission inventory",
)
