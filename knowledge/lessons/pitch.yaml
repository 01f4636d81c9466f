number: 12
title: Why walls stop hiss and not rumble
source: Kurze and Anderson's curve for a thin wall, as FHWA-RD-77-108 gives it; this program's spectral model for the street.

given:
  speed: {by_units: [1126, 343]}
  pace: {by_units: [10, 3]}
  high: {by_units: [14, 4.2]}
  detour: {by_units: [0.5, 0.15]}
  pitches: [63, 125, 250, 500, 1000, 2000, 4000]
  sample: {at_pitch: [$detour, $pitches, $speed]}
  site:
    street: {joints: [= -300 * $pace, = 300 * $pace], wall_at: = 4 * $pace, along: 0, back: = 12 * $pace,
             road: = 300 * $pace, cars: 4000, trucks: 300, speed: {by_units: [60, 100]}, ground: hard}
  heard: {octaves: [$site, [$high]]}

teach:
  - >-
    Traffic makes many pitches at once. Engines and exhausts *rumble* at 63 to 250 Hz, and tires *hiss* at 1,000 Hz and
    above. An *octave band* gathers the sound around one pitch, and each band's pitch is twice that of the last.
  - >-
    A sound's *wavelength* is its speed, {speed:,} {unit} a second, divided by its frequency. A wall works by forcing a
    detour over its top, and sound measures that detour in its own wavelengths. What counts is the detour in
    half wavelengths. Here is one wall, with a detour of {detour:g} {unit}:
  - table: {Hz: $pitches, "Wavelength, {unit}": $sample_wavelength, Half waves: $sample_fresnel, "Reduction, dB": $sample_loss}
  - >-
    To a long wave the detour is next to nothing, so it bends over the top. To a short wave the same detour is long, and
    the shadow is deep. Well inside the shadow, each octave up gains about 3 dB.

example:
  - >-
    Here is a home behind a long wall {high:g} {unit} high, on paved ground. The ground's echo makes the steps uneven,
    but the hiss falls far more than the rumble. So the road sounds duller as well as quieter, and people still hear trucks.
  - table: {Hz: $heard_hertz, "No wall, dBA": $heard_build, "With the wall, dBA": $heard_level, "Reduction, dB": $heard_reduction}

exercises:
  - id: wavelength
    skill: finding a wavelength
    given:
      hertz: {between: [50, 250, 5]}
      wave: = round($speed / $hertz, 1)
    question: A truck's exhaust drones at {hertz} Hz. Sound travels {speed:,} {unit} a second. How long is one wave?
    answer: {number: $wave, unit: $unit, within: "= round(0.05 * $wave, 2)"}
    facts:
      waving: {upside_down: = $hertz / $speed}
    hints: ["In one second, {hertz} waves go by, and together they are {speed:,} {unit} long."]
    worked: "{speed:,} / {hertz} = {wave:.1f} {unit}."
    why: A wave as long as the wall is high hardly notices the wall.

  - id: match
    skill: scaling a detour to a pitch
    given:
      steps: {between: [1, 9]}
      short: = round($steps * $detour / 5, 2)
      low: {one_of: [125, 250]}
      times: {one_of: [4, 8, 16]}
      hiss: = $low * $times
      long: = $short * $times
    question: >-
      A wall makes a detour of {short:g} {unit}. What detour would take as much off a rumble at {low} Hz as this one
      takes off a hiss at {hiss:,} Hz?
    answer: {number: $long, unit: $unit, within: "= round(0.05 * $long, 2)"}
    facts:
      pitching: {same: $short}
    hints: [The same reduction needs a detour of as many half waves. How many times longer are the rumble's waves?]
    worked: "The rumble's waves are {times} times as long, so the detour must be too: {times} x {short:g} = {long:g} {unit}."
    why: This is why no wall of a practical height cures a complaint about rumble.

  - id: total
    skill: adding bands behind a wall
    given:
      rumble: {between: [56, 64]}
      lead: {between: [6, 10]}
      hiss: = $rumble + $lead
      little: {between: [5, 7]}
      much: {between: [18, 21]}
      left: [= $rumble - $little, = $hiss - $much]
      there: {add: $left}
    question: >-
      A home hears {rumble} dBA of rumble and {hiss} dBA of hiss. A wall takes {little} dB off the rumble and {much} dB
      off the hiss. What does the home hear in all?
    answer: {number: $there, unit: dBA, within: 0.6}
    facts:
      adding: {sum: = $rumble - $little + $hiss - $much}
    hints: ["Take each reduction off its own band, and then add the two as decibels."]
    worked: "The bands fall to {left} dBA, which together make {there:.1f}. The rumble is now the louder."
    why: Once the hiss is gone the rumble sets the level, so each further foot of wall buys less.

summary: "Remember: sound measures a wall in wavelengths. To see a receptor's bands, add --spectrum ID to predict, design or report."
