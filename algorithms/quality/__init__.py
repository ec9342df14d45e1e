"""Judging an estimate: tests, reliability, and blunders with their causes and reach."""
