"""Reading, analysing and drawing the driver's results."""
