"""The open form: results, the steps that they imply, and typed working."""
