"""The reports of an audit. Each format is a function from an AuditReport to its text."""
