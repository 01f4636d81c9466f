"""The expert: turns a study into facts, lets the rules judge, and reports what fired."""
