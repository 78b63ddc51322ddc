"""The user's own copies of official texts, cut so that each clause can stand beside its rule."""
