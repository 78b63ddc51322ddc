from cregla.reports.ledger_files import as_inert_text, for_csv

__all__ = ["as_inert_text", "for_csv"]
