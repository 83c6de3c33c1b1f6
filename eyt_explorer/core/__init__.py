"""The public values. Each method reads its input, checks the cost, computes and wraps."""
