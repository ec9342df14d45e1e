"""What the panel shows. The modules beside this folder do the work."""
