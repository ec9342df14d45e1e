"""Judging an estimate: tests, reliability, blunders and their causes, and trust."""
