"""What each result says, once and in no medium: headings, sentences, tables and derivations."""
