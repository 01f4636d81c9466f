# First-order reflections from walls, in meters and decibels. They are reported beside the levels, never added in.
source: >-
  The image-source method, with a face's share of the Fresnel zone. The figures are this program's own choices, and have
  not been checked against TNM's parallel-barrier module or against measurement.
flatness: 1.0       # panels in a row that stay this close to one straight line are one mirror
wavelength: 0.62    # at 550 Hz
zone: 0.125         # the detour, in wavelengths, that bounds the patch of wall that reflects
sources: {0.1: 0.6, 1.5: 0.2, 3.66: 0.2}   # the share of the traffic's sound from each height, to tell what clears the top
absorptive_nrc: 0.8 # the face that is tried, to tell what absorption would buy back
faintest: 0.003     # a mirror is not modeled at a receptor where, with nothing in the way, it would add less than this share
least: 0.05         # a receptor to which hard faces would add less is not listed
