"""The FHWA traffic noise model of 1978 (FHWA-RD-77-108)."""
