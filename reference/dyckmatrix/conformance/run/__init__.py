"""Send cases to the program under test, and judge its replies. runner.py ties this together."""
