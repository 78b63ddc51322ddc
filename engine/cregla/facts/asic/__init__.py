"""The settlement office's own files, which are the official record. Their codes are in `tables/asic.yaml`."""
