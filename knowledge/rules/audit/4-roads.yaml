# The rules on roadways run with every job, so they are in ../plan/roads.yaml, under the same ids.
# This file stays because its name is public.
[]
