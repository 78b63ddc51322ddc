from cregla.render.excel.book import MAX_ROWS, Book, Heading, Live, Value, new_book

__all__ = ["MAX_ROWS", "Book", "Heading", "Live", "Value", "new_book"]
