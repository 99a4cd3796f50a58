"""The ably-python adapter. docs/ably-python.md says what each module does."""
