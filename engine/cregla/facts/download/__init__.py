"""Download XM's answers into a folder that the readers take. The only code that uses the network."""
