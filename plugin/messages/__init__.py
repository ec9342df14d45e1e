"""Findings to sentences. Each other module than `wording` has the `SENTENCES` of one topic. No QGIS."""
