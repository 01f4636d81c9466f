"""Pictures: one canvas, and a module for each thing that is drawn."""
