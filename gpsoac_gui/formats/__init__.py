"""One module for each file format. Readers and writers know only the model. Private."""
