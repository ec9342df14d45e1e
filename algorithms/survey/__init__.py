"""Whole runs on a network, built from estimation and its judgement: adjust, plan, check the control."""
