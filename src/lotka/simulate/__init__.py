"""A fictional country whose true numbers are known. It shares no code with the models."""
