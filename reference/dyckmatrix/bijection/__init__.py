"""Any kind to any kind: the three kinds side by side, conversion, streams and limits."""
