# Advice on what follows a verdict: other measures, the neighbors, undeveloped land and the value of homes.
- id: advice.other-measures
  priority: 78
  when:
    - advising: {about: site}
    - site_outline: {verdict: $verdict, searched: true}
    - test: $verdict in ["not_feasible", "not_reasonable"]
  then:
    - finding:
        level: note
        remedy: >-
          They are managing the traffic, moving the road sideways or up or down, buying open land as a buffer, and insulating
          public buildings in category D.
    - other_measures_due: {}
  because: "No wall was found that passes, so the other measures that federal money can pay for should be weighed."
  source: 23 CFR 772.15(c)
  cases:
    - {given: {advising: {about: site}, site_outline: {verdict: not_reasonable, searched: true}}, fires: true}
    - {given: {advising: {about: site}, site_outline: {verdict: not_reasonable, searched: false}}, fires: false}
    - {given: {advising: {about: site}, site_outline: {verdict: recommended, searched: true}}, fires: false}

- id: advice.lower-speed
  priority: 76
  when:
    - other_measures_due: {}
    - site_outline: {speed_unit: $unit}
    - let: {by: "10 if $unit == 'mph' else 15", floor: "25 if $unit == 'mph' else 40"}
    - ask: {slower_traffic: {by: $by, floor: $floor, receptor: $receptor, fall: $fall, cleared: $cleared, tried: $tried, whole: $whole}}
    - test: $fall >= 0.05
    - let: {which: "'' if $whole else ' that I tried'", some: "round($cleared, 2) if $cleared > 0 else 'none'"}
  then:
    - finding:
        level: note
        remedy: "That would end the impact at {some} of the {tried:g} impacted {tried:dwelling|dwellings}{which}, if drivers really slowed."
  because: "With no wall, traffic {by} {unit} slower would take {fall:.1f} dB off the level at {receptor}."
  source: 23 CFR 772.15(c); this program's model
  cases:
    - given:
        other_measures_due: {}
        site_outline: {speed_unit: km/h}
        slower_traffic: {by: 15, floor: 40, receptor: R1, fall: 2, cleared: 1, tried: 3, whole: true}
      fires: true
      says: 15 km/h slower would take 2.0 dB
    - given:
        other_measures_due: {}
        site_outline: {speed_unit: mph}
        slower_traffic: {by: 10, floor: 25, receptor: R1, fall: -0.2, cleared: 0, tried: 3, whole: true}
      fires: false

- id: advice.fewer-trucks
  priority: 74
  when:
    - other_measures_due: {}
    - ask:
        fewer_vehicles:
          {vehicles: [heavy_truck, short_truck, long_truck], share: 0.5, receptor: $receptor, fall: $fall, cleared: $cleared, tried: $tried, whole: $whole}
    - test: $fall >= 0.05
    - let: {which: "'' if $whole else ' that I tried'", some: "round($cleared, 2) if $cleared > 0 else 'none'"}
  then:
    - finding:
        level: note
        remedy: >-
          That would end the impact at {some} of the {tried:g} impacted {tried:dwelling|dwellings}{which}. The trucks would
          take their noise to another route.
  because: "With no wall, half as many heavy trucks would take {fall:.1f} dB off the level at {receptor}."
  source: 23 CFR 772.15(c); this program's model
  cases:
    - given:
        other_measures_due: {}
        fewer_vehicles: {vehicles: [heavy_truck, short_truck, long_truck], share: 0.5, receptor: R1, fall: 1.4, cleared: 0, tried: 3, whole: true}
      fires: true
    - {given: {other_measures_due: {}}, fires: false}

- id: advice.ask-the-neighbours
  priority: 42
  when:
    - advising: {about: $about}
    - test: $about in ["site", "public"]
    - site_outline: {verdict: recommended, benefited: $benefited, ballots: 0}
  then:
    - finding: {level: note, remedy: "Show them pictures of it from their own side, while its line and finish can still change."}
    - advised: {about: public}
  because: >-
    Ask the owners and tenants of the {benefited:g} benefited {benefited:dwelling|dwellings} early whether they want the
    barrier: it is not reasonable without their views.
  source: Transportation Research Record 1033; 23 CFR 772.13(d)
  cases:
    - {given: {advising: {about: site}, site_outline: {verdict: recommended, benefited: 18, ballots: 0}}, fires: true, says: 18 benefited}
    - {given: {advising: {about: site}, site_outline: {verdict: recommended, benefited: 18, ballots: 9}}, fires: false}
    - {given: {advising: {about: site}, site_outline: {verdict: not_feasible, benefited: 1, ballots: 0}}, fires: false}

- id: advice.can-it-be-built
  priority: 40
  when:
    - advising: {about: site}
    - site_outline: {verdict: recommended}
  then:
    - finding:
        level: note
        remedy: "Have the line checked for drainage, drivers' sight lines, utilities, shade on yards and pavement, and drifting snow."
  because: "I have tested the noise and the cost, but not whether the barrier can be built where it is drawn."
  source: Practice; 23 CFR 772.13(d)
  cases:
    - {given: {advising: {about: site}, site_outline: {verdict: recommended}}, fires: true}
    - {given: {advising: {about: site}, site_outline: {verdict: no_impact}}, fires: false}

- id: advice.check-permits
  priority: 50
  when:
    - advising: {about: $about}
    - test: $about in ["site", "undeveloped_land"]
    - ask: {open_land: {category: G, who: $who}}
  then:
    - finding:
        level: note
        remedy: "Look for permits when the study starts and when it ends, and again 12 and 6 months before the plans are final."
    - advised: {about: undeveloped_land}
    - distances_due: {}
  because: "{who} {who:is|are} on undeveloped land, which must be studied as developed if it gets a building permit in time."
  source: New Jersey's practice, Transportation Research Record 1240; 23 CFR 772.11(c)
  cases:
    - {given: {advising: {about: site}, open_land: {category: G, who: [Lot]}}, fires: true}
    - {given: {advising: {about: site}}, fires: false}

- id: advice.distances-for-planners
  priority: 48
  when:
    - distances_due: {}
    - site_outline: {foot: $foot}
    - let: {ear: 5 * $foot, reach: 1000 * $foot}
    - ask: {contours: {category: G, uses: [A, B, C, E], ear: $ear, reach: $reach, through: $through, distances: $distances, edge: $edge}}
    - let: {from: "'edge' if $edge else 'centerline'"}
  then:
    - finding:
        level: note
        remedy: "Give local officials these distances, so that they can keep new development away from the road. They are screening figures, with no new wall."
  because: >-
    Measured from the {from} of the nearest roadway, on a line through {through}, the future level falls to where each
    category's impact starts as follows: {distances}.
  source: 23 CFR 772.17(a)
  cases:
    - given:
        distances_due: {}
        site_outline: {foot: 1}
        contours: &line {category: G, uses: [A, B, C, E], ear: 5, reach: 1000, through: Lot, distances: [66 dBA (B) at 200 ft], edge: true}
      fires: true
      says: at 200 ft
    - {given: {site_outline: {foot: 1}, contours: *line}, fires: false}

- id: advice.value-lost
  priority: 8
  when:
    - advising: {about: $about}
    - test: $about in ["property_value", "taking"]
    - ask: {project_rise: {receptor: $receptor, increase: $increase}}
    - test: $increase >= 0.5
    - let: {percent: 0.4 * $increase}
  then:
    - finding: {level: note, subject: $receptor}
  because: >-
    The project adds most at {receptor}, {increase:.1f} dB with no wall. At 0.4% a decibel that is roughly {percent:.1f}% of a
    house's price.
  source: Transportation Research Record 1033
  cases:
    - {given: {advising: {about: taking}, project_rise: {receptor: R1, increase: 5}}, fires: true, says: 2.0%}
    - {given: {advising: {about: site}, project_rise: {receptor: R1, increase: 5}}, fires: false}

- id: advice.value-regained
  priority: 6
  when:
    - advising: {about: property_value}
    - ask: {wall_gain: {mean: $mean}}
    - let: {percent: 0.4 * $mean}
  then:
    - finding: {level: note}
  because: >-
    The barrier gives the benefited dwellings {mean:.1f} dB on average, or roughly {percent:.1f}% of their price. A lost view
    or lost sunlight would count against that.
  source: Transportation Research Record 1033
  cases:
    - {given: {advising: {about: property_value}, wall_gain: {mean: 7.5}}, fires: true, says: 3.0%}
    - {given: {advising: {about: site}, wall_gain: {mean: 7.5}}, fires: false}
