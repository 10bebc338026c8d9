"""What is said of an audit. Each format is a function from a AuditReport to its text."""
