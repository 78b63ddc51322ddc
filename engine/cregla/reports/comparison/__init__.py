"""What a comparison, a rule diff and a value derived on two sides say."""
