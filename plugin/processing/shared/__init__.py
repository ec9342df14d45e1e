"""What the Processing algorithms share: their life cycle, parameters, inputs and outputs."""
