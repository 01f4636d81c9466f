# What a study gets when it leaves a key out. Lengths are in feet; a metric study gets their exact equivalents,
# so that changing a study's units changes none of its results.
source: >-
  The 5 ft ear is the usual height of a ground-floor receptor in FHWA's Traffic Noise Model. The 10 ft story,
  the wall heights and the step are this project's own choice, after common practice; panels stack in 2 ft courses.
ear_height: 5
floor_height: 10
options: [0, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24]
max_step: 4
policy: typical
# The model of a study that is imported or sketched. A study file that names none keeps fhwa-1978.
new_model: spectral
# The rows of the table of uniform heights.
uniform_heights: [8, 10, 12, 14, 16, 18, 20, 22, 24]
# What an imported, sketched or sited wall starts with. These are this project's own choice, after common practice.
new_barrier:
  least_height: 6
  min_run: 200
  end_height: 12
  tapered_from: 1000   # a shorter line gets no end_height
